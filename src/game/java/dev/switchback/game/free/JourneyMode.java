package dev.switchback.game.free;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Report;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.mode.TrafficMode;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.UiColours;
import dev.switchback.support.Rewindable;
import java.util.ArrayList;
import java.util.List;

/**
 * A cruise on a real road, as a public road among traffic. It ends on arrival if the road is open,
 * and goes on if that is a loop. There is nothing to save.
 */
@Rewindable
public final class JourneyMode extends TrafficMode {
  private final Circuit circuit;

  /** The clock at the end of each equal stretch of the road, as far as it has been driven. */
  private final double[] splits = new double[Report.MAX_ROWS];

  private int stretchesDone;
  private double seconds;
  private boolean justArrived;

  private JourneyMode(Resources resources, Circuit circuit, Look look, Departure departure) {
    super(resources, circuit, look, new CruiseMode.Cruise(departure));
    this.circuit = circuit;
    drive().onEveryStep(this::step);
    drive().includeInRewind(this);
  }

  public static Setup on(Circuit circuit, Look look) {
    return from(new Departure(0, 0, 0, circuit.hour), circuit.cruised(), look);
  }

  static Setup from(Departure departure, Circuit circuit, Look look) {
    return resources -> new JourneyMode(resources, circuit, look, departure);
  }

  @Override
  public Setup revised(Course course, Look other) {
    Course cruised = course instanceof Circuit edited ? edited.cruised() : course;
    return given ->
        new CruiseMode.Cruise(Departure.from(drive(), cruised.road()))
            .on(cruised, other, 1)
            .start(given);
  }

  @Override
  public boolean offersAutopilot() {
    return true;
  }

  @Override
  public Setup again() {
    return on(circuit, look);
  }

  private double stretch() {
    return circuit.track.length() / splits.length;
  }

  private void step() {
    justArrived = false;
    if (run.isOver()) {
      return;
    }
    seconds = run.clock();
    if (stretchesDone < splits.length && run.metres() >= (stretchesDone + 1) * stretch()) {
      splits[stretchesDone++] = seconds;
    }
    if (stretchesDone == splits.length && !circuit.track.closed()) {
      justArrived = true;
      end();
    }
  }

  @Override
  public void follow(int player, Announcer announcer) {
    if (justArrived) {
      announcer.say("ARRIVED", numbers.time(seconds), UiColours.GOLD, Cue.FANFARE);
    }
  }

  @Override
  public void draw(int player, Hud hud) {
    if (!circuit.track.closed()) {
      hud.readouts.toGo(circuit.track.length() - drive().car(player).distance(), miles());
    }
    super.draw(player, hud);
    hud.drawMap(circuit.map);
  }

  @Override
  public void press(int key, Launcher launcher) {
    if (key == FreeDriving.SWAP_KEY) {
      launcher.play(TimeTrialMode.free(circuit.raced(), look, RunRoad.TOUR));
    } else if (key == FreeDriving.RESEED_KEY) {
      launcher.playWhenReady(() -> on(circuit.reseeded(Seeds.draw()), look));
    }
  }

  @Override
  public String keyHint() {
    return FreeDriving.REAL_ROAD_HINT;
  }

  @Override
  public Report report() {
    List<Report.Row> table = new ArrayList<>();
    table.add(Report.Row.headings("Distance", "Time", miles() ? "mph" : "km/h"));
    for (int i = 0; i < splits.length; i++) {
      boolean done = i < stretchesDone && i * stretch() >= departure.distance();
      double speed = stretch() / (splits[i] - (i == 0 ? 0 : splits[i - 1]));
      table.add(
          new Report.Row(
              done ? UiColours.WHITE : UiColours.FAINT,
              "",
              distance((i + 1) * stretch()).toString(),
              done ? numbers.time(splits[i]).toString() : "-",
              done ? numbers.speed(speed, miles()).toString() : "-"));
    }
    return new Report(
        circuit.name,
        List.of(
            new Report.Figure("Time", numbers.time(seconds).toString(), UiColours.GOLD),
            new Report.Figure("Driven", distance(run.metres())),
            new Report.Figure("Close passes", Integer.toString(run.closePasses()))),
        table,
        List.of(
            new Report.Choice("This road again", launcher -> launcher.play(again())),
            new Report.Choice("Circuits", Launcher::showCircuits)));
  }
}
