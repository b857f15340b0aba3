package dev.switchback.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.switchback.BadInputException;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.sim.PosedCar;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Vehicles and the chase camera, as a host uses them. */
class VehicleTest {
  @Test
  void withStandInsOnlyWhatHasBeenPreloadedIsShownUntilAllHasBeen() {
    VehicleModel model = VehicleModel.builtIn("van").withStandIns();
    Vehicle van = new Vehicle(model).place(20, 0, 0.5);
    Sprite wanted = bodyOf(van);
    List<Sprite> all = model.sprites(false).toList();
    List<Sprite> first = all.subList(0, all.indexOf(wanted) / 2);
    first.forEach(sprite -> sprite.pixels(2, 2));
    assertThat(bodyOf(van)).isIn(first);
    all.forEach(sprite -> sprite.pixels(2, 2));
    assertThat(bodyOf(van)).isSameAs(wanted);
  }

  @Test
  void anAngleThatAFrameDrewBeforeAnyPreloadingIsNotReplacedByAStandIn() {
    VehicleModel model = VehicleModel.builtIn("van").withStandIns();
    Vehicle van = new Vehicle(model).place(20, 0, 0.5);
    Placements atNight = new Placements();
    van.addTo(atNight, at -> 0, new Camera(), new Conditions().hour(23));
    // A renderer paints each sprite once.
    Set<Sprite> painted = new HashSet<>();
    Stream.concat(
            IntStream.range(0, atNight.size()).mapToObj(i -> atNight.get(i).sprite()),
            model.sprites(false))
        .filter(painted::add)
        .forEach(sprite -> sprite.pixels(2, 2));
    assertThat(bodyOf(van)).isSameAs(atNight.get(0).sprite());
  }

  private static Sprite bodyOf(Vehicle vehicle) {
    Placements layers = new Placements();
    vehicle.addTo(layers, at -> 0, new Camera(), new Conditions());
    return layers.get(0).sprite();
  }

  private static final VehicleModel COMET = VehicleModel.builtIn("comet");
  private static final Road WINDING = at -> Math.sin(at / 100) / 2;
  private static final Scene SCENE = Scene.of(WINDING, Theme.builtIn("desert"), 1).bare();

  private final Vehicle car = new Vehicle(COMET);
  private final ChaseCamera chase = new ChaseCamera(SCENE);
  private final Placements placements = new Placements();
  private final Conditions conditions = new Conditions();

  private List<Placement> layers() {
    placements.clear();
    car.addTo(placements, at -> 0, new Camera(), conditions);
    return IntStream.range(0, placements.size()).mapToObj(placements::get).toList();
  }

  @Test
  void itHasItsColourAndItsLampsAreLitByBrakingAndByNight() {
    car.place(20, 0, 0).colour(0x123456);
    assertThat(layers().get(0).tint()).isEqualTo(0xff123456);
    assertThat(layers()).noneMatch(Placement::glowing);
    conditions.hour(0);
    int night = layers().get(2).tint() >>> 24;
    car.braking(true);
    assertThat(layers().get(2).tint() >>> 24).isEqualTo(255).isGreaterThan(night);
    conditions.hour(12);
    assertThat(layers().get(2).glowing()).isTrue();
  }

  @Test
  void atAnyHeadingItIsAboutAsWideAsABoxTurnedThatWay() {
    for (double heading = -7; heading < 7; heading += 0.11) {
      car.place(30, 0, heading);
      double box = 4.4 * Math.abs(Math.sin(heading)) + 2 * Math.abs(Math.cos(heading));
      // Its picture is kept at the scale of its nearer end, which is 0.73 of its centre's.
      assertThat(layers().get(0).width() / box).as("at %.2f", heading).isBetween(0.6, 1.25);
      assertThat(layers().get(0).offset()).isCloseTo(0, within(1.0));
    }
  }

  @Test
  void theChaseCameraKeepsItInTheLowerMiddleOfThePicture() {
    Projector projector = new Projector(SCENE);
    Location found = new Location();
    for (int frame = 0; frame < 900; frame++) {
      double offset = 3 * Math.sin(frame / 50.0);
      car.place(frame, offset, 0.06 * Math.cos(frame / 50.0)).speed(60);
      projector.project(chase.follow(car, 1 / 60.0), conditions, 160, 90);
      assertThat(projector.toScreen(frame, offset, 0, found)).isTrue();
      assertThat(found.x()).isBetween(70.0, 90.0);
      assertThat(found.y()).isBetween(55.0, 85.0);
    }
  }

  @Test
  void theChaseCameraCutsToANewVehicleAndLetsTheOldOneGo() {
    Vehicle other = new Vehicle(COMET).place(500, 2, 0.3).speed(70);
    chase.follow(car, 0);
    Camera camera = chase.follow(other, 0.001);
    assertThat(car.follower).isNull();
    assertThat(camera)
        .usingRecursiveComparison()
        .ignoringFields("travel")
        .isEqualTo(new ChaseCamera(SCENE).follow(other, Double.POSITIVE_INFINITY));
  }

  @Test
  void modelsAreAsLongAsTheSimulationsCars() {
    for (CarType type : CarType.ALL) {
      assertThat(VehicleModel.builtIn(type.name()).length()).isEqualTo(SimCar.LENGTH);
    }
    for (TrafficKind kind : TrafficKind.ALL) {
      PosedCar posed = new PosedCar(CarType.COMET, 0);
      posed.become(kind);
      assertThat(VehicleModel.builtIn(kind.name()).length()).isEqualTo(posed.car.length());
    }
  }

  @Test
  void aHostsFrameAllocatesNothingOnceItHasBeenSeen() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Typeface type = Typeface.upright();
    StringBuilder text = new StringBuilder();
    Frame hud = new Frame();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 200; i++) {
        Camera camera = chase.follow(car.place(i, 1, 0).speed(i).braking(i % 2 == 0), 0.01);
        placements.clear();
        car.addTo(placements, WINDING, camera, conditions);
        text.setLength(0);
        hud.clear(320, 224);
        type.draw(hud, text.append(i).append(" км/ч"), 20, 0, 20, -1);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> VehicleModel.builtIn("tank"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("tank", "comet", "bus");
    assertThatThrownBy(() -> car.place(0, 0, Double.NaN)).hasMessageContaining("heading is NaN");
    assertThatThrownBy(() -> car.steering(2))
        .hasMessage("a vehicle's steering is 2; it must be from -1 to 1");
    assertThatThrownBy(() -> chase.follow(car, -1)).hasMessageContaining("last moved is -1");
  }

  @Test
  void itStaysInThePictureAtTheFootOfASuddenSlope() {
    Road ramp =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public double height(double distance) {
            return 0.1 * Math.max(0, distance);
          }
        };
    Scene scene = Scene.of(ramp, Theme.builtIn("coast"), 1);
    ChaseCamera camera = new ChaseCamera(scene);
    camera.camera().exaggeration(3);
    Projector projector = new Projector(scene);
    Location tail = new Location();
    for (int at = -20; at <= 20; at++) {
      camera.follow(car.place(at, 0, 0), Double.POSITIVE_INFINITY);
      projector.project(camera.camera(), conditions, 320, 180);
      projector.toScreen(at - 2.2, 0, 0, tail);
      assertThat(tail.y()).as("at %d m", at).isBetween(90.0, 180.0);
    }
  }
}
