package dev.switchback.road.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.road.Plans;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.road.shape.Measures;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircuitsTest {
  private static Recipe recipe(boolean hull) {
    return hull ? Recipe.hull() : Recipe.radial();
  }

  private static Track build(Recipe recipe, long seed) {
    return (Track) recipe.withSeed(seed).build();
  }

  private static double median(List<Measures> all, ToDoubleFunction<Measures> figure) {
    return all.stream().mapToDouble(figure).sorted().skip(all.size() / 2).findFirst().orElseThrow();
  }

  private static List<Measures> measure(Recipe recipe, int seeds) {
    return IntStream.range(0, seeds).mapToObj(seed -> Measures.of(build(recipe, seed))).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everySeedKeepsTheGuaranteesAndBothDirectionsOccur(boolean hull) {
    int clockwise = 0;
    for (int seed = 0; seed < 120; seed++) {
      Guarantees circuit = new Guarantees(build(recipe(hull), seed));
      assertThat(circuit.faults(4500, 12, 15, 0)).as("seed %d", seed).isEmpty();
      clockwise += circuit.isClockwise() ? 1 : 0;
    }
    assertThat(clockwise).isBetween(40, 80);
  }

  @Property(tries = 160, seed = "1")
  void theGuaranteesHoldOverTheKeysRanges(
      @ForAll long seed,
      @ForAll boolean hull,
      @ForAll @IntRange(min = 2500, max = 9000) int length,
      @ForAll @IntRange(min = 6, max = 40) int width,
      @ForAll @IntRange(min = 8, max = 60) int radius,
      @ForAll @DoubleRange(min = 0, max = 1) double difficulty,
      @ForAll @DoubleRange(min = 0, max = 1) double hills,
      @ForAll @IntRange(min = 0, max = 1) int crossings,
      @ForAll boolean reverse) {
    Recipe recipe =
        recipe(hull)
            .with("length", length)
            .with("width", width)
            .with("min_radius", radius)
            .with("difficulty", difficulty)
            .with("hills", hills)
            .with("crossings", crossings)
            .with("reverse", reverse);
    assertThat(new Guarantees(build(recipe, seed)).faults(length, width, radius, crossings))
        .isEmpty();
  }

  @Test
  void defaultHullCircuitsMeasureLikeRealOnes() {
    List<Measures> all = measure(Recipe.hull(), 200);
    assertThat(median(all, Measures::corners)).isBetween(12.0, 20.0);
    assertThat(Math.toDegrees(median(all, Measures::turning))).isGreaterThanOrEqualTo(1200);
    assertThat(median(all, Measures::longestStraight)).isBetween(500.0, 1100.0);
    assertThat(median(all, Measures::roundness)).isLessThanOrEqualTo(0.40);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void difficultyAddsTurning(boolean hull) {
    assertThat(median(measure(recipe(hull).with("difficulty", 1), 21), Measures::turning))
        .isGreaterThan(
            1.4 * median(measure(recipe(hull).with("difficulty", 0), 21), Measures::turning));
  }

  @Test
  void measuresAgreeWithARoadOfKnownShape() {
    Measures measures =
        Measures.of(
            new RoadBuilder()
                .straight(700)
                .right(50, Math.PI)
                .straight(300)
                .left(100, 1)
                .left(400, 1)
                .build());
    assertThat(measures.corners()).isEqualTo(2);
    assertThat(measures.turning()).isCloseTo(Math.PI + 2, within(0.03));
    assertThat(measures.longestStraight()).isCloseTo(700, within(8.0));
  }

  @Test
  void aConvexCircuitTurnsOneWayOnly() {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(Measures.of(build(Recipe.hull().with("convex", true), seed)).turning())
          .isCloseTo(2 * Math.PI, within(0.05));
    }
  }

  @Test
  void aLapClosesInPositionHeadingAndHeight() {
    Track lap = build(Recipe.hull().with("hills", 1), 3);
    double east = 0;
    double north = 0;
    double turned = 0;
    int steps = 4 * lap.segments();
    double step = lap.length() / steps;
    for (int i = 0; i < steps; i++) {
      east += step * Math.sin(lap.heading((i + 0.5) * step));
      north += step * Math.cos(lap.heading((i + 0.5) * step));
      turned += step * lap.curvature((i + 0.5) * step);
    }
    assertThat(Math.hypot(east, north)).isLessThan(0.1);
    assertThat(Math.abs(turned)).isCloseTo(2 * Math.PI, within(1e-9));
    assertThat(lap.height(lap.length() - 1e-6)).isCloseTo(lap.height(0), within(1e-6));
  }

  @Test
  void directionIsObeyedAndReverseIsTheSameRoadBackwards() {
    Recipe recipe = Recipe.hull().with("direction", "clockwise");
    Track forwards = build(recipe, 5);
    Track backwards = build(recipe.with("reverse", true), 5);
    assertThat(new Guarantees(forwards).isClockwise()).isTrue();
    assertThat(new Guarantees(build(recipe.with("direction", "anticlockwise"), 5)).isClockwise())
        .isFalse();
    for (double at = 0; at < 4500; at += 37) {
      assertThat(backwards.x(-at)).isCloseTo(forwards.x(at), within(0.01));
      assertThat(backwards.height(-at)).isCloseTo(forwards.height(at), within(0.01));
    }
  }

  @Test
  void wallsStandBeyondARunOffAndOffEveryOtherStretch() {
    Track lap = build(Recipe.hull().with("difficulty", 1), 8);
    for (double at = 0; at < lap.length(); at += 10) {
      for (Side side : Side.values()) {
        double offset = side.sign() * lap.wall(at, side);
        assertThat(Plans.distanceTo(lap, Plans.east(lap, at, offset), Plans.north(lap, at, offset)))
            .isGreaterThan(6.5);
      }
    }
  }

  @Test
  void settingsThatCannotBeMetAreRefusedByName() {
    assertThatThrownBy(() -> Recipe.hull().with("length", 1000).with("min_radius", 105).build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("length=1000")
        .hasMessageContaining("min_radius=105");
  }
}
