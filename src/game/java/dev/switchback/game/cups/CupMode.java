package dev.switchback.game.cups;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Report;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.race.CircuitMode;
import dev.switchback.game.save.Progress;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Hash;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One race of a cup. The rivals start in the order of the standings, and the player last. */
public final class CupMode extends CircuitMode {
  private final Cup cup;
  private final Standings before;

  /** Each entrant's lap times, by entrant number. */
  private final List<Timing> entrants;

  /** The best place in the whole cup before this race; 0 if there is none. */
  private final int bestBefore;

  /** The standings that this race has last saved. */
  private @Nullable Standings saved;

  /** The race of a cup that follows some standings, which set its grid. */
  public record CupRace(Cup cup, Standings before) implements Contest {
    @Override
    public Setup on(Course course, Look look, int players) {
      return next(cup, before);
    }

    @Override
    public boolean suits(Course course) {
      return course instanceof Circuit;
    }

    @Override
    public String title(Replay replay) {
      return cup.name() + ", race " + (before.raced() + 1);
    }

    @Override
    public Code code(Course course) {
      return Code.of(Circuit.from(course));
    }
  }

  private CupMode(Resources resources, Cup cup, Standings before, Circuit circuit) {
    super(
        resources,
        circuit,
        cup.rounds().get(before.raced()).look(),
        rivalsOnGrid(cup, before, circuit, resources.lineup().rules()),
        1);
    this.cup = cup;
    this.before = before;
    bestBefore = resources.saves().progress.get().cup(cup.key()).best();
    List<Integer> grid = rivalsInOrder(before);
    entrants =
        IntStream.range(0, Progress.ENTRANTS)
            .mapToObj(
                entrant ->
                    entrant == Standings.PLAYER
                        ? timings.get(0)
                        : race.entrants().get(grid.indexOf(entrant)))
            .toList();
    drive().onEveryStep(this::followLateFinishers);
  }

  /** The race that follows some standings. This builds its circuit, so it is slow. */
  static Setup next(Cup cup, Standings before) {
    Circuit circuit = cup.rounds().get(before.raced()).circuit();
    circuit.line();
    return resources -> new CupMode(resources, cup, before, circuit);
  }

  private static List<Integer> rivalsInOrder(Standings standings) {
    return standings.order().stream().filter(entrant -> entrant != Standings.PLAYER).toList();
  }

  private static Race rivalsOnGrid(Cup cup, Standings before, Circuit circuit, Rules rules) {
    Race race = new Race(circuit.track, cup.rounds().get(before.raced()).laps(), rules);
    List<Entrant> rivals = cup.rivals();
    long raceSeed = Hash.of(cup.seed(), before.raced());
    for (int entrant : rivalsInOrder(before)) {
      race.enter(rivals.get(entrant - 1).car(circuit.line(), raceSeed), false);
    }
    return race;
  }

  @Override
  public void follow(int player, Announcer announcer) {
    super.follow(player, announcer);
    if (timings.get(0).car.did(SimEvent.FINISH)) {
      // Rivals that have not finished take their present places, so that nothing is lost if the
      // game ends now.
      save();
    }
  }

  /**
   * Saves again when a rival finishes after the player. A replay never makes the first save, so it
   * makes none here.
   */
  private void followLateFinishers() {
    for (int i = 0; saved != null && i < entrants.size(); i++) {
      if (entrants.get(i).car.did(SimEvent.FINISH)) {
        save();
      }
    }
  }

  /** Saves the order as it now stands, in place of any that this race has saved already. */
  private void save() {
    Standings earlier = saved;
    Standings now = before.with(entrants.stream().map(race::position).toList());
    saved = now;
    resources.saves().progress.update(old -> now.savedIn(withoutEarlierSave(earlier, old), cup));
  }

  private Progress withoutEarlierSave(@Nullable Standings earlier, Progress progress) {
    return earlier == null || !earlier.isComplete()
        ? progress
        : progress.withoutFinish(cup.key(), earlier.place(Standings.PLAYER), bestBefore);
  }

  /** For a player who gave up, the order that this saves has them last. */
  private void saveAndShowStandings(Launcher launcher) {
    save();
    launcher.showStandings(cup.key());
  }

  @Override
  public Setup again() {
    return given -> new CupMode(given, cup, before, circuit);
  }

  @Override
  public Contest contest() {
    return new CupRace(cup, before);
  }

  @Override
  protected String againLabel() {
    return "Race again";
  }

  @Override
  public Report report() {
    Report plain = super.report();
    Timing own = timings.get(0);
    List<Report.Figure> summary = new ArrayList<>(plain.summary());
    summary.set(
        1,
        new Report.Figure(
            "Points, race " + (before.raced() + 1) + " of " + Progress.RACES,
            "+" + Standings.pointsFor(race.position(own))));
    return new Report(
        plain.title(),
        summary,
        plain.table(),
        own.isFinished()
            ? List.of(new Report.Choice("Standings", this::saveAndShowStandings))
            : List.of(
                new Report.Choice(againLabel(), launcher -> launcher.play(again())),
                new Report.Choice("Take last place", this::saveAndShowStandings)));
  }
}
