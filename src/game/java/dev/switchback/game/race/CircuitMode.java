package dev.switchback.game.race;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.hud.Readouts;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.PlayerCars;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Report;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.save.Setting;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the modes that start from a grid and are timed over laps have in common. */
public abstract class CircuitMode implements Mode {

  protected final Resources resources;
  protected final Circuit circuit;
  protected final Look look;
  protected final Race race;

  /** Each player's lap times. */
  protected final List<Timing> timings;

  private final Lineup lineup;
  private final GameDrive drive;
  private final MedalTargets medals;
  private final RaceGaps gaps;
  private final NumberText numbers = new NumberText();

  /** The best lap on this road before this drive. */
  private final double oldBest;

  /** The lap that each player has to beat. */
  private final double[] toBeat;

  /** Which of a lone player's laps used a rewind, from 0. */
  private final BitSet rewoundLaps = new BitSet();

  /** Puts the players on the grid of a race, behind any rivals. */
  protected CircuitMode(Resources resources, Circuit circuit, Look look, Race race, int players) {
    this.resources = resources;
    this.circuit = circuit;
    this.look = look;
    this.race = race;
    lineup = resources.lineup();
    List<SimCar> cars =
        IntStream.range(0, players)
            .mapToObj(player -> PlayerCars.of(lineup, player, 0, 0, 0))
            .toList();
    timings = cars.stream().map(car -> race.enter(car, true)).toList();
    drive =
        new GameDrive(
            Surroundings.of(circuit, look, resources.themes(), circuit.hour),
            race,
            cars,
            resources.art());
    gaps = new RaceGaps(race);
    drive.onEveryStep(gaps::follow);
    drive.includeInRewind(gaps);
    medals = new MedalTargets(resources.medals(), circuit);
    oldBest = resources.saves().records.get().bestLap(circuit.fingerprint);
    toBeat = new double[players];
    Arrays.fill(toBeat, oldBest);
  }

  /** What the button for {@link #again} says. */
  protected abstract String againLabel();

  @Override
  public Course course() {
    return circuit;
  }

  @Override
  public Look look() {
    return look;
  }

  @Override
  public Replay replay() {
    return new Replay(
        contest(),
        circuit,
        look,
        race.entrants().size() > timings.size() ? lineup : lineup.withoutRivals(),
        drive.recording());
  }

  @Override
  public GameDrive drive() {
    return drive;
  }

  @Override
  public void follow(int player, Announcer announcer) {
    Timing timing = timings.get(player);
    announce(player, announcer);
    if (timing.car.did(SimEvent.LAP)) {
      rewoundLaps.set(timing.lapsDone() - 1, isLapRewound(timing));
    }
    if (timing.car.did(SimEvent.LAP) && isLapRewound(timing)) {
      resources
          .saves()
          .records
          .update(records -> records.withRewoundLap(circuit.fingerprint, timing.lastSplit()));
    } else if (timing.car.did(SimEvent.LAP)) {
      double seconds = timing.lastSplit();
      medals.announce(seconds, toBeat[player], announcer);
      toBeat[player] = Math.min(toBeat[player], seconds);
      resources.saves().records.update(records -> records.withLap(circuit.fingerprint, seconds));
    }
    if (timing.car.did(SimEvent.FINISH)) {
      autopilot(player);
    }
  }

  /** Whether a rewind has touched the lap that is under way, or the one that has just ended. */
  protected boolean isLapRewound(Timing timing) {
    double ended = timing.car.did(SimEvent.LAP) && !timing.isFinished() ? timing.lastSplit() : 0;
    return drive.rewind.touchedTheLast(ended + timing.running());
  }

  private void announce(int player, Announcer announcer) {
    Timing timing = timings.get(player);
    if (timing.car.did(SimEvent.FINISH)) {
      announcer.say(
          "FINISH",
          race.entrants().size() > 1
              ? numbers.place(race.position(timing))
              : numbers.time(timing.bestLap()),
          UiColours.GOLD,
          Cue.FANFARE);
    } else if (timing.car.did(SimEvent.LAP)) {
      boolean record = timing.lastSplit() < toBeat[player] && !isLapRewound(timing);
      announcer.say(
          timing.lapsDone() == race.laps() - 1 ? "FINAL LAP" : record ? "BEST LAP" : "",
          numbers.time(timing.lastSplit()).append(isLapRewound(timing) ? Report.REWOUND : ""),
          record ? UiColours.GREEN : UiColours.WHITE,
          Cue.CHIME);
    } else if (timing.car.did(SimEvent.SPLIT)) {
      double gain = timing.splitGain();
      announcer.say(
          "",
          Double.isNaN(gain) ? numbers.time(timing.lastSplit()) : numbers.gap(gain),
          Double.isNaN(gain) ? UiColours.WHITE : gain < 0 ? UiColours.GREEN : UiColours.RED,
          Cue.SCORE);
    }
  }

  @Override
  public void draw(int player, Hud hud) {
    Timing timing = timings.get(player);
    Readouts readouts = hud.readouts;

    if (race.entrants().size() > 1) {
      readouts.place(race.position(timing), race.entrants().size());
    }
    if (circuit.track.closed()) {
      StringBuilder lap = numbers.start().append(Math.min(race.laps(), timing.lapsDone() + 1));
      readouts.left(
          "LAP",
          race.laps() == Race.NO_LAP_LIMIT ? lap : lap.append(" / ").append(race.laps()),
          Readouts.NARROW,
          UiColours.WHITE);
    } else {
      double toGo = circuit.track.length() - timing.car.distance();
      readouts.toGo(toGo, resources.settings().isOn(Setting.MILES));
    }
    gaps.draw(timing, readouts);
    double sinceSignal = timing.isFinished() ? timing.finishTime() : Math.max(0, race.clock());
    readouts.right("TIME", numbers.time(sinceSignal), UiColours.WHITE);
    readouts.right(
        isLapRewound(timing) ? "REWOUND" : circuit.track.closed() ? "THIS LAP" : "THIS RUN",
        numbers.time(timing.running()),
        UiColours.WHITE);
    readouts.right(
        "BEST",
        numbers.time(drive.rewind.wasUsed() ? toBeat[player] : Math.min(oldBest, timing.bestLap())),
        UiColours.GOLD);
    if (race.entrants().size() == 1) {
      medals.draw(readouts, toBeat[player]);
    }
    hud.drawMap(circuit.map);
  }

  @Override
  public void end() {
    for (int player = 0; player < timings.size(); player++) {
      timings.get(player).retire();
      autopilot(player);
    }
  }

  /** It never waits for the racing line: if that is not solved yet, the car keeps to its lane. */
  @Override
  public void autopilot(int player) {
    PlayerCars.autopilot(drive.car(player), circuit.lineIfSolved());
  }

  @Override
  public Report report() {
    RaceResults results = new RaceResults(race, timings, rewoundLaps);
    return new Report(
        results.title(circuit.name),
        Stream.concat(
                results.summary(oldBest).stream(),
                medals.figure(Arrays.stream(toBeat).min().orElseThrow(), oldBest).stream())
            .toList(),
        results.table(),
        List.of(
            new Report.Choice(againLabel(), launcher -> launcher.play(again())),
            new Report.Choice("Circuits", Launcher::showCircuits)));
  }
}
