package dev.switchback.game.screen;

import static java.util.Objects.requireNonNull;

import dev.switchback.game.Game;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Outing;
import dev.switchback.game.play.Stage;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Typeface;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.Liveries;
import dev.switchback.sim.Race;
import dev.switchback.sim.Run;
import dev.switchback.sim.Timing;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How a run or a race went. Rivals that are still out go on finishing behind it. */
final class ResultsScreen implements Screen {
  private static final double WIDE = 700, LINE = 34;
  private static final int LINES = 10;

  private final Stage stage;
  private final double oldBest;
  private final Figures figures = new Figures();

  ResultsScreen(Stage stage, double oldBest) {
    this.stage = stage;
    this.oldBest = oldBest;
  }

  static Records.Score scoreOf(Stage stage, Run run) {
    return new Records.Score(run.score(), Math.round(run.metres()), stage.outing.recipe().seed());
  }

  @Override
  public void show(Game game, Widgets ui) {
    Canvas canvas = ui.canvas;
    double left = (canvas.width - WIDE) / 2;
    double top = Screen.page(canvas, title(), 560);
    canvas.box(left, top + 76, WIDE, (LINES + 1) * LINE + 16, Ink.PANEL);
    if (stage.session instanceof Run run) {
      showRun(game, canvas, run, left, top);
    } else if (stage.session instanceof Race race) {
      showRace(canvas, race, left, top);
    }
    double y = top + 106 + (LINES + 1) * LINE;
    Circuit circuit = stage.outing.circuit();
    if (ui.button(
        circuit == null ? "This road again" : stage.trial != null ? "Try again" : "Race again",
        left,
        y,
        WIDE / 3)) {
      game.play(stage.outing);
    }
    if (ui.button(circuit == null ? "A new road" : "Circuits", left + WIDE / 3, y, WIDE / 3)) {
      if (circuit == null) {
        game.play(stage.outing.reseeded(Outing.drawSeed()));
      } else {
        game.showCircuits();
      }
    }
    if (ui.button("Title screen", left + 2 * WIDE / 3, y, WIDE / 3) || ui.take(Gesture.Kind.BACK)) {
      game.showTitle();
    }
  }

  private String title() {
    if (!(stage.session instanceof Race race)) {
      return Figures.title(stage.outing.mode().name()) + " results";
    }
    Timing first =
        stage.timings.stream().min(Comparator.comparingInt(race::position)).orElseThrow();
    if (race.entrants().size() == 1 || !first.isFinished()) {
      return requireNonNull(stage.outing.circuit()).name;
    }
    return stage.timings.size() > 1
        ? nameOf(first) + " finishes first"
        : race.position(first) == 1
            ? "You win!"
            : "You finished " + figures.place(race.position(first));
  }

  private void showRun(Game game, Canvas canvas, Run run, double left, double top) {
    boolean miles = game.settings().isOn(Setting.MILES);
    Records.Score own = scoreOf(stage, run);
    summary(
        canvas,
        left,
        top,
        List.of("Score", "Driven", "Close passes", "Seed"),
        List.of(
            figures.points(own.points()).toString(),
            figures.distance(run.metres(), miles).toString(),
            Integer.toString(run.closePasses()),
            Long.toString(own.seed())),
        Ink.GOLD);
    line(canvas, left, top, 0, Ink.MUTED, "", "Best arcade scores", "Driven", "Seed");
    List<Records.Score> scores = game.saves.records.get().scores();
    for (int i = scores.size(); i < LINES; i++) {
      line(canvas, left, top, i + 1, Ink.FAINT, Integer.toString(i + 1), "-", "-", "-");
    }
    for (int i = 0; i < Math.min(LINES, scores.size()); i++) {
      Records.Score score = scores.get(i);
      line(
          canvas,
          left,
          top,
          i + 1,
          score.equals(own) ? Ink.GOLD : Ink.WHITE,
          Integer.toString(i + 1),
          figures.points(score.points()).toString(),
          figures.distance((double) score.metres(), miles).toString(),
          Long.toString(score.seed()));
    }
  }

