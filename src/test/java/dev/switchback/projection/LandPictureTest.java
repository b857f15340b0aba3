package dev.switchback.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.game.play.Themes;
import dev.switchback.game.view.Cameras;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the land, the exaggeration and the lean do to the picture. */
class LandPictureTest {
  private static final Themes THEMES = new Themes();
  private static final Conditions NOON = new Conditions();
  private static final int WIDTH = 320, HEIGHT = 180, FRAMES = 150;

  /** Measures frames all along a road, as the game's camera sees it. */
  private static DoubleStream drive(Scene scene, ToDoubleFunction<Frame> measure) {
    Road road = scene.road();
    Projector projector = new Projector(scene.bare());
    Vehicle car = new Vehicle(VehicleModel.builtIn("comet"));
    ChaseCamera chase = Cameras.chase(scene);
    return IntStream.range(0, FRAMES)
        .mapToDouble(
            i -> {
              double at = Math.min(21_600, road.length()) * i / FRAMES;
              chase.follow(car.place(at, 0, 0).speed(50), Double.POSITIVE_INFINITY);
              return measure.applyAsDouble(projector.project(chase.camera(), NOON, WIDTH, HEIGHT));
            });
  }

  @ParameterizedTest
  @CsvSource({"endless, 41, 12", "hull, 41, 12", "hull, 42, 12", "tour, 41, 20", "tour, 42, 20"})
  void theRoadsHighestRowTravelsThroughMuchOfThePicture(String kind, long seed, double percent) {
    Recipe recipe =
        kind.equals("tour")
            ? Recipe.tour()
            : kind.equals("hull") ? Recipe.hull() : Recipe.endless();
    Scene scene = Scene.of(recipe.withSeed(seed).build(), THEMES.tour(seed), seed).withLand();
    double[] rows = drive(scene, frame -> frame.rows().top()).sorted().toArray();
    assertThat(100 * (rows[FRAMES * 95 / 100] - rows[FRAMES * 5 / 100]) / HEIGHT)
        .isGreaterThanOrEqualTo(percent);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coast", "desert", "forest"})
  void landReachesTheTopQuarterOfThePictureForAThirdOfTheWayButNotForAllOfIt(String theme) {
    Scene scene =
        Scene.of(Recipe.endless().withSeed(43).build(), THEMES.named(theme), 43).withLand();
    double share =
        drive(
                scene,
                frame -> {
                  DepthPicture picture = DepthPicture.painted(frame);
                  return IntStream.range(0, WIDTH)
                              .filter(x -> Float.isFinite(picture.depth[HEIGHT / 4 * WIDTH + x]))
                              .count()
                          > WIDTH / 10
                      ? 1
                      : 0;
                })
            .average()
            .orElseThrow();
    assertThat(share).isBetween(1 / 3.0, 0.9);
  }

  @Test
  void aSmallViewHasFarFewerQuads() {
    Projector projector =
        new Projector(Scene.of(Recipe.tour().withSeed(1).build(), THEMES.tour(1), 1).withLand());
    int small = 0, large = 0;
    for (double at = 0; at < 21_600; at += 900) {
      small += projector.project(new Camera().distance(at), NOON, 96, 96).quads().size();
      large += projector.project(new Camera().distance(at), NOON, 720, 720).quads().size();
    }
    assertThat(small).isLessThan(large * 6 / 10);
  }

  @Test
  void landThatFadesIntoTheFlatGroundOfAForkKeepsItsColour() {
    Projector projector =
        new Projector(Scene.of(Recipe.tour().withSeed(1).build(), THEMES.tour(1), 1).withLand());
    for (double at = 2300; at < 21_600; at += 3600) {
      Quads quads = projector.project(new Camera().distance(at), NOON, WIDTH, HEIGHT).quads();
      assertThat(
              IntStream.range(0, quads.size())
                  .filter(quads::isFacet)
                  .map(i -> quads.colour(i, 0) >>> 24)
                  .distinct())
          .containsExactly(255);
    }
  }

  @Test
  void aVersionOneThemeStaysFlat() {
    Scene flat =
        Scene.of(
            Recipe.endless().withSeed(3).build(),
            Theme.load(Path.of("src/test/resources/v1/shore")),
            3);
    Projector asked = new Projector(flat.withLand());
    Projector unasked = new Projector(flat);
    for (double at = 0; at < 9000; at += 430) {
      Frame frame = asked.project(new Camera().distance(at), NOON, WIDTH, HEIGHT);
      Rows before = unasked.project(new Camera().distance(at), NOON, WIDTH, HEIGHT).rows();
      assertThat(frame.quads().behind()).isZero();
      assertThat(IntStream.range(0, frame.quads().size()).filter(frame.quads()::isFacet)).isEmpty();
      assertThat(frame.rows().top()).isEqualTo(before.top());
      assertThat(frame.rows().end(HEIGHT - 1, Side.LEFT)).isInfinite();
      assertThat(flat.withLand().limit(at, Side.LEFT)).isEqualTo(flat.limit(at, Side.LEFT));
    }
  }

  @Test
  void exaggerationMultipliesTheRoadsRise() {
    Road ramp =
        new Road() {
          @Override
          public double heading(double at) {
            return 0;
          }

          @Override
          public double height(double at) {
            return 0.04 * at;
          }
        };
    Projector projector = new Projector(Scene.of(ramp, THEMES.named("coast"), 1).withLand());
    double focal =
        projector.project(new Camera().exaggeration(3), NOON, 1280, 720).rows().focalLength();
    Location place = new Location();
    assertThat(projector.toScreen(100, 0, 0, place)).isTrue();
    assertThat(place.y()).isCloseTo(360 - focal * (3 * 4 - 2.7) / 100, within(0.01));
  }

  @Test
  void leaningTurnsThePictureAboutItsMiddleAndKeepsItsScale() {
    Projector projector =
        new Projector(Scene.of(at -> 0, THEMES.named("city"), 1).withLand().bare());
    Location upright = new Location();
    Location leaning = new Location();
    projector.project(new Camera(), NOON, 1280, 720);
    projector.toScreen(20, 4, 0, upright);
    projector.project(new Camera().lean(0.1), NOON, 1280, 720);
    projector.toScreen(20, 4, 0, leaning);
    assertThat(Math.hypot(leaning.x() - 640, leaning.y() - 360))
        .isCloseTo(Math.hypot(upright.x() - 640, upright.y() - 360), within(0.01));
    assertThat(Math.atan2(leaning.y() - 360, leaning.x() - 640))
        .isCloseTo(Math.atan2(upright.y() - 360, upright.x() - 640) - 0.1, within(1e-4));
    Location back = new Location();
    assertThat(projector.toRoad(leaning.x(), leaning.y(), back)).isTrue();
    assertThat(Math.hypot(back.distance() - 20, back.offset() - 4)).isLessThan(0.2);
  }

  @Test
  void theGameLeansIntoAFastBendUnlessMotionIsReduced() {
    Scene bend = Scene.of(at -> at / 120, THEMES.named("city"), 1);
    Vehicle car = new Vehicle(VehicleModel.builtIn("comet"));
    ChaseCamera chase = Cameras.chase(bend);
    chase.follow(car.place(0, 0, 0).speed(55), 0.01);
    assertThat(Math.toDegrees(chase.camera().lean())).isBetween(2.0, 4.0);
    chase.steady(true);
    chase.follow(car, 0.01);
    assertThat(chase.camera().lean()).isZero();
  }
}
