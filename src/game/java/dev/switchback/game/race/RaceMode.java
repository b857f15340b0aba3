package dev.switchback.game.race;

import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.Rival;
import dev.switchback.sim.session.Race;

/** A race for one player or two, from the back of a grid of rivals. */
public final class RaceMode extends CircuitMode {
  /**
   * A race from a grid. A time trial is replayed as one with no rivals, since its ghost touches
   * nothing.
   */
  public record Laps(int laps) implements Contest {
    @Override
    public Setup on(Course course, Look look, int players) {
      return RaceMode.on(Circuit.from(course), look, laps, players);
    }

    @Override
    public boolean suits(Course course) {
      return course instanceof Circuit;
    }

    @Override
    public String title(Replay replay) {
      int cars = replay.lineup().rivals() + replay.recording().players();
      return (cars > 1 ? "Race, " : "Time trial, ") + Circuit.from(replay.course()).name;
    }

    @Override
    public Code code(Course course) {
      return Code.of(Circuit.from(course));
    }
  }

  private RaceMode(Resources resources, Circuit circuit, Look look, int laps, int players) {
    super(
        resources,
        circuit,
        look,
        rivalsOnGrid(circuit, laps, players, resources.lineup()),
        players);
  }

  /** This solves the rivals' racing line, so it may be slow. */
  public static Setup on(Circuit circuit, Look look, int laps, int players) {
    circuit.line();
    return resources -> new RaceMode(resources, circuit, look, laps, players);
  }

  /**
   * Makes the race with its rivals. A road from a file has no seed of its own, so its fingerprint
   * seeds them.
   */
  private static Race rivalsOnGrid(Circuit circuit, int laps, int players, Lineup lineup) {
    Race race = new Race(circuit.track, laps, lineup.rules());
    DriverSkill skill = lineup.skill();
    int rivals = Math.min(lineup.rivals(), Race.MAX_CARS - players);
    long seed = circuit.isFromFile() ? circuit.fingerprint.hashCode() : circuit.recipe().seed();
    for (int place = 0; place < rivals; place++) {
      race.enter(Rival.at(lineup.rules(), circuit.line(), skill, seed, place), false);
    }
    return race;
  }

  @Override
  public Contest contest() {
    return new Laps(race.laps());
  }

  @Override
  public Setup again() {
    return on(circuit, look, race.laps(), timings.size());
  }

  @Override
  public Setup revised(Course course, Look other) {
    return on(Circuit.from(course), other, race.laps(), timings.size());
  }

  @Override
  protected String againLabel() {
    return "Race again";
  }
}
