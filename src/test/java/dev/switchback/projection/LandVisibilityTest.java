package dev.switchback.projection;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Themes;
import dev.switchback.game.view.Cameras;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Painting the land in order, less what was culled, shows what a depth test of all of it does. */
class LandVisibilityTest {
  private static final Themes THEMES = new Themes();
  private static final Conditions NOON = new Conditions();
  private static final int FRAMES = 24;

  private static Road road(String kind) {
    return (kind.equals("tour") ? Recipe.tour() : Recipe.hull()).withSeed(11).build();
  }

  private static Projector projector(Road road) {
    return new Projector(Scene.of(road, THEMES.tour(11), 11).withLand().bare());
  }

  /** Distances at which something happens within the next hundred metres. */
  private static DoubleStream places(Road road, String where, Random random) {
    DoubleStream any = random.doubles(0, 21_600);
    return switch (where) {
      case "hairpins" ->
          any.filter(at -> Math.abs(road.curvature(at)) > 1 / 40.0)
              .map(at -> at - random.nextDouble(100));
      case "crests" ->
          any.filter(at -> 2 * road.height(at + 40) - road.height(at) - road.height(at + 80) > 2);
      case "changes" -> random.doubles(-600, 0).map(at -> at + 3600 * (1 + random.nextInt(6)));
      case "far" -> any.map(at -> at + 1e12);
      default -> any;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "tour, anywhere, 5, 0.3, 256, 144",
    "tour, hairpins, 5, 0.4, 256, 144",
    "tour, crests, 5, 0.3, 256, 144",
    "tour, changes, 5, 0.3, 256, 144",
    "tour, far, 5, 0.3, 256, 144",
    "tour, anywhere, 22, 1.2, 256, 144",
    "tour, anywhere, 150, 0.5, 256, 144",
    "tour, hairpins, 5, 0.3, 384, 108",
    "tour, anywhere, 5, 0.3, 126, 224",
    "hull, anywhere, 8, 0.5, 256, 144",
    "hull, hairpins, 8, 0.5, 384, 108"
  })
  void thereIsNoHoleAndNothingIsPaintedOverWhatIsNearer(
      String kind, String where, double aside, double yaw, int width, int height) {
    Road road = road(kind);
    Projector projector = projector(road);
    Camera camera = Cameras.cameraFor(road);
    Random random = new Random(1);
    int wrong = 0;
    for (double at : places(road, where, random).limit(FRAMES).toArray()) {
      camera
          .distance(at)
          .offset(random.nextDouble(-aside, aside))
          .yaw(random.nextDouble(-yaw, yaw));
      Frame frame =
          projector.project(camera.pitch(Cameras.pitchFor(road, camera)), NOON, width, height);
      DepthPicture painted = DepthPicture.painted(frame);
      DepthPicture tested = DepthPicture.tested(frame);
      assertThat(painted.lacks(tested)).as("pixels culled at %f m", at).isZero();
      assertThat(painted.holes(frame.sky().horizonY() + 0.2 * frame.rows().focalLength()))
          .as("holes at %f m", at)
          .isZero();
      // Two long facets whose depths overlap can be sorted wrongly along a ridge.
      assertThat(painted.deeperThan(tested))
          .as("pixels wrong at %f m", at)
          .isLessThan(width * height / 200);
      wrong += painted.deeperThan(tested);
    }
    assertThat(wrong).isLessThan(FRAMES * width * height / 2000);
  }

  @Test
  void aPoleShowsWhereNoGroundIsNearerAndTheProjectorSaysSo() {
    Road road = road("tour");
    Projector projector = projector(road);
    Sprite pole = Sprite.painted(8, 64, (width, height) -> new int[width * height]);
    Random random = new Random(2);
    Placements poles = new Placements();
    Location top = new Location();
    int hidden = 0;
    int shown = 0;
    for (int trial = 0; trial < 150; trial++) {
      Camera camera = Cameras.cameraFor(road).distance(random.nextDouble(21_600));
      double distance = camera.distance() + random.nextDouble(40, 300);
      double offset = random.nextDouble(-70, 70);
      poles.clear();
      poles.add(pole, distance, offset, 9).width(0.2);
      Frame frame =
          projector.project(camera.pitch(Cameras.pitchFor(road, camera)), NOON, poles, 256, 144);
      top.set(0, 0, -1, -1, 1);
      boolean said = projector.toScreen(distance, offset, 6, top);
      if (top.x() < 1 || top.x() >= 255 || top.y() < 1 || top.y() >= 143) {
        continue;
      }
      DepthPicture tested = DepthPicture.tested(frame);
      double depth = frame.rows().focalLength() / top.scale();
      int pixel = ((int) top.y()) * 256 + (int) top.x();
      double[] around =
          IntStream.of(-257, -255, 255, 257)
              .mapToDouble(step -> tested.depth[pixel + step])
              .sorted()
              .toArray();
      if (around[0] > depth || around[3] < 0.8 * depth) {
        boolean visible = around[0] > depth;
        assertThat(DepthPicture.painted(frame).depth[pixel] == DepthPicture.SPRITE)
            .as("a pole at %f m, %f m aside", distance, offset)
            .isEqualTo(visible);
        assertThat(said).isEqualTo(visible);
        shown += visible ? 1 : 0;
        hidden += visible ? 0 : 1;
      }
    }
    assertThat(Math.min(shown, hidden)).isGreaterThan(20);
  }
}
