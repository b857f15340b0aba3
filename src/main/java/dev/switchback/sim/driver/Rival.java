package dev.switchback.sim.driver;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.sim.Driver;
import dev.switchback.sim.Handling;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Hash;
import dev.switchback.support.SeededRandom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A line driver with a {@link Temperament}: it defends, drifts, and now and then brakes too late.
 * All its chances come from a seed, and it never eases off or speeds up for the state of the race.
 */
public final class Rival implements Driver {
  // Separate random streams of a race's seed.
  static final long TEMPERAMENT_STREAM = 101;
  static final long LUCK_STREAM = 102;
  static final long CAR_STREAM = 103;

  private static final int STEPS_A_LOOK = 12;

  /** A car this close behind is a threat, unless it is alongside or dropping back. */
  private static final double THREAT_METRES = 28;

  private static final double ALONGSIDE_METRES = 7;

  private static final double CORNER_LOOK_AHEAD_SECONDS = 2.2;

  /** It covers the inside only of a corner that is tighter than this. */
  private static final double CORNER_RADIUS_METRES = 140;

  /** To cover a corner, it moves this share of the way to the inside edge. */
  private static final double COVER_SHARE = 0.5;

  private static final double COVER_SECONDS = 2.2;

  /** The least time from one threat that it heeds to the next. */
  private static final double REST_SECONDS = 6;

  /** In a mistake it counts on at least this many times the car's whole grip. */
  private static final double MIN_MISTAKE_GRIP = 1.25;

  private static final double MAX_MISTAKE_GRIP = 1.8;
  private static final double MISTAKE_SECONDS = 5;

  /** It has begun to brake for a corner when it wants to be this many metres a second slower. */
  private static final double SLOWING = 1;

  private final @Nullable RacingLine line;
  private final PathPlanner planner;
  private final DriverSkill skill;
  private final Temperament temperament;
  private final SeededRandom luck;

  private double sinceThreat = REST_SECONDS;
  private double sinceCorner = REST_SECONDS;
  private boolean underPressure;

  /** The share of grip that it counts on in this corner's mistake; 0 if there is none. */
  private double mistakeGrip;

  private int mistakes;
  private int defences;

  public Rival(@Nullable RacingLine line, DriverSkill skill, Temperament temperament, long seed) {
    this.line = line;
    this.skill = skill;
    this.temperament = temperament;
    planner = new PathPlanner(line);
    planner.drifts = temperament.drifts();
    luck = new SeededRandom(seed);
  }

  /** A seed's car and driver for a place on the grid, from 0. The types of car take turns. */
  public static SimCar at(
      Rules rules, @Nullable RacingLine line, DriverSkill skill, long seed, int place) {
    List<CarType> roster = rules.roster.cars();
    int types = roster.size();
    int first = Hash.below(Hash.of(seed, CAR_STREAM), place / types, types);
    SimCar car = new SimCar(roster.get((first + place) % types), place);
    car.handTo(of(line, skill, seed, place));
    return car;
  }

  /** The driver alone. */
  public static Rival of(@Nullable RacingLine line, DriverSkill skill, long seed, int place) {
    return new Rival(line, skill, Temperament.of(seed, place), Hash.of(seed, LUCK_STREAM, place));
  }

  /** The times that it has braked too late. */
  public int mistakes() {
    return mistakes;
  }

  /** The times that it has moved over to cover a corner. */
  public int defences() {
    return defences;
  }

  @Override
  public void drive(World world, SimCar car) {
    sinceThreat += World.STEP;
    sinceCorner += World.STEP;
    if ((world.steps() + car.appearance.livery()) % STEPS_A_LOOK == 0) {
      defend(world, car);
    }
    double grip = car.performance().grip() * world.grip;
    mistakeGrip = sinceCorner < MISTAKE_SECONDS && !car.isOffRoad() ? mistakeGrip : 0;
    double used = grip * (mistakeGrip > 0 ? mistakeGrip : skill.grip * temperament.cornering());
    planner.update(world, car, used);
    double speed = planner.speed(car, car.distance(), used);
    if (speed < car.speed() - SLOWING
        && sinceCorner > MISTAKE_SECONDS
        && PathPlanner.speedInLane(world.road, car, 0, used) < car.speed()) {
      beginCorner();
    }
    double forwards = PathPlanner.steeringSpeed(car);
    double yaw = planner.yaw(world.road, car, car.distance(), car.offset(), car.across());
    double share = yaw * forwards / grip;
    boolean drift =
        line != null
            && temperament.drifts()
            && (planner.isOnLine() || car.drift() != 0)
            && Drifting.isWanted(line, car, share);
    LineDriver.setControls(
        car,
        drift && car.drift() != 0
            ? Drifting.steer(car, share)
            : yaw / Handling.fullLock(forwards, grip),
        Math.min(speed, skill.topSpeed(car, temperament.pace())),
        drift,
        skill == DriverSkill.PRO);
  }

  private void beginCorner() {
    sinceCorner = 0;
    if (luck.chance(temperament.errors() * (underPressure ? 2 : 1))) {
      mistakeGrip = luck.between(MIN_MISTAKE_GRIP, MAX_MISTAKE_GRIP);
      mistakes++;
    }
  }

  /** It makes one move, early, and never towards a car that is already alongside. */
  private void defend(World world, SimCar car) {
    SimCar chaser = world.behind(car, car, THREAT_METRES);
    underPressure = chaser != null && chaser.along() > car.along() - 1;
    if (sinceThreat > COVER_SECONDS) {
      planner.cover = Double.NaN;
    }
    if (chaser == null
        || !underPressure
        || sinceThreat < REST_SECONDS
        || world.lead(chaser, car) < ALONGSIDE_METRES) {
      return;
    }
    Road road = world.road;
    double bend = road.curvature(car.distance() + CORNER_LOOK_AHEAD_SECONDS * car.speed());
    if (Math.abs(bend) > 1 / CORNER_RADIUS_METRES
        && Math.abs(road.curvature(car.distance())) < 0.5 / CORNER_RADIUS_METRES) {
      sinceThreat = 0;
      if (luck.chance(temperament.defence())) {
        Side inside = Side.of(bend);
        planner.cover = inside.sign() * COVER_SHARE * road.edge(car.distance(), inside);
        defences++;
      }
    }
  }
}
