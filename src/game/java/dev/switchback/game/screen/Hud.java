package dev.switchback.game.screen;

import static dev.switchback.support.Maths.smoothstep;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.Game;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Outing;
import dev.switchback.game.play.Stage;
import dev.switchback.game.save.Setting;
import dev.switchback.game.sound.Gearbox;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.TrackMap;
import dev.switchback.game.view.Liveries;
import dev.switchback.road.Road;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.Car;
import dev.switchback.sim.Race;
import dev.switchback.sim.Run;
import dev.switchback.sim.Timing;
import dev.switchback.support.Colours;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One player's dials, clock, map and messages. It allocates nothing. */
final class Hud {
  private static final Sprite DOT =
      Sprite.decode(
          "dot",
          "<svg viewBox='0 0 20 20'><circle cx='10' cy='10' r='8.4' fill='#fff' stroke='#0d1233' stroke-width='3'/></svg>"
              .getBytes(UTF_8),
          24);
  private static final double MARGIN = 22, MAP = 190, HELP_SECONDS = 6, LOW_TIME = 10;

  private final Game game;
  private final Stage stage;
  private final int player;
  private final Car car;
  private final Commentary commentary;
  private final double oldBest;
  private final Figures figures = new Figures();
  private final String help;

  Hud(Game game, Stage stage, int player, Commentary commentary, double oldBest) {
    this.game = game;
    this.stage = stage;
    this.player = player;
    this.commentary = commentary;
    this.oldBest = oldBest;
    car = stage.viewers.get(player).car;
    Bindings keys = game.settings().bindings();
    help =
        Stream.of(Action.ACCELERATE, Action.LEFT, Action.BRAKE, Action.RIGHT)
                .map(action -> game.keyName(keys.key(player, action)))
                .collect(Collectors.joining(" "))
            + (stage.viewers.size() == 1 && keys.key(1, Action.ACCELERATE) == GLFW_KEY_UP
                ? " or arrows"
                : "")
            + ": drive     "
            + game.keyName(keys.key(player, Action.DRIFT))
            + ": drift     "
            + game.keyName(keys.key(player, Action.BOOST))
            + ": boost     Esc: pause";
  }

  void draw(Canvas canvas) {
    boolean miles = game.settings().isOn(Setting.MILES);
    Circuit circuit = stage.outing.circuit();
    if (stage.session instanceof Run run) {
      drawRun(canvas, run, miles);
    } else if (stage.session instanceof Race race && circuit != null) {
      drawRace(canvas, race, stage.timings.get(player));
      drawMap(canvas, circuit.map);
    }
    drawDials(canvas, miles);
    drawMessages(canvas);
  }

  /** A labelled figure on a slab. */
  private static void readout(
      Canvas canvas,
      String label,
      CharSequence value,
      double x,
      double y,
      double wide,
      int colour) {
    canvas.slab(x, y, wide, 40, Ink.HUD_PANEL);
    canvas.text(canvas.body, label, 14, x + 18, y + 21, Canvas.LEFT, Ink.MUTED);
    canvas.text(canvas.display, value, 25, x + wide - 18, y + 20, Canvas.RIGHT, colour);
  }

  private void drawRun(Canvas canvas, Run run, boolean miles) {
    double right = canvas.width - MARGIN - 220;
    readout(canvas, "DRIVEN", figures.distance(run.metres(), miles), right, MARGIN, 220, Ink.WHITE);
    if (!run.isArcade()) {
      readout(
          canvas,
          "SEED",
          figures.start().append(stage.outing.recipe().seed()),
          MARGIN,
          MARGIN,
          Math.max(
              190,
              90
                  + canvas.measure(
                      canvas.display, figures.start().append(stage.outing.recipe().seed()), 25)),
          Ink.WHITE);
      return;
    }
    readout(canvas, "SCORE", figures.points(run.score()), MARGIN, MARGIN, 220, Ink.GOLD);
    double middle = canvas.width / 2;
    canvas.headline(
        figures.start().append((int) Math.ceil(run.timeLeft())),
        76,
        middle,
        MARGIN + 32,
        Canvas.CENTRE,
        run.timeLeft() < LOW_TIME ? Ink.RED : Ink.GOLD);
    canvas.slab(middle - 90, MARGIN + 74, 180, 8, Ink.HUD_PANEL);
    canvas.slab(middle - 90, MARGIN + 74, 180 * run.stageShare(), 8, Ink.WHITE);
  }

