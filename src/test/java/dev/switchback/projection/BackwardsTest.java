package dev.switchback.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.ThemeData;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BackwardsTest {
  private static final int WIDTH = 640, HEIGHT = 200;
  private static final Theme FOREST = Theme.builtIn("forest");

  private final Conditions noon = new Conditions();
  private final Location found = new Location();

  private static Camera back(double distance) {
    return new Camera().distance(distance).drawDistance(200).backwards(true);
  }

  private static List<Integer> quadsOf(Frame frame, Sprite sprite) {
    return IntStream.range(0, frame.quads().size())
        .filter(i -> frame.quads().sprite(i).equals(sprite))
        .boxed()
        .toList();
  }

  @Test
  void aPlaceBehindIsWhereAFlatMirrorWouldShowIt() {
    double radius = 400;
    Projector projector = new Projector(Scene.of(distance -> distance / radius, FOREST, 1));
    Frame frame = projector.project(back(1001), noon, WIDTH, HEIGHT);
    double focal = frame.rows().focalLength();
    for (double behind = 10; behind < 120; behind += 13) {
      // The road is a circle whose centre lies to the right, behind as well as ahead.
      double right = radius - (radius + 3) * Math.cos(behind / radius);
      double depth = (radius + 3) * Math.sin(behind / radius);
      assertThat(projector.toScreen(1001 - behind, -3, 0, found)).isTrue();
      assertThat(found.x()).isCloseTo(WIDTH / 2.0 + focal * right / depth, within(0.1));
      assertThat(found.y()).isCloseTo(HEIGHT / 2.0 + focal * 2.7 / depth, within(0.1));
    }
    assertThat(projector.toScreen(1020, 0, 0, found)).isFalse();
    projector.toScreen(991, -3, 0, found);
    assertThat(projector.toRoad(found.x(), found.y(), found)).isTrue();
    assertThat(found.distance()).isCloseTo(991, within(0.3));
    assertThat(found.offset()).isCloseTo(-3, within(0.2));
  }

  @Test
  void theRowsAreThoseOfDrivingTheMirrorImageForwards() {
    Road road = Recipe.endless().withSeed(4).build();
    Road image =
        new Road() {
          @Override
          public double heading(double distance) {
            return -road.heading(-distance);
          }

          @Override
          public double height(double distance) {
            return road.height(-distance);
          }

          @Override
          public double width(double distance) {
            return road.width(-distance);
          }
        };
    Projector behind = new Projector(Scene.of(road, FOREST, 1).bare());
    Projector ahead = new Projector(Scene.of(image, FOREST, 1).bare());
    for (double at = 100.3; at < 5000; at += 450) {
      // One projector may turn round between frames.
      behind.project(back(-at).backwards(false), noon, WIDTH, HEIGHT);
      Rows seen = behind.project(back(at).offset(2), noon, WIDTH, HEIGHT).rows();
      Rows wanted = ahead.project(back(-at).offset(2).backwards(false), noon, WIDTH, HEIGHT).rows();
      assertThat(seen.top()).isEqualTo(wanted.top());
      for (int y = seen.top(); y < HEIGHT; y += 7) {
        assertThat(seen.edge(y, Side.LEFT)).isCloseTo(wanted.edge(y, Side.LEFT), within(0.01f));
      }
    }
  }

  @Test
  void whatStandsByTheRoadIsSeenInItsPlaceEvenAcrossALapsLine() {
    Road lap = Recipe.hull().withSeed(1).with("hills", 0).build();
    Scene scene = Scene.of(lap, FOREST, 1);
    Projector projector = new Projector(scene);
    Frame frame = projector.project(back(lap.length() + 20), noon, WIDTH, HEIGHT);
    Placements passed = new Placements();
    scene.roadside(-70, 10, passed);
    int checked = 0;
    for (int i = 0; i < passed.size(); i++) {
      Placement thing = passed.get(i);
      if (!thing.lying()
          && thing.height() > 4
          && projector.toScreen(thing.distance(), thing.offset(), 0, found)
          && Math.abs(found.x() - WIDTH / 2.0) < WIDTH / 2.0) {
        Quads quads = frame.quads();
        assertThat(quadsOf(frame, thing.sprite()))
            .anyMatch(q -> Math.abs((quads.x(q, 0) + quads.x(q, 1)) / 2 - found.x()) < 0.1);
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(5);
  }

  @Test
  void forAFlippedViewTheBannerIsReversedAndTheGrandstandsAreNot() {
    Scene scene = Scene.of(Recipe.hull().withSeed(1).with("hills", 0).build(), FOREST, 1);
    Map<Fixture, Sprite> fixtures = ((ThemeData) FOREST).furniture().fixtures();
    Quads mirror = new Projector(scene).project(back(40), noon, WIDTH, HEIGHT).quads();
    Quads flipped =
        new Projector(scene).project(back(40).flipped(true), noon, WIDTH, HEIGHT).quads();
    for (Fixture fixture : List.of(Fixture.START, Fixture.GRANDSTAND)) {
      int[] found =
          IntStream.range(0, mirror.size())
              .filter(i -> mirror.sprite(i).equals(fixtures.get(fixture)))
              .toArray();
      assertThat(found).isNotEmpty();
      for (int i : found) {
        assertThat(flipped.u(i, 0) != mirror.u(i, 0)).isEqualTo(fixture == Fixture.START);
      }
    }
  }

  @Test
  void aTunnelThatHasBeenLeftShowsItsMouthAndNoBeamShinesBackwards() {
    Road road =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public Structure structure(double distance) {
            return distance >= 100 && distance < 400 ? Structure.TUNNEL : Structure.NONE;
          }
        };
    Scene scene = Scene.of(road, FOREST, 1);
    Placements entrance = new Placements();
    scene.roadside(100, 101, entrance);
    Frame frame = new Projector(scene).project(back(440), new Conditions().hour(0), WIDTH, HEIGHT);
    assertThat(entrance.size()).isPositive();
    for (int i = 0; i < entrance.size(); i++) {
      assertThat(quadsOf(frame, entrance.get(i).sprite())).isNotEmpty();
    }
    assertThat(frame.rows().headlights()).isZero();
  }
}
