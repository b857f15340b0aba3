package dev.switchback.game.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.Barriers;
import dev.switchback.cpu.CpuRenderer;
import dev.switchback.game.play.Themes;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.SceneLayout;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Nothing hides the player's car. How much of it shows is measured by painting it in two colours,
 * and comparing the pictures. {@code -Dposes=N} sweeps more widely.
 */
class ClearViewTest {
  private static final int POSES = Integer.getInteger("poses", 25);
  private static final Themes THEMES = new Themes();
  private static final VehicleModel COMET = VehicleModel.builtIn("comet");
  private static final List<VehicleModel> OTHERS =
      List.of(VehicleModel.builtIn("lorry"), VehicleModel.builtIn("saloon"));
  private static final CpuRenderer RENDERER = new CpuRenderer();
  private static final Conditions NOON = new Conditions();

  private final Vehicle car = new Vehicle(COMET);
  private final Placements placements = new Placements();
  private int width = 160;
  private int height = 90;

  private int[] picture(Scene scene, Projector projector, Camera camera, List<Vehicle> others) {
    placements.clear();
    car.addTo(placements, scene.road(), camera, NOON);
    others.forEach(other -> other.addTo(placements, scene.road(), camera, NOON));
    int[] pixels = new int[width * height];
    RENDERER.render(projector.project(camera, NOON, placements, width, height), pixels);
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
  void theCarShowsWhereverItCanDriveAndWhateverIsBesideIt(
      String kind, long seed, CameraMount view) {
    Road road = road(kind, seed);
    SceneLayout scene = (SceneLayout) Scene.of(road, THEMES.tour(seed), seed).withLand();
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

  private static Road road(String kind, long seed) {
    Recipe recipe =
        kind.equals("tour") ? Recipe.tour() : kind.equals("hull") ? Recipe.hull() : Recipe.radial();
    return recipe.withSeed(seed).build();
  }

  /** Each pose is also a seek, since it is anywhere on the road. */
  @ParameterizedTest
  @CsvSource({"tour, 4", "hull, 1", "radial, 3"})
  void everyTelevisionCameraHasTheCarInSightWithARivalBetween(String kind, long seed) {
    width = 320;
    height = 180;
    Road road = road(kind, seed);
    Scene scene = Scene.of(road, THEMES.tour(seed), seed).withLand();
    Scene empty = Scene.of(road, THEMES.tour(seed), seed).bare();
    Projector projector = new Projector(scene);
    Projector alone = new Projector(empty);
    ChaseCamera chase = Cameras.chase(scene);
    Camera camera = chase.camera().drawDistance(300);
    Director director = new Director(scene, camera, new TvCamera(scene, camera));
    Random random = new Random(seed);
    List<Director.Shot> shots =
        List.of(Director.Shot.FRONT, Director.Shot.COMING, Director.Shot.GOING);
    Location middle = new Location();
    for (int pose = 0; pose < POSES; pose++) {
      Director.Shot wanted = shots.get(pose % shots.size());
      double at, offset;
      do {
        at = random.nextDouble(21_600);
        offset = random.nextDouble(-road.edge(at, Side.LEFT), road.edge(at, Side.RIGHT));
        chase.follow(car.place(at, offset, 0), Double.POSITIVE_INFINITY);
      } while (director.direct(at, offset) != wanted);
      double towards = (camera.backwards() ? 1 : -1) * random.nextDouble(6, 14);
      Vehicle rival = new Vehicle(COMET).place(at + towards, offset + random.nextDouble(-2, 2), 0);
      String where = "%s at %.1f m, %.1f m aside".formatted(wanted, at, offset);
      double whole = paintShown(empty, alone, camera, List.of());
      assertThat(paintShown(scene, projector, camera, List.of(rival)) / whole)
          .as(where)
          .isGreaterThan(0.55);
      assertThat(projector.toScreen(at, offset, 0.5, middle)).as(where).isTrue();
      assertThat(middle.x() / width).as(where).isBetween(0.35, 0.65);
      assertThat(middle.y() / height).as(where).isBetween(0.4, 0.85);
      assertThat(middle.scale() * COMET.width() / height).as(where).isBetween(0.03, 0.4);
    }
  }

  @Test
  void theDirectorCutsTheSameWhereverItHasBeen() {
    Scene scene = Scene.of(road("hull", 1), THEMES.tour(1), 1).withLand();
    Camera played = new Camera(), sought = new Camera();
    Director playing = new Director(scene, played, new TvCamera(scene, played));
    Director seeking = new Director(scene, sought, new TvCamera(scene, sought));
    Set<Director.Shot> shots = EnumSet.noneOf(Director.Shot.class);
    Director.Shot last = Director.Shot.BEHIND;
    for (int at = 0, cut = 0; at < 6000; at += 4) {
      Director.Shot shot = playing.direct(at, 1);
      seeking.direct(at * 37 % 6000, -3);
      assertThat(seeking.direct(at, 1)).isEqualTo(shot);
      if (shot != Director.Shot.BEHIND) {
        assertThat(List.of(sought.distance(), sought.offset(), sought.yaw(), sought.pitch()))
            .isEqualTo(List.of(played.distance(), played.offset(), played.yaw(), played.pitch()));
      }
      if (shot != last) {
        assertThat(at - cut).as("the metres in a shot").isGreaterThanOrEqualTo(36);
        cut = at;
      }
      last = shot;
      shots.add(shot);
    }
    assertThat(shots).containsExactly(Director.Shot.values());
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
        Cameras.chase(scene)
            .mount(CameraMount.FAR.behind, CameraMount.FAR.height, CameraMount.FAR.pitch);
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
