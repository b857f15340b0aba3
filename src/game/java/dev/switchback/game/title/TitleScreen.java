package dev.switchback.game.title;

import dev.switchback.game.circuits.CircuitMenus;
import dev.switchback.game.cups.CupMenus;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.endless.RunSetupScreen;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.PlayMode;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.settings.SettingsScreen;
import dev.switchback.game.tour.GrandTourMode;
import dev.switchback.game.tour.TourSetup;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.scene.Sprite;
import java.util.List;
import java.util.stream.Stream;

/** The first page, over a road that drives itself. */
public final class TitleScreen implements Screen {
  private static final Sprite LOGO = Art.svg("logo", 900);
  private static final List<String> HINTS =
      Stream.concat(
              PlayMode.MENU.stream().map(mode -> mode.hint),
              Stream.of(
                  "Today's road, the garage, codes and replays", "Sound, picture and keys", ""))
          .toList();

  private static final double WIDE = 350;

  /** "Settings" shares the last row with "More" and "Quit". */
  private static final double SETTINGS_WIDE = 136;

  private final Navigator navigator;
  private final CircuitMenus circuits;
  private final CupMenus cups;

  public TitleScreen(Navigator navigator, CircuitMenus circuits, CupMenus cups) {
    this.navigator = navigator;
    this.circuits = circuits;
    this.cups = cups;
  }

  /** The focus starts on the mode that was last chosen. */
  public int firstFocus() {
    return PlayMode.MENU.indexOf(PlayMode.last(navigator.resources().saves()));
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    double logoWide = Math.min(820, canvas.width - 60);
    canvas.picture(
        LOGO,
        (canvas.width - logoWide) / 2,
        canvas.height * 0.07,
        logoWide,
        logoWide / LOGO.aspect(),
        UiColours.WHITE);
    double left = canvas.isNarrow() ? (canvas.width - WIDE) / 2 : canvas.width / 2 - 580;
    double modesHigh = PlayMode.MENU.size() * Widgets.PITCH;
    double top = canvas.isNarrow() ? canvas.height * 0.07 + 190 : canvas.height - 110 - modesHigh;
    Column menu = new Column(ui, left, top, WIDE);
    for (PlayMode mode : PlayMode.MENU) {
      if (menu.button(
          mode == PlayMode.GRAND_TOUR
              ? GrandTourMode.CONTEST.name()
              : NumberText.title(mode.name()))) {
        mode.remember(navigator.settings());
        open(mode);
      }
    }
    showLastRow(ui, left, top + modesHigh + 8);
    if (ui.take(InputEvent.Kind.BACK)) {
      ui.focusOn(HINTS.size() - 1);
    }
    canvas.box(0, canvas.height - 40, canvas.width, 40, UiColours.HUD_PANEL);
    Screen.hint(canvas, HINTS.get(Math.min(ui.focus(), HINTS.size() - 1)));
  }

  private void open(PlayMode mode) {
    switch (mode) {
      case GRAND_TOUR -> navigator.show(TourSetup.screen(navigator, this, Seeds.draw()));
      case ARCADE -> navigator.show(new RunSetupScreen(navigator, this, ArcadeMode.CONTEST));
      case CRUISE -> navigator.show(new RunSetupScreen(navigator, this, CruiseMode.CONTEST));
      case RACE, TIME_TRIAL, TWO_PLAYERS -> circuits.showPresets();
      case CUPS -> cups.showCups();
    }
  }

  private void showLastRow(Widgets ui, double left, double y) {
    double each = (WIDE - SETTINGS_WIDE) / 2;
    if (ui.button("More", left, y, each)) {
      navigator.show(new MoreScreen(navigator, cups));
    }
    if (ui.button("Settings", left + each, y, SETTINGS_WIDE)) {
      navigator.show(new SettingsScreen(navigator, this));
    }
    if (ui.button("Quit", left + each + SETTINGS_WIDE, y, each)) {
      navigator.quit();
    }
  }
}
