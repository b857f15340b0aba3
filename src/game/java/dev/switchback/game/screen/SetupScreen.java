package dev.switchback.game.screen;

import dev.switchback.game.Game;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Mode;
import dev.switchback.game.play.Outing;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.CarPicture;
import dev.switchback.game.view.Liveries;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Ghost;
import dev.switchback.sim.driver.Skill;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The choices before a start: the car, and a seed or the rules of a race. */
public final class SetupScreen implements Screen {
  private static final double WIDE = 440, PANEL_WIDE = 520;
  private static final int SEED_ROW = 2;
  private static final List<Mode> RACES = List.of(Mode.RACE, Mode.TIME_TRIAL, Mode.TWO_PLAYERS);
  private static final List<String> TIMES =
      List.of("As it comes", "Dawn", "Noon", "Sunset", "Night");
  private static final List<Double> HOURS = List.of(6.3, 12.0, 18.4, 22.0);
  private static final Map<CarType, String> CHARACTERS =
      Map.of(
          CarType.COMET,
          "Quick everywhere",
          CarType.VIXEN,
          "Light, and glued to the road",
          CarType.BRUTE,
          "Fastest in a line; drift it round");

  private final Screen previous;
  private final @Nullable Circuit circuit;
  private final @Nullable Ghost ghost;
  private Mode mode;
  private long seed = Outing.drawSeed();
  private int theme;
  private int time;
  private int weather;

  /** For a run on an endless road. */
  SetupScreen(Screen previous, Mode mode) {
    this.previous = previous;
    this.mode = mode;
    circuit = null;
    ghost = null;
  }

  /** For a race or, given a shared ghost, a time trial against it. */
  public SetupScreen(Screen previous, Circuit circuit, @Nullable Ghost ghost) {
    this.previous = previous;
    this.circuit = circuit;
    this.ghost = ghost;
    theme = Theme.BUILT_IN.indexOf(circuit.theme);
    mode = ghost == null ? Mode.RACE : Mode.TIME_TRIAL;
  }

  @Override
  public void show(Game game, Widgets ui) {
    Canvas canvas = ui.canvas;
    boolean narrow = canvas.isNarrow();
    double top =
        Screen.page(
            canvas,
            mode == Mode.RACE && circuit != null && !circuit.track.closed()
                ? "Sprint"
                : Figures.title(mode.name()),
            circuit == null ? (narrow ? 560 : 400) : narrow ? 900 : 590);
    double panelX = narrow ? (canvas.width - PANEL_WIDE) / 2 : canvas.width / 2 - 10;
    double panelY = narrow ? top + (circuit == null ? 4 : 11) * Widgets.PITCH : top;
    Column menu =
        new Column(
            game, ui, narrow ? (canvas.width - WIDE) / 2 : canvas.width / 2 - WIDE - 50, top, WIDE);
    if (menu.button("Start")) {
      game.play(outing(game));
    }
    if (circuit == null) {
      menu.setting("Car", Setting.CAR, Column.titles(CarType.values()));
      seed = menu.seed(seed);
      if (ui.focus() == SEED_ROW && ui.take(Gesture.Kind.CONFIRM)) {
        ui.focusOn(0);
      }
    } else {
      showRules(menu, circuit);
      double high = narrow ? 112 : 200;
      canvas.box(panelX, panelY, PANEL_WIDE, high, Ink.PANEL);
      if (CircuitCard.draw(game, ui, circuit, panelX, panelY, PANEL_WIDE, high)
          || ui.take(Gesture.Kind.FAVOURITE)) {
        game.catalogue.toggleFavourite(circuit);
      }
      panelY += high + 10;
    }
    if (menu.back("Back")) {
      game.show(previous);
    }
    showCar(game, canvas, panelX, panelY, narrow && circuit != null ? 150 : 322);
    Screen.hint(
        canvas,
        ghost != null
            ? "Against a shared ghost of " + new Figures().time(ghost.seconds)
            : circuit == null
                ? "Type a seed to drive a friend's road"
                : mode == Mode.TWO_PLAYERS
                    ? "Player 1 has the first set of keys; player 2 has the second, and the first gamepad"
                    : "");
  }

  private void showRules(Column menu, Circuit chosen) {
    mode =
        RACES.get(
            menu.choice(
                "Mode",
                RACES.stream().map(race -> Figures.title(race.name())).toList(),
                RACES.indexOf(mode)));
    menu.setting(
        mode == Mode.TWO_PLAYERS ? "Player 1" : "Car",
        Setting.CAR,
        Column.titles(CarType.values()));
    if (mode == Mode.TWO_PLAYERS) {
      menu.setting("Player 2", Setting.SECOND_CAR, Column.titles(CarType.values()));
    }
    if (chosen.track.closed()) {
      menu.setting("Laps", Setting.LAPS, 1, "");
    }
    if (mode != Mode.TIME_TRIAL) {
      menu.setting("Rivals", Setting.RIVALS, 1, "");
      menu.setting("Their skill", Setting.SKILL, Column.titles(Skill.values()));
    }
    theme = menu.choice("Landscape", Theme.BUILT_IN.stream().map(Figures::title).toList(), theme);
    time = menu.choice("Time of day", TIMES, time);
    weather = menu.choice("Weather", Column.titles(Weather.values()), weather);
  }

  private Outing outing(Game game) {
    Look look =
        new Look(
            game.themes.named(Theme.BUILT_IN.get(theme)),
            time == 0 ? null : HOURS.get(time - 1),
            List.of(Weather.values()).get(weather));
    return circuit == null
        ? Outing.endless(mode, seed)
        : Outing.on(circuit, mode, look, game.settings().get(Setting.LAPS), ghost);
  }

  private static void showCar(Game game, Canvas canvas, double x, double y, double high) {
    CarType type = CarType.ALL.get(game.settings().get(Setting.CAR));
    CarPicture picture = game.art.showroom(type);
    canvas.box(x, y, PANEL_WIDE, high, Ink.PANEL);
    double end =
        canvas.text(
            canvas.display, Figures.title(type.name()), 28, x + 16, y + 26, Canvas.LEFT, Ink.WHITE);
    canvas.text(
        canvas.body,
        CHARACTERS.getOrDefault(type, ""),
        17,
        end + 14,
        y + 30,
        Canvas.LEFT,
        Ink.MUTED);
    canvas.picture(
        picture.paint, x + 30, y + 48, PANEL_WIDE - 60, high - 106, Liveries.ofPlayer(type));
    canvas.picture(picture.trim, x + 30, y + 48, PANEL_WIDE - 60, high - 106, Ink.WHITE);
    bar(canvas, "Speed", (type.topSpeed - 55) / 32, x + 16, y + high - 40);
    bar(canvas, "Acceleration", (type.acceleration - 9) / 6, x + 184, y + high - 40);
    bar(canvas, "Grip", (type.grip - 14) / 13, x + 352, y + high - 40);
  }

  private static void bar(Canvas canvas, String label, double share, double x, double y) {
    canvas.text(canvas.body, label, 15, x, y, Canvas.LEFT, Ink.MUTED);
    canvas.slab(x, y + 13, 152, 11, Ink.FAINT);
    canvas.slab(x, y + 13, 152 * share, 11, Ink.GOLD);
  }
}