  private void drawRace(Canvas canvas, Race race, Timing timing) {
    double right = canvas.width - MARGIN - 220;
    double y = MARGIN;
    if (race.entrants().size() > 1) {
      canvas.headline(
          figures.place(race.position(timing)), 68, MARGIN + 4, y + 28, Canvas.LEFT, Ink.GOLD);
      double end =
          MARGIN + 14 + canvas.measure(canvas.display, figures.place(race.position(timing)), 68);
      canvas.headline(
          figures.start().append("/ ").append(race.entrants().size()),
          28,
          end,
          y + 42,
          Canvas.LEFT,
          Ink.WHITE);
      y += 70;
    }
    Road road = stage.scene.road();
    if (road.closed()) {
      StringBuilder lap = figures.start().append(Math.min(race.laps(), timing.lapsDone() + 1));
      readout(
          canvas,
          "LAP",
          race.laps() == Outing.NO_LAP_LIMIT ? lap : lap.append(" / ").append(race.laps()),
          MARGIN,
          y,
          160,
          Ink.WHITE);
    } else {
      readout(
          canvas,
          "TO GO",
          figures.distance(road.length() - car.distance(), game.settings().isOn(Setting.MILES)),
          MARGIN,
          y,
          200,
          Ink.WHITE);
    }
    readout(canvas, "TIME", figures.time(timing.running()), right, MARGIN, 220, Ink.WHITE);
    readout(
        canvas,
        "BEST",
        figures.time(Math.min(oldBest, timing.bestLap())),
        right - 9,
        MARGIN + 44,
        220,
        Ink.GOLD);
  }

  private void drawMap(Canvas canvas, TrackMap map) {
    double top = canvas.height - MARGIN - MAP;
    canvas.picture(map.sprite, MARGIN, top, MAP, MAP, Ink.WHITE);
    List<Car> cars = stage.session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      drawDot(canvas, map, cars.get(i), top, 11, Liveries.of(cars.get(i)));
    }
    Car ghost = stage.trial == null ? null : stage.trial.ghostCar();
    if (ghost != null) {
      drawDot(canvas, map, ghost, top, 13, Ink.CYAN);
    }
    drawDot(canvas, map, car, top, 19, Liveries.of(car));
  }

  private static void drawDot(
      Canvas canvas, TrackMap map, Car shown, double top, double size, int colour) {
    canvas.picture(
        DOT,
        MARGIN + MAP * map.across(shown.distance()) - size / 2,
        top + MAP * map.down(shown.distance()) - size / 2,
        size,
        size,
        colour);
  }

  private void drawDials(Canvas canvas, boolean miles) {
    double right = canvas.width - MARGIN;
    double bottom = canvas.height - MARGIN;
    int gear = Gearbox.gear(car);
    double revs = Math.min(1, Gearbox.revs(car) / Gearbox.RED_LINE);
    canvas.slab(right - 218, bottom - 103, 234, 78, Ink.HUD_PANEL);
    canvas.text(
        canvas.display,
        figures.speed(car.speed(), miles),
        66,
        right - 72,
        bottom - 68,
        Canvas.RIGHT,
        Ink.WHITE);
    canvas.text(
        canvas.body, miles ? "mph" : "km/h", 18, right - 62, bottom - 52, Canvas.LEFT, Ink.WHITE);
    canvas.text(canvas.body, "GEAR", 12, right - 57, bottom - 80, Canvas.LEFT, Ink.MUTED);
    canvas.text(
        canvas.display,
        gear == 0 ? "R" : figures.start().append(gear),
        24,
        right - 22,
        bottom - 84,
        Canvas.LEFT,
        Ink.GOLD);
    canvas.box(
        right - 202,
        bottom - 36,
        190 * revs,
        3,
        Colours.mix(Ink.GOLD, Ink.PINK, smoothstep(0.75, 1, revs)));
    canvas.slab(right - 220, bottom - 21, 218, 21, Ink.HUD_PANEL);
    if (car.boost() > 0) {
      canvas.slab(
          right - 220,
          bottom - 21,
          218 * car.boost(),
          21,
          car.isBoosting() ? Ink.PINK : 0xff1c9ee8);
    }
    canvas.text(
        canvas.display,
        car.draft() > 0.4 ? "SLIPSTREAM" : "BOOST",
        14,
        right - 111,
        bottom - 10.5,
        Canvas.CENTRE,
        car.boost() > 0 ? Ink.WHITE : Ink.MUTED);
  }

  private void drawMessages(Canvas canvas) {
    double opacity = commentary.opacity();
    double middle = canvas.width / 2;
    if (opacity > 0) {
      canvas.headline(
          commentary.headline,
          commentary.counting ? 150 : 60,
          middle,
          canvas.height * 0.25,
          Canvas.CENTRE,
          Colours.withAlpha(commentary.counting ? Ink.GOLD : Ink.WHITE, opacity));
      canvas.headline(
          commentary.detail,
          36,
          middle,
          canvas.height * 0.25 + 56,
          Canvas.CENTRE,
          Colours.withAlpha(commentary.detailColour, opacity));
    }
    if (stage.conditions.seconds() < HELP_SECONDS && car.speed() < 20 && !car.hasDriver()) {
      double helpY = canvas.isNarrow() ? canvas.height * 0.25 + 110 : canvas.height - 26;
      double wide = canvas.measure(canvas.body, help, 18) + 50;
      canvas.slab(middle - wide / 2, helpY - 17, wide, 34, Ink.HUD_PANEL);
      canvas.text(canvas.body, help, 18, middle, helpY, Canvas.CENTRE, Ink.WHITE);
    }
  }
}
