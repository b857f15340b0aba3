package dev.switchback.road.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Splines;
import dev.switchback.support.SeededRandom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static final HullLayout HULL =
      new HullLayout(10, 20, 15, 20, Math.toRadians(100), 3, false);

  @Property(tries = 50, seed = "2")
  void theHullHoldsEveryPointOnItsLeft(@ForAll long seed) {
    SeededRandom dice = new SeededRandom(seed);
    List<Point> points =
        Stream.generate(() -> new Point(dice.between(0, 250), dice.between(0, 250)))
            .limit(15)
            .toList();
    Polygon hull = HullLayout.hull(points);
    assertThat(points).containsAll(hull.points());
    for (int edge = 0; edge < hull.size(); edge++) {
      for (Point point : points) {
        assertThat(hull.edge(edge).cross(point.minus(hull.get(edge)))).isGreaterThan(-1e-9);
      }
    }
  }

  @Test
  void pushingApartMovesEachPointByTheShortfall() {
    Polygon polygon = new Polygon(List.of(new Point(0, 0), new Point(10, 0), new Point(5, 100)));
    HULL.pushApart(polygon, 3);
    assertThat(polygon.points())
        .containsExactly(new Point(-5, 0), new Point(15, 0), new Point(5, 100));
  }

  @Test
  void limitingTurnsOpensASharpPoint() {
    Polygon polygon =
        new Polygon(
            List.of(
                new Point(0, 0),
                new Point(200, 0),
                new Point(150, 40),
                new Point(100, 150),
                new Point(0, 150)));
    assertThat(HULL.limitTurns(polygon)).isTrue();
    assertThat(Math.toDegrees(polygon.turn(1))).isCloseTo(100, within(1e-6));
  }

  @Test
  void midpointsMoveNoFurtherThanTheDisplacementAndSpareTheMainStraight() {
    Polygon square =
        new Polygon(
            List.of(new Point(0, 0), new Point(200, 0), new Point(200, 200), new Point(0, 200)));
    HULL.displaceMidpoints(square, new SeededRandom(3), 1, 1, 10);
    assertThat(square.size()).isEqualTo(7);
    assertThat(square.get(1)).isEqualTo(new Point(200, 0));
    assertThat(square.get(2).distance(new Point(200, 100))).isBetween(10.0, 20.0);
  }

  @Test
  void aCentripetalSplineThroughACircleStaysOnItAtEqualSteps() {
    Polyline ring = new Polyline(24, true);
    Arrays.setAll(ring.x, i -> 100 * Math.sin(Math.PI * i / 12));
    Arrays.setAll(ring.y, i -> 100 * Math.cos(Math.PI * i / 12));
    Polyline spline = Splines.centripetal(ring, 2);
    for (int i = 0; i < spline.size(); i++) {
      assertThat(Math.hypot(spline.x[i], spline.y[i])).isCloseTo(100, within(0.05));
      assertThat(spline.distance(i, i + 1)).isCloseTo(2, within(0.01));
    }
  }

  @Test
  void theRadialLoopClosesWhenTheStepDoesNotDivideItsSize() {
    RadialLayout radial = new RadialLayout(100, 30, 0, 0, 300, 0, 1, 5, 20, 0, 0);
    Polyline loop = radial.fillIn(radial.drawRadii(new SeededRandom(1), 1));
    assertThat(loop.x[30]).isCloseTo(300 * Math.sin(0.6 * Math.PI), within(1e-9));
    assertThat(loop.distance(99, 0)).isCloseTo(loop.distance(95, 96), within(1e-9));
  }

  @Test
  void theMovingAverageWraps() {
    double[] values = {9, 0, 0, 0};
    RadialLayout.average(values);
    assertThat(values).containsExactly(3, 3, 0, 3);
  }
}
