package dev.switchback.game.circuits;

import dev.switchback.game.free.JourneyMode;
import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.PlayMode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.Medals;
import dev.switchback.game.play.Themes;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.screen.CarCard;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.SettingsColumn;
import dev.switchback.game.screen.SetupLayout;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.VerifiedGhost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices before a start on a circuit: the mode, the cars, the rules and the look. */
final class RaceSetupScreen implements Screen {
  /** The modes on offer, with what decides the rows of their menus. */
  private enum Kind {
    CRUISE(PlayMode.RACE, 1, false, "As a public road, among traffic and with no clock"),
    RACE(PlayMode.RACE, 1, true, ""),
    TIME_TRIAL(
        PlayMode.TIME_TRIAL,
        1,
        false,
        "Race the ghost of your best lap, or of the lap that wins a medal"),
    TWO_PLAYERS(
        PlayMode.TWO_PLAYERS,
        2,
        true,
        "Each player has a set of keys and a gamepad. With only one gamepad, player 2 has it");

    /** What is stored as the player's last choice of mode. */
    final PlayMode remembered;

    final int players;
    final boolean hasRivals;
    final String hint;

    Kind(PlayMode remembered, int players, boolean hasRivals, String hint) {
      this.remembered = remembered;
      this.players = players;
      this.hasRivals = hasRivals;
      this.hint = hint;
    }
  }

  private static final int MAX_ROWS = 11;
  private static final List<String> TIMES =
      List.of("As it comes", "Dawn", "Noon", "Sunset", "Night");

  /** The hour of each of {@link #TIMES} after the first. */
  private static final List<Double> HOURS = List.of(6.3, 12.0, 18.4, 22.0);

  private static final List<Weather> WEATHERS = List.of(Weather.values());

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final Themes themes;
  private final Medals medals;
  private final CircuitCard card;
  private final CarCard carCard;
  private final Circuit circuit;
  private @Nullable VerifiedGhost sharedLap;
  private Kind kind;

  /** The choice of ghost: 0 for the shared lap or the player's own, and then one for each medal. */
  private int ghost;

  private int theme;
  private int time;
  private int weather;

  RaceSetupScreen(CircuitMenus menus, Screen previous, Circuit circuit) {
    this.previous = previous;
    this.circuit = circuit;
    navigator = menus.navigator;
    settings = navigator.settings();
    themes = navigator.resources().themes();
    medals = navigator.resources().medals();
    card = menus.card;
    carCard = new CarCard(navigator.resources());
    theme = Theme.ALL.indexOf(circuit.theme);
    kind =
        switch (PlayMode.last(navigator.resources().saves())) {
          case TIME_TRIAL -> Kind.TIME_TRIAL;
          case TWO_PLAYERS -> Kind.TWO_PLAYERS;
          default -> circuit.publicRoad ? Kind.CRUISE : Kind.RACE;
        };
  }

  /** Selects a time trial against a shared lap, and returns this screen. */
  RaceSetupScreen against(VerifiedGhost shared) {
    sharedLap = shared;
    kind = Kind.TIME_TRIAL;
    return this;
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    boolean narrow = canvas.isNarrow();
    String title =
        kind == Kind.RACE && !circuit.track.closed() ? "Sprint" : NumberText.title(kind.name());
    SetupLayout layout = SetupLayout.of(ui, settings, title, narrow ? 900 : 590, MAX_ROWS);
    if (layout.menu().button("Start")) {
      navigator.playWhenReady(chosen());
    }
    showRules(layout.menu());
    // The menu for two players has no room for this row.
    if (!circuit.notes.isEmpty()
        && kind.players == 1
        && layout.menu().button("Notes on the file")) {
      navigator.show(new NotesScreen(navigator, this, circuit));
    }
    double high = narrow ? 112 : 200;
    canvas.box(layout.cardX(), layout.cardY(), CarCard.WIDE, high, UiColours.PANEL);
    card.draw(ui, circuit, true, layout.cardX(), layout.cardY(), CarCard.WIDE, high);
    if (layout.menu().back("Back")) {
      navigator.show(previous);
    }
    carCard.draw(
        canvas, layout.cardX(), layout.cardY() + high + 10, narrow ? 150 : CarCard.FULL_HEIGHT);
    Screen.hint(
        canvas,
        sharedLap != null && ghost == 0
            ? "Against a shared ghost of "
                + new NumberText().time(sharedLap.ghost.seconds)
                + (sharedLap.ghost.rules == Rules.CURRENT
                    ? ""
                    : ", under rules " + sharedLap.ghost.rules.number)
            : kind.hint);
  }

  private void showRules(SettingsColumn menu) {
    List<Kind> kinds =
        Stream.of(Kind.values())
            .filter(each -> each != Kind.CRUISE || circuit.isFromFile())
            .toList();
    Kind before = kind;
    kind = kinds.get(menu.choice("Mode", Column.titles(kinds), kinds.indexOf(kind)));
    if (kind != before) {
      kind.remembered.remember(settings);
    }
    carCard.offer(menu, kind.players > 1 ? "Player 1" : "Car", 0);
    if (kind.players > 1) {
      carCard.offer(menu, "Player 2", 1);
    }
    if (circuit.track.closed() && kind != Kind.CRUISE) {
      menu.setting("Laps", Setting.LAPS, 1, "");
    }
    if (kind.hasRivals) {
      menu.setting("Rivals", Setting.RIVALS, 1, "");
      menu.setting("Their skill", Setting.SKILL, Column.titles(DriverSkill.ALL));
    } else if (kind == Kind.TIME_TRIAL) {
      List<String> ghosts = new ArrayList<>(Column.titles(Medal.ALL));
      ghosts.add(0, sharedLap == null ? "Your best" : "Shared");
      ghost = menu.choice("Ghost", ghosts, ghost);
    }
    theme = menu.choice("Landscape", Theme.ALL.stream().map(NumberText::title).toList(), theme);
    time = menu.choice("Time of day", TIMES, time);
    weather = menu.choice("Weather", Column.titles(WEATHERS), weather);
  }

  /** Captures the choices as they are now. The supplier is slow, and runs on another thread. */
  private Supplier<Setup> chosen() {
    Look look =
        new Look(
            Theme.ALL.get(theme).equals(circuit.theme) ? null : themes.named(Theme.ALL.get(theme)),
            time == 0 ? null : HOURS.get(time - 1),
            WEATHERS.get(weather));
    int laps = settings.get().get(Setting.LAPS);
    int players = kind.players;
    VerifiedGhost shared = sharedLap;
    Medal medal = ghost == 0 ? null : Medal.ALL.get(ghost - 1);
    return switch (kind) {
      case CRUISE -> () -> JourneyMode.on(circuit, look);
      case RACE, TWO_PLAYERS -> () -> RaceMode.on(circuit, look, laps, players);
      case TIME_TRIAL ->
          () ->
              medal == null
                  ? TimeTrialMode.on(circuit, look, laps, shared)
                  : TimeTrialMode.forMedal(
                      circuit, look, laps, medal, medals.ghost(circuit, medal));
    };
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(Code.of(circuit));
  }
}
