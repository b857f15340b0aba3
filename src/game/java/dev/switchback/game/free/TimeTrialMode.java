package dev.switchback.game.free;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.Playback;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.race.CircuitMode;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Saves;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.sim.session.Ghost;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.TimeTrial;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Laps alone against a ghost. The best lap is kept as the next ghost. */
public final class TimeTrialMode extends CircuitMode {
  /** A lap to race that is not the player's own, with the name that is shown over its ghost. */
  private record Opponent(VerifiedGhost lap, String name) {}

  private final int laps;
  private final @Nullable Opponent opponent;
  private final TimeTrial trial;
  private final NumberText numbers = new NumberText();

  /** The road that the swap key leads to. */
  private final RunRoad endless;

  private TimeTrialMode(
      Resources resources,
      Circuit circuit,
      Look look,
      int laps,
      @Nullable Opponent opponent,
      RunRoad endless) {
    super(resources, circuit, look, new Race(circuit.track, laps), 1);
    this.laps = laps;
    this.opponent = opponent;
    this.endless = endless;
    trial =
        new TimeTrial(
            race.world(),
            timings.get(0),
            opponent != null ? () -> Optional.of(opponent.lap) : ownGhost());
    drive().onEveryStep(this::step);
    drive().includeInRewind(trial);
    // Only the autopilot needs the racing line, after the finish.
    circuit.solveLineInBackground();
  }

  /** Against a {@code shared} lap or, with null, the player's own best. */
  public static Setup on(Circuit circuit, Look look, int laps, @Nullable VerifiedGhost shared) {
    Opponent opponent = shared == null ? null : new Opponent(shared, "Shared lap");
    return on(circuit, look, laps, opponent, RunRoad.TOUR);
  }

  /** Against the lap that wins a medal. */
  public static Setup forMedal(
      Circuit circuit, Look look, int laps, Medal medal, VerifiedGhost lap) {
    Opponent opponent = new Opponent(lap, NumberText.title(medal.name()) + " medal");
    return on(circuit, look, laps, opponent, RunRoad.TOUR);
  }

  /** A time trial with no last lap, whose swap key leads back to the road {@code from}. */
  static Setup free(Circuit circuit, Look look, RunRoad from) {
    return on(circuit, look, Race.NO_LAP_LIMIT, null, from);
  }

  private static Setup on(
      Circuit circuit, Look look, int laps, @Nullable Opponent opponent, RunRoad endless) {
    return resources -> new TimeTrialMode(resources, circuit, look, laps, opponent, endless);
  }

  /**
   * The player's best ghost. It is verified on another thread during the countdown, and is empty
   * until then.
   */
  private Supplier<Optional<VerifiedGhost>> ownGhost() {
    CompletableFuture<Optional<VerifiedGhost>> kept =
        resources.saves().ghost(circuit.fingerprint, circuit.track);
    return () -> kept.getNow(Optional.empty());
  }

  private void step() {
    if (isLapRewound(timings.get(0))) {
      trial.forfeitLap();
    }
    trial.update();
    String name =
        opponent != null && opponent.lap.ghost.equals(trial.rival()) ? opponent.name : "Your best";
    drive().showGhost(trial.ghostCar(), name);
  }

  @Override
  public void draw(int player, Hud hud) {
    super.draw(player, hud);
    double gap = trial.gap();
    if (Double.isFinite(gap) && race.clock() > 0) {
      hud.readouts.gap(
          "GHOST", numbers.gap(gap), gap > 0 ? UiColours.RED : UiColours.GREEN, Liveries.GHOST);
    }
  }

  @Override
  public void follow(int player, Announcer announcer) {
    super.follow(player, announcer);
    Ghost best = trial.best();
    if (trial.improved() && best != null) {
      Saves saves = resources.saves();
      String recipe =
          circuit.recipe().method().equals("file") ? "" : circuit.recipe().toToml(saves.home());
      saves.offerGhost(new GhostFile(circuit.fingerprint, recipe, best), circuit.track);
    }
  }

  @Override
  public Contest contest() {
    return new RaceMode.Laps(race.laps());
  }

  @Override
  public Setup again() {
    return on(circuit, look, laps, opponent, endless);
  }

  /**
   * If the road's shape is unchanged, the drive so far is replayed on it and goes on. Otherwise it
   * restarts, since a lap counts only on the road that it began on.
   */
  @Override
  public Setup revised(Course course, Look other) {
    if (!(course instanceof Circuit edited)) {
      return CruiseMode.on(course, other);
    }
    if (!edited.fingerprint.equals(circuit.fingerprint)
        || !Fingerprint.variantOf(edited.track).equals(Fingerprint.variantOf(circuit.track))) {
      return on(edited, other, laps, null, endless);
    }
    return given -> {
      Mode caughtUp = on(edited, other, laps, opponent, endless).start(given);
      new Playback(caughtUp.drive(), drive().recording()).finish();
      caughtUp.drive().rewind.takeOver(drive().rewind);
      return caughtUp;
    };
  }

  @Override
  protected String againLabel() {
    return "Try again";
  }

  @Override
  public void press(int key, Launcher launcher) {
    if (key == FreeDriving.SWAP_KEY && circuit.publicRoad) {
      launcher.play(JourneyMode.on(circuit, look));
    } else if (key == FreeDriving.SWAP_KEY) {
      launcher.play(CruiseMode.on(EndlessCourse.of(endless.recipe(circuit.recipe().seed())), look));
    } else if (key == FreeDriving.RESEED_KEY) {
      launcher.playWhenReady(() -> on(circuit.reseeded(Seeds.draw()), look, laps, null, endless));
    }
  }

  @Override
  public String keyHint() {
    return circuit.publicRoad ? FreeDriving.REAL_ROAD_HINT : FreeDriving.KEY_HINT;
  }
}
