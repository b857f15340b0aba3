package dev.switchback.game.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.Barriers;
import dev.switchback.course.Forks;
import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.play.Themes;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.Landscape;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Nothing hides the player's car. How much of it shows is measured by painting it in two colours,
 * and comparing the pictures. {@code -Dposes=N} sweeps more widely.
 */
class ClearViewTest {
  private static final int POSES = Integer.getInteger("poses", 25);
  private static final int WIDTH = 160;
  private static final int HEIGHT = 90;
  private static final Themes THEMES = new Themes();
  private static final VehicleModel COMET = VehicleModel.builtIn("comet");
  private static final List<VehicleModel> OTHERS =
      List.of(VehicleModel.builtIn("lorry"), VehicleModel.builtIn("saloon"));
  private static final CpuRenderer RENDERER = new CpuRenderer();
  private static final Conditions NOON = new Conditions();

  private final Vehicle car = new Vehicle(COMET);
  private final Placements placements = new Placements();

  private int[] picture(Scene scene, Projector projector, Camera camera, List<Vehicle> others) {
    placements.clear();
    car.addTo(placements, scene.road(), camera, NOON);
    others.forEach(other -> other.addTo(placements, scene.road(), camera, NOON));
    int[] pixels = new int[WIDTH * HEIGHT];
    RENDERER.render(projector.project(camera, NOON, placements, WIDTH, HEIGHT), pixels);
    return pixels;
  }

  private double paintShown(Scene scene, Projector projector, Camera camera, List<Vehicle> others) {
    car.colour(0xffffffff);
    int[] white = picture(scene, projector, camera, others);
    car.colour(0xff000000);
    int[] black = picture(scene, projector, camera, others);
    double sum = 0;
    for (int i = 0; i < white.length; i++) {
      sum += (white[i] >> 8 & 255) - (black[i] >> 8 & 255);
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({"tour, 4, FAR", "tour, 2, CHASE", "hull, 1, FAR", "radial, 3, CHASE"})
  void theCarShowsWhereverItCanDriveAndWhateverIsBesideIt(String kind, long seed, View view) {
    Recipe recipe =
        kind.equals("tour") ? Recipe.tour() : kind.equals("hull") ? Recipe.hull() : Recipe.radial();
    Road road = recipe.withSeed(seed).build();
    Landscape scene = (Landscape) Scene.of(road, THEMES.tour(seed), seed).withLand();
    Scene empty = Scene.of(road, THEMES.tour(seed), seed).bare();
    Projector projector = new Projector(scene);
    Projector alone = new Projector(empty);
    ChaseCamera chase = Cameras.chase(scene).mount(view.behind, view.height, view.pitch);
    chase.camera().drawDistance(120);
    Random random = new Random(seed);
    for (int pose = 0; pose < POSES; pose++) {
      double at =
          random
              .doubles(0, 21_600)
              .filter(place -> !Forks.isNear(road, place))
              .findFirst()
              .orElseThrow();
      double offset =
          random.nextDouble(
              1 - Math.min(20, scene.limit(at, Side.LEFT)),
              Math.min(20, scene.limit(at, Side.RIGHT)) - 1);
      car.place(at, offset, random.nextDouble(-0.4, 0.4));
      Camera camera = chase.follow(car, Double.POSITIVE_INFINITY);
      List<Vehicle> others = List.of(near(at, offset, random));
      double whole = paintShown(empty, alone, camera, List.of());
      double share = paintShown(scene, projector, camera, others) / whole;
      assertThat(share).as("at %.1f m, %.1f m aside", at, offset).isGreaterThan(0.55);
    }
  }

  /** A vehicle beside the car or close behind it. */
  private static Vehicle near(double at, double offset, Random random) {
    VehicleModel model = OTHERS.get(random.nextInt(OTHERS.size()));
    double touching = (model.length() + COMET.length()) / 2;
    double along = random.nextDouble(-touching - 4, 3);
    double least = along < -touching ? 0 : (model.width() + COMET.width()) / 2 + 0.2;
    double aside = random.nextDouble(least, 4) * (random.nextBoolean() ? 1 : -1);
    return new Vehicle(model).place(at + along, offset + aside, 0);
  }

  @Test
  void theFarViewDucksSmoothlyUnderEveryRoof() {
    Road road = Recipe.tour().withSeed(4).build();
    Scene scene = Scene.of(road, THEMES.tour(4), 4).withLand();
    ChaseCamera chase =
        Cameras.chase(scene).mount(View.FAR.behind, View.FAR.height, View.FAR.pitch);
    double last = chase.follow(car.place(1000, 0, 0), 0).height();
    int covered = 0;
    for (double at = 1000; at < 2000; at += 0.5) {
      Camera camera = chase.follow(car.place(at, 0, 0), 0.01);
      if (road.structure(camera.distance()).covered() || road.structure(at).covered()) {
        covered++;
        assertThat(camera.height()).isLessThan(Barriers.TUNNEL_HEIGHT - 1);
      }
      assertThat(Math.abs(camera.height() - last)).isLessThan(0.15);
      last = camera.height();
    }
    assertThat(covered).isGreaterThan(100);
  }

  @Test
  void aSaloonAlongsideALowCameraStaysInViewAndLeavesAllOfTheCar() {
    Scene scene = Scene.of(at -> 0, THEMES.tour(1), 1).bare();
    Projector projector = new Projector(scene);
    Camera camera = new ChaseCamera(scene).mount(5, 2.1, -0.15).follow(car.place(100, 0, 0), 0);
    double whole = paintShown(scene, projector, camera, List.of());
    for (double along = 3; along > -4.4; along -= 0.4) {
      Vehicle saloon = new Vehicle(OTHERS.get(1)).place(100 + along, 2.5, 0);
      assertThat(paintShown(scene, projector, camera, List.of(saloon)) / whole).isGreaterThan(0.97);
      assertThat(placements.get(placements.size() - 1).tint() >>> 24).isGreaterThan(240);
      assertThat(picture(scene, projector, camera, List.of(saloon)))
          .isNotEqualTo(picture(scene, projector, camera, List.of()));
    }
  }
}
