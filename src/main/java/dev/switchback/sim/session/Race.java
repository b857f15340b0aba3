package dev.switchback.sim.session;

import dev.switchback.course.Gates;
import dev.switchback.road.Road;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.traffic.Traffic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A race from a grid: laps of a circuit, or a sprint along an open road. */
public final class Race implements Session {
  public static final int MAX_CARS = Gates.GRID_PLACES;

  /** The laps of a race that goes on until it is left. */
  public static final int NO_LAP_LIMIT = Integer.MAX_VALUE;

  private final World world;
  private final int laps;
  private final List<Timing> entrants = new ArrayList<>();
  private final List<Timing> standings = new ArrayList<>();
  private final List<Timing> players = new ArrayList<>();
  private final Itinerary itinerary;
  private @Nullable Traffic traffic;
  private long step;

  /** A race under the current rules. */
  public Race(Road road, int laps) {
    this(road, laps, Rules.CURRENT);
  }

  /** An open road has one lap, whatever is asked. */
  public Race(Road road, int laps, Rules rules) {
    this(new World(road, null, rules), laps, COUNTDOWN);
  }

  /** A race in any world, after a countdown in seconds. The leader chooses at each fork. */
  public Race(World world, int laps, int countdown) {
    this.world = world;
    this.laps = world.road.closed() ? laps : 1;
    itinerary = new Itinerary(world.road);
    step = (long) -countdown * World.STEPS_A_SECOND;
  }

  /**
   * Puts a car on the next place of the grid. The race is over when every {@code player} has
   * finished.
   */
  public Timing enter(SimCar car, boolean player) {
    int place = entrants.size();
    return enter(car, player, Gates.gridDistance(place), Gates.gridOffset(world.road, place), 0);
  }

  /** The same, for a car that starts anywhere. */
  public Timing enter(SimCar car, boolean player, double distance, double offset, double speed) {
    Timing timing = new Timing(world.road, world.add(car.place(distance, offset, speed)), laps);
    entrants.add(timing);
    standings.add(timing);
    if (player) {
      players.add(timing);
    }
    return timing;
  }

  /** Shares the road with traffic of the same world. */
  public void admit(Traffic admitted) {
    traffic = admitted;
  }

  @Override
  public void step() {
    if (traffic != null) {
      traffic.renew();
    }
    world.begin();
    for (int i = 0; i < players.size(); i++) {
      Session.raiseCountdown(players.get(i).car, step);
    }
    if (step++ < 0) {
      return;
    }
    moveCars();
    for (int i = 0; i < standings.size(); i++) {
      Timing timing = standings.get(i);
      timing.update(clock());
      for (int at = i; at > 0 && isAhead(timing, standings.get(at - 1)); at--) {
        standings.set(at, standings.set(at - 1, timing));
      }
    }
  }

  private void moveCars() {
    boolean branched = !standings.isEmpty() && itinerary.follow(standings.get(0).car);
    if (traffic == null) {
      world.advance();
    } else {
      traffic.advanceWorld(branched);
    }
  }

  private static boolean isAhead(Timing first, Timing second) {
    return first.isFinished()
        ? !(second.finishTime() <= first.finishTime())
        : !second.isFinished()
            && !first.isRetired()
            && (second.isRetired() || first.car.distance() > second.car.distance());
  }

  @Override
  public World world() {
    return world;
  }

  @Override
  public double clock() {
    return (double) step * World.STEP;
  }

  @Override
  public boolean isOver() {
    for (int i = 0; i < players.size(); i++) {
      if (!players.get(i).isFinished()) {
        return false;
      }
    }
    return true;
  }

  public int laps() {
    return laps;
  }

  /** In the order of the grid. */
  public List<Timing> entrants() {
    return entrants;
  }

  /** The leader first. */
  public List<Timing> standings() {
    return standings;
  }

  /** From 1. */
  public int position(Timing timing) {
    return standings.indexOf(timing) + 1;
  }
}
