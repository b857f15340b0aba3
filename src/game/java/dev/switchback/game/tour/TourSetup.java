package dev.switchback.game.tour;

import dev.switchback.game.endless.RunSetupScreen;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;

/** Makes the screen before a Grand Tour, which shows the map of where the player has been. */
public final class TourSetup {
  private static final double MARGIN = 16;

  private TourSetup() {}

  public static Screen screen(Navigator navigator, Screen previous, long seed) {
    TourMap map = new TourMap(navigator.resources().saves().tours.get());
    Panel boxed =
        (canvas, x, y, wide, high) -> {
          canvas.box(x, y, wide, high, UiColours.PANEL);
          map.draw(canvas, null, x + MARGIN, y + MARGIN, wide - 2 * MARGIN, high - 2 * MARGIN);
        };
    return new RunSetupScreen(navigator, previous, GrandTourMode.CONTEST)
        .onGrandRoad(
            seed,
            boxed,
            "The further right you fork, the harder it gets. Blue is where you have been");
  }
}
