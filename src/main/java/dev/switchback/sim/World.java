package dev.switchback.sim;

import static dev.switchback.support.Maths.approach;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.layout.CourseLayout;
import dev.switchback.road.Road;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.rules.Rules.Feature;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cars on a road, stepped at a fixed rate. They are kept in road order, so each meets only its
 * neighbours.
 */
public final class World {
  public static final int STEPS_A_SECOND = 120;
  public static final double STEP = 1.0 / STEPS_A_SECOND;

  private static final double DRAFT_LENGTH_METRES = 42;
  private static final double DRAFT_HALF_WIDTH_METRES = 1.8;

  /** A car gains from a slipstream only above this many metres a second. */
  private static final double DRAFT_FROM_SPEED = 25;

  private static final double CLOSE_PASS_GAP_METRES = 1.25;

  /** A pass counts only if the car is faster than the other by this many metres a second. */
  private static final double PASSING_SPEED = 5;

  private static final double CLOSE_PASS_EARNS_TANKS = 0.2;

  private static final double DRAFT_CHANGE_A_SECOND = 1.5;

  public final Road road;
  public final Rules rules;
  public final Knocked knocked = new Knocked();

  /** The share of dry grip that the weather leaves. */
  public double grip = 1;

  /** The factor by which hills are heightened for jumping; 0 if cars do not jump. */
  public final double exaggeration;

  private final double lap;
  private final Collisions collisions = new Collisions(this);
  private final Walls walls;
  private final @Nullable Obstacles obstacles;
  private final Separation separation;
  private final List<SimCar> cars = new ArrayList<>();
  private final RoadOrder inOrder;
  private long steps;

  /** A world in which nothing beside the road can be reached, or none of it is solid. */
  public World(Road road) {
    this(road, null);
  }

  public World(Road road, @Nullable CourseLayout course) {
    this(road, course, Rules.CURRENT);
  }

  public World(Road road, @Nullable CourseLayout course, Rules rules) {
    this.road = road;
    this.rules = rules;
    lap = road.closed() ? road.length() : 0;
    inOrder = new RoadOrder(lap);
    exaggeration = rules.has(Feature.JUMPS) ? Exaggeration.of(road) : 0;
    walls = new Walls(this, course);
    obstacles = course == null ? null : new Obstacles(this, course);
    separation = new Separation(this, walls);
  }

  public SimCar add(SimCar car) {
    car.adoptRules(rules);
    cars.add(car);
    inOrder.add(car);
    return car;
  }

  @SimulationOnly
  public void remove(SimCar car) {
    cars.remove(car);
    inOrder.remove(car);
  }

  /** The cars, in the order of adding. */
  public List<SimCar> cars() {
    return cars;
  }

  public long steps() {
    return steps;
  }

  /** How far one distance lies ahead of another; on a lap, the short way round. */
  public double gap(double from, double to) {
    return lap > 0 ? Maths.shortest(to - from, lap) : to - from;
  }

  /** Knocks a car askew by an angle, and may stall it, to see how its driver recovers. */
  public void upset(SimCar car, double turn, boolean stall) {
    car.heading = Maths.clamp(car.heading + turn, -1, 1);
    car.speed *= stall ? 0 : 1;
  }

  /** Starts a step: clears the last one's events. */
  @SimulationOnly
  public void begin() {
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      car.events = 0;
      car.impact = 0;
      car.landing = 0;
      car.savePose();
    }
    inOrder.sort();
  }

  public void step() {
    begin();
    advance();
  }

  /** Finishes a step. Traffic has moved itself by now. */
  @SimulationOnly
  public void advance() {
    double furthest = 0;
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      if (car.kind == null) {
        if (car.driver != null) {
          car.driver.drive(this, car);
        }
        if (car.outOfTime) {
          car.coast();
        }
        car.draft = approach(car.draft, slipstream(car), DRAFT_CHANGE_A_SECOND * STEP);
      }
    }
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      if (car.kind == null) {
        Handling.step(car, road, grip);
        if (exaggeration > 0) {
          car.flight.step(car, road, exaggeration);
        }
      }
      furthest = Math.max(furthest, Math.abs(car.distance - car.lastDistance));
    }
    meetNeighbours(2 * furthest + TrafficKind.LONGEST);
    for (int i = 0; i < cars.size(); i++) {
      if (obstacles != null && cars.get(i).kind == null) {
        obstacles.meet(cars.get(i));
      }
      walls.meet(cars.get(i));
    }
    if (rules.has(Feature.TURNED_BODIES)) {
      separation.partAll();
    }
    if (rules.has(Feature.CRASHES)) {
      for (int i = 0; i < cars.size(); i++) {
        cars.get(i).crash.afterStep(cars.get(i));
      }
    }
    steps++;
  }

  /**
   * Walks the cars ahead of {@code car}: returns the one after {@code other}, or null if that began
   * the step out of reach. To start, pass {@code car} as {@code other}.
   */
  public @Nullable SimCar ahead(SimCar car, SimCar other, double reach) {
    SimCar next = inOrder.after(other);
    return next != null && !next.equals(car) && lead(car, next) < reach ? next : null;
  }

  /** The same, going backwards. */
  public @Nullable SimCar behind(SimCar car, SimCar other, double reach) {
    SimCar previous = inOrder.before(other);
    return previous != null && !previous.equals(car) && lead(previous, car) < reach
        ? previous
        : null;
  }

  /** How far one car began the step ahead of another, going forwards. */
  public double lead(SimCar from, SimCar to) {
    return inOrder.lead(from, to);
  }

  private double slipstream(SimCar car) {
    for (SimCar other = ahead(car, car, DRAFT_LENGTH_METRES);
        other != null && car.speed > DRAFT_FROM_SPEED;
        other = ahead(car, other, DRAFT_LENGTH_METRES)) {
      if (!other.oncoming && Math.abs(other.offset - car.offset) < DRAFT_HALF_WIDTH_METRES) {
        return smoothstep(DRAFT_LENGTH_METRES, DRAFT_LENGTH_METRES / 3, lead(car, other));
      }
    }
    return 0;
  }

  private void meetNeighbours(double reach) {
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = inOrder.get(i);
      for (SimCar other = ahead(car, car, reach); other != null; other = ahead(car, other, reach)) {
        collisions.between(car, other);
        if (gap(car.distance, other.distance) < 0 && car.along - other.along > PASSING_SPEED) {
          pass(car, other);
        }
      }
    }
  }

  private void pass(SimCar car, SimCar other) {
    car.raise(SimEvent.PASS);
    if (Math.abs(car.offset - other.offset) - (car.width + other.width) / 2 < CLOSE_PASS_GAP_METRES
        && (!other.oncoming || car.along > PASSING_SPEED)
        && steps - car.lastContactStep > STEPS_A_SECOND) {
      car.raise(SimEvent.CLOSE_PASS);
      car.earnBoost(CLOSE_PASS_EARNS_TANKS);
    }
  }

  /** A digest of every car's state, to the last bit. */
  public String stateHash() {
    long hash = steps;
    for (SimCar car : cars) {
      for (double value : car.snapshot()) {
        hash = Hash.of(hash, Double.doubleToLongBits(value));
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }
}
