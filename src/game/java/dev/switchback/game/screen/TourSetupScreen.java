package dev.switchback.game.screen;

import dev.switchback.game.input.Gesture;
import dev.switchback.game.mode.GrandTourMode;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.share.Code;
import dev.switchback.game.tour.TourMap;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Widgets;
import java.util.Optional;

/** The choices before a Grand Tour, over the map of where the player has been. */
final class TourSetupScreen implements Screen {
  private static final int MAP_ROWS = 4;
  private static final int ROWS = 4 + MAP_ROWS;
  private static final int SEED_ROW = 2;
  private static final double MAP_MARGIN = 16;

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final CarCard carCard;
  private final TourMap map;
  private long seed;

  TourSetupScreen(
      Navigator navigator,
      Screen previous,
      Store<Settings> settings,
      CarCard carCard,
      TourMap map,
      long seed) {
    this.map = map;
    this.seed = seed;
    this.navigator = navigator;
    this.previous = previous;
    this.settings = settings;
    this.carCard = carCard;
  }

  @Override
  public void show(Widgets ui) {
    double menuHigh = (ROWS - 1) * Widgets.PITCH + Widgets.ROW;
    boolean narrow = ui.canvas.isNarrow();
    double high = menuHigh + (narrow ? CarCard.FULL_HEIGHT : 0);
    SetupLayout layout = SetupLayout.of(ui, settings, GrandTourMode.NAME, high, ROWS);
    SettingsColumn menu = layout.menu();
    if (menu.button("Start")) {
      navigator.play(GrandTourMode.onSeed(seed));
    }
    carCard.offer(menu, "Car", 0);
    seed = menu.seed(seed);
    if (ui.focus() == SEED_ROW && ui.take(Gesture.Kind.CONFIRM)) {
      ui.focusOn(0);
    }
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    menu.panel(MAP_ROWS, this::drawMap);
    carCard.draw(
        ui.canvas, layout.cardX(), layout.cardY(), narrow ? CarCard.FULL_HEIGHT : menuHigh);
    Screen.hint(
        ui.canvas, "The further right you fork, the harder it gets. Blue is where you have been");
  }

  private void drawMap(Canvas canvas, double x, double y, double wide, double high) {
    canvas.box(x, y, wide, high, Ink.PANEL);
    map.draw(
        canvas, null, x + MAP_MARGIN, y + MAP_MARGIN, wide - 2 * MAP_MARGIN, high - 2 * MAP_MARGIN);
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(new Code.Tour(seed));
  }
}