  private void showRace(Canvas canvas, Race race, double left, double top) {
    Timing own =
        stage.timings.stream().min(Comparator.comparingDouble(Timing::bestLap)).orElseThrow();
    boolean record = own.bestLap() < oldBest;
    summary(
        canvas,
        left,
        top,
        List.of(
            record ? "New lap record" : "Best lap",
            record ? "Old record" : "Your record",
            own.isFinished() ? "Total time" : "Laps done"),
        List.of(
            figures.time(own.bestLap()).toString(),
            figures.time(oldBest).toString(),
            own.isFinished()
                ? figures.time(own.finishTime()).toString()
                : Integer.toString(own.lapsDone())),
        record ? Ink.GREEN : Ink.GOLD);
    if (race.entrants().size() == 1) {
      line(canvas, left, top, 0, Ink.MUTED, "", "Laps", "Time", "Gap");
      for (int row = 1, lap = Math.max(0, own.lapsDone() - LINES);
          lap < own.lapsDone();
          row++, lap++) {
        double gap = own.lapSeconds(lap) - own.bestLap();
        line(
            canvas,
            left,
            top,
            row,
            gap == 0 ? Ink.GOLD : Ink.WHITE,
            "",
            "Lap " + (lap + 1),
            figures.time(own.lapSeconds(lap)).toString(),
            gap == 0 ? "" : figures.gap(gap).toString());
      }
      return;
    }
    line(canvas, left, top, 0, Ink.MUTED, "", "Car", "Best lap", "Time");
    // The players always have a line, however far down they came.
    List<Timing> shown =
        Stream.concat(stage.timings.stream(), race.standings().stream())
            .distinct()
            .limit(LINES)
            .sorted(Comparator.comparingInt(race::position))
            .toList();
    for (int i = 0; i < shown.size(); i++) {
      Timing timing = shown.get(i);
      String time =
          timing.isRetired()
              ? "Retired"
              : !timing.isFinished()
                  ? "Racing"
                  : (i == 0
                          ? figures.time(timing.finishTime())
                          : figures.gap(timing.finishTime() - shown.get(0).finishTime()))
                      .toString();
      line(
          canvas,
          left,
          top,
          i + 1,
          stage.timings.contains(timing) ? Ink.GOLD : Ink.WHITE,
          Integer.toString(race.position(timing)),
          nameOf(timing),
          figures.time(timing.bestLap()).toString(),
          time);
      if (i > 0 && race.position(timing) > race.position(shown.get(i - 1)) + 1) {
        canvas.box(left + 8, top + 83 + (i + 1) * LINE, WIDE - 16, 2, Ink.MUTED);
      }
      canvas.slab(left + 62, top + 84 + (i + 1.5) * LINE - 8, 20, 16, Liveries.of(timing.car));
    }
  }

  private String nameOf(Timing timing) {
    int player = stage.timings.indexOf(timing);
    return player < 0
        ? "No. "
            + (2 + timing.car.appearance.livery() * 37 % 97)
            + "  "
            + Figures.title(timing.car.type.name())
        : stage.timings.size() == 1 ? "You" : "Player " + (player + 1);
  }

  private static void summary(
      Canvas canvas,
      double left,
      double top,
      List<String> labels,
      List<String> values,
      int firstColour) {
    double each = WIDE / labels.size();
    for (int i = 0; i < labels.size(); i++) {
      canvas.text(
          canvas.body,
          labels.get(i),
          16,
          left + (i + 0.5) * each,
          top + 10,
          Canvas.CENTRE,
          Ink.MUTED);
      canvas.headline(
          values.get(i),
          Math.min(36, each / 0.6 / values.get(i).length()),
          left + (i + 0.5) * each,
          top + 44,
          Canvas.CENTRE,
          i == 0 ? firstColour : Ink.WHITE);
    }
  }

  private static void line(
      Canvas canvas,
      double left,
      double top,
      int row,
      int colour,
      String place,
      String name,
      String first,
      String second) {
    double middle = top + 84 + (row + 0.5) * LINE;
    Typeface face = row == 0 ? canvas.body : canvas.display;
    double size = row == 0 ? 16 : 22;
    if (row % 2 == 1) {
      canvas.box(left + 8, middle - LINE / 2, WIDE - 16, LINE, 0x14ffffff);
    }
    canvas.text(face, place, size, left + 48, middle, Canvas.RIGHT, colour);
    canvas.text(face, name, size, left + 94, middle, Canvas.LEFT, colour);
    canvas.text(face, first, size, left + WIDE - 260, middle, Canvas.RIGHT, colour);
    canvas.text(face, second, size, left + WIDE - 26, middle, Canvas.RIGHT, colour);
  }
}
