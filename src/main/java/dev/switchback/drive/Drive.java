package dev.switchback.drive;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.course.Gates;
import dev.switchback.drive.view.CarPose;
import dev.switchback.drive.view.Framing;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.sim.StepClock;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import dev.switchback.sim.traffic.Traffic;
import dev.switchback.support.Check;
import dev.switchback.support.Rewindable;
import dev.switchback.support.Snapshot;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Cars on the road of a scene, among its walls and its scenery, with the game's physics. Add cars,
 * set their controls, {@link #step}, and read them.
 *
 * <p>The same scene, seed and calls give the same bits in every car on every JVM, provided that the
 * road does: a road of your own should use {@link StrictMath}. Drawing changes none of them. A
 * drive and its cars are for one thread at a time, and several drives can share a scene.
 *
 * @since 1.2.0
 */
@Rewindable
public final class Drive {
  /** Named outright, since a drive must give the same bits when the game has newer rules. */
  private static final Rules RULES = Rules.TWO;

  private static final int MAX_CARS = 200;

  /** Metres. On a shorter lap the traffic ahead would reach round to the traffic behind. */
  private static final double SHORTEST_LAP_FOR_TRAFFIC = 700;

  /** On a lap, traffic fills the road ahead to this many metres short of half way round. */
  private static final double SHORT_OF_HALF_A_LAP = 150;

  final Race race;
  final Rivals rivals;

  private final Scene scene;
  private final long seed;
  private final StepClock clock = StepClock.early();

  /** Those that were added, and after them the traffic that is on the road. */
  private final ArrayList<Car> cars = new ArrayList<>();

  private final transient List<Car> readOnlyCars = Collections.unmodifiableList(cars);
  private @Nullable TrafficCars traffic;
  private double seconds;

  /**
   * Makes a drive with no cars, which on a lap never finishes.
   *
   * @param seed what settles the traffic and the rivals' temperaments
   */
  public Drive(Scene scene, long seed) {
    this(scene, seed, Race.NO_LAP_LIMIT);
  }

  /**
   * Makes a race of a number of laps. An open road has one and an endless road none, whatever is
   * asked. Nothing stops a car at the finish, and an open road runs on beyond it.
   *
   * @throws BadInputException if the laps are fewer than 1
   */
  public Drive(Scene scene, long seed, int laps) {
    Check.range("the number of laps", laps, 1, Double.POSITIVE_INFINITY);
    SceneLayout landscape = ((SceneLayout) requireNonNull(scene, "scene")).steerable();
    this.scene = landscape;
    this.seed = seed;
    race = new Race(new World(landscape.course().road, landscape.course(), RULES), laps, 0);
    rivals = new Rivals(race.world().road, seed);
  }

  /**
   * The scene that it drives through. That is the one that was given, unless a recipe made its road
   * with forks. It is then a copy whose road takes the branch that the leading car steers for.
   */
  public Scene scene() {
    return scene;
  }

  /**
   * Adds a car at rest on the next place of the grid, which is behind distance 0.
   *
   * @param vehicle what shows it; each car needs its own
   * @throws BadInputException if another car has that vehicle
   * @throws IllegalStateException if 20 cars, which fill the grid, have been added
   */
  public Car add(CarSpec spec, Vehicle vehicle) {
    int place = added();
    if (place >= Gates.GRID_PLACES) {
      throw new IllegalStateException(
          "the grid has " + Gates.GRID_PLACES + " places; give further cars a distance and offset");
    }
    return add(spec, vehicle, Gates.gridDistance(place), Gates.gridOffset(scene.road(), place), 0);
  }

  /**
   * Adds a car anywhere, facing along the road. Past the start line, its first lap is a short one.
   *
   * @param distance metres along the road, within 1e9 either way, and no more than its length
   * @param offset metres right of the centre line, within the scene's {@link Scene#limit}s
   * @param speed metres a second, from 0 to 150
   * @throws BadInputException if one of those is out of range, or another car has that vehicle
   * @throws IllegalStateException if 200 cars have been added
   */
  public Car add(CarSpec spec, Vehicle vehicle, double distance, double offset, double speed) {
    requireNonNull(spec, "spec");
    requireUnused(requireNonNull(vehicle, "vehicle"));
    Check.range("a car's distance in metres", distance, -1e9, Math.min(1e9, scene.road().length()));
    Check.range(
        "a car's offset in metres",
        offset,
        -scene.limit(distance, Side.LEFT),
        scene.limit(distance, Side.RIGHT));
    Check.range("a car's speed in m/s", speed, 0, 150);
    int number = added();
    if (number >= MAX_CARS) {
      throw new IllegalStateException("a drive takes no more than " + MAX_CARS + " cars");
    }
    Timing timing = race.enter(spec.build(RULES, number), false, distance, offset, speed);
    ChaseCamera chase = new ChaseCamera(scene);
    Framing.fit(chase.camera(), race.world().exaggeration);
    Car car = new Car(this, timing.car, vehicle, new Car.Entry(timing, chase, spec.lean));
    cars.add(number, car);
    car.moveCamera(1, Double.POSITIVE_INFINITY);
    return car;
  }

  private int added() {
    return race.entrants().size();
  }

  private void requireUnused(Vehicle vehicle) {
    if (cars.stream().anyMatch(car -> car.vehicle().equals(vehicle))) {
      throw new BadInputException(
          "another car has that vehicle; give each a new Vehicle, and share the VehicleModel");
    }
  }

  /**
   * Keeps traffic on the road round one car, in both directions where there are oncoming lanes. It
   * joins out of sight ahead, and leaves out of sight behind. Add the other cars first.
   *
   * @param spacing the mean metres between vehicles, from 35 to 1,000; the game's cruise has 95
   * @throws BadInputException if the spacing is out of range, the car is another drive's, or the
   *     road is a lap of under 700 m
   * @throws IllegalStateException if the drive has traffic already
   */
  public void traffic(Car round, double spacing) {
    traffic(round, spacing, VehicleModel::builtIn);
  }

  /**
   * The same with your own models. Drives that share their models also share the painted sprites.
   *
   * @param models asked once for each of hatchback, saloon, pickup, van, lorry and bus. A vehicle
   *     keeps the size of its kind, whatever shows it.
   * @throws BadInputException as the other does, or if a model is null
   * @throws IllegalStateException if the drive has traffic already
   */
  public void traffic(Car round, double spacing, Function<String, VehicleModel> models) {
    requireNonNull(models, "models");
    if (!equals(requireNonNull(round, "round").drive)) {
      throw new BadInputException("the car belongs to another drive");
    }
    if (traffic != null) {
      throw new IllegalStateException("the drive has traffic already");
    }
    round.entry("traffic of its own");
    Check.range("the spacing of traffic in metres", spacing, 35, 1000);
    double filled = metresOfTraffic(scene.road());
    List<VehicleModel> byKind =
        TrafficKind.ALL.stream().map(kind -> modelOf(Words.lower(kind), models)).toList();
    Traffic simulated = new Traffic(race.world(), round.body, seed, filled, spacing);
    race.admit(simulated);
    traffic = new TrafficCars(this, simulated, filled, byKind);
    cars.ensureCapacity(MAX_CARS + simulated.cars().size());
    listTraffic();
  }

  private static double metresOfTraffic(Road road) {
    if (!road.closed()) {
      return RULES.traffic.ahead();
    }
    if (road.length() < SHORTEST_LAP_FOR_TRAFFIC) {
      throw new BadInputException(
          "the lap is "
              + Math.round(road.length())
              + " m long; traffic needs one of "
              + Words.number(SHORTEST_LAP_FOR_TRAFFIC)
              + " m or more");
    }
    return Math.min(RULES.traffic.ahead(), road.length() / 2 - SHORT_OF_HALF_A_LAP);
  }

  private static VehicleModel modelOf(String kind, Function<String, VehicleModel> models) {
    VehicleModel model = models.apply(kind);
    if (model == null) {
      throw new BadInputException("the traffic has no model for " + Words.quote(kind));
    }
    return model;
  }

  /**
   * Sets the share of dry grip that the road has; 1 by default. In the game the heaviest rain
   * leaves 0.85, and the heaviest snow 0.73.
   *
   * @throws BadInputException unless it is from 0.2 to 1
   */
  public void grip(double share) {
    race.world().grip = Check.range("the road's grip", share, 0.2, 1);
  }

  /**
   * Lets time pass, moves each chase camera, and replaces each car's events. Pass the time that a
   * frame took, or a fixed time. The physics takes as many steps of 1/120 s as reach the present,
   * and pictures are drawn between its last two, so motion is smooth at any frame rate.
   *
   * <p>It allocates nothing, but for what an endless road needs for each new stretch, and for a
   * longer list of lap times after 16 laps, 32, and so on.
   *
   * @throws BadInputException unless the seconds are from 0 to 3,600
   */
  public void step(double seconds) {
    this.seconds += Check.range("the time of a step in seconds", seconds, 0, 3600);
    for (int i = 0; i < added(); i++) {
      cars.get(i).clearEvents();
    }
    if (traffic != null) {
      traffic.clearEvents();
    }
    for (int due = clock.advanceSeconds(seconds); due > 0; due--) {
      race.step();
      listTraffic();
      for (int i = 0; i < cars.size(); i++) {
        cars.get(i).gatherEvents();
      }
    }
    for (int i = 0; i < added(); i++) {
      cars.get(i).moveCamera(clock.between(), seconds);
    }
  }

  private void listTraffic() {
    if (traffic != null) {
      while (cars.size() > added()) {
        cars.remove(cars.size() - 1);
      }
      traffic.addOnRoad(race.world(), cars);
    }
  }

  /** The sum of all its steps. Give it to {@link Conditions#seconds}, to blink the indicators. */
  public double seconds() {
    return seconds;
  }

  /**
   * The cars that you added, in that order, and then the traffic that is on the road. It is one
   * list, which each step changes and you cannot.
   */
  public List<Car> cars() {
    return readOnlyCars;
  }

  /** Makes a projector of its {@link #scene}, which leaves out what cars have knocked down. */
  public Projector newProjector() {
    Projector projector = new Projector(scene);
    projector.omit(Framing.knockedDown(race.world()));
    return projector;
  }

  /**
   * Adds every car's vehicle to a list, to be projected with the same camera and conditions. The
   * camera may be a car's {@link Car#chase}, or any other.
   */
  public void addTo(Placements placements, Camera camera, Conditions conditions) {
    requireNonNull(camera, "camera");
    Road road = scene.road();
    double between = clock.between();
    double filled = traffic == null ? 0 : traffic.filled;
    for (int i = 0; i < cars.size(); i++) {
      Car car = cars.get(i);
      double arrival = CarPose.arrival(car.body, between, road, camera, filled);
      CarPose.show(car.vehicle(), car.body, between, arrival)
          .lean(car.lean())
          .addTo(placements, road, camera, conditions);
    }
  }

  /**
   * Saves its whole state: the cars with their controls, drivers, laps, vehicles and chase cameras,
   * the traffic, the branches taken, what was knocked down, and the time.
   */
  public State save() {
    return save(new State(this));
  }

  /**
   * Saves over an earlier state, and returns it. Once that has grown to fit, nothing is allocated.
   *
   * @throws BadInputException if the state is another drive's
   */
  public State save(State reused) {
    snapshotOf(reused).save(this);
    return reused;
  }

  /**
   * Goes back, or forward, to a state, any number of times and without allocating. The same calls
   * then give the same bits and the same pictures as before. Cars and traffic that were added after
   * it are gone.
   *
   * @throws BadInputException if the state is another drive's
   */
  public void restore(State state) {
    snapshotOf(state).restore();
  }

  private Snapshot snapshotOf(State state) {
    if (!equals(requireNonNull(state, "state").drive)) {
      throw new BadInputException("the state was saved by another drive, and fits only that one");
    }
    return state.snapshot;
  }

  /**
   * A drive at one moment. It lives in memory, and fits only the drive that saved it. To keep a
   * drive in a file, keep its seed and its controls.
   *
   * @since 1.2.0
   */
  public static final class State {
    private final Drive drive;
    private final Snapshot snapshot = new Snapshot();

    private State(Drive drive) {
      this.drive = drive;
    }
  }
}
