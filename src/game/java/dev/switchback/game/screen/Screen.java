package dev.switchback.game.screen;

import dev.switchback.game.mode.Code;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import java.util.Optional;

/**
 * One page of the game. Screens give all positions and sizes in the units of the {@link Canvas},
 * and colours as ARGB.
 */
public interface Screen {
  /** Draws the page and answers the player, once a frame. */
  void show(Widgets ui);

  /** Lets time pass. By default the drive behind the page runs on. */
  default void advance(GameDrive drive, long nanos) {
    drive.advance(nanos, () -> {}, () -> {});
  }

  /**
   * Whether the player is driving, in which case the pointer is hidden and no menu takes the keys.
   */
  default boolean isDriving() {
    return false;
  }

  /** Whether it shows the game's notices among a HUD's messages, and not at the window's foot. */
  default boolean hasHud() {
    return isDriving();
  }

  /** Called when the radio moves to a station. */
  default void tuned(Radio.Station station) {}

  /** The code of the road that the page is about, to be offered in its corner. */
  default Optional<Code> code() {
    return Optional.empty();
  }

  /** Darkens the view and draws the page's title. Returns the y at which the body begins. */
  static double page(Canvas canvas, String title, double bodyHeight) {
    canvas.box(0, 0, canvas.width, canvas.height, UiColours.VEIL);
    double top = Math.max(92, (canvas.height - bodyHeight) / 2 + 34);
    canvas.headline(
        canvas.fit(canvas.display, title, 48, canvas.width - 80),
        48,
        canvas.width / 2,
        top - 50,
        Canvas.CENTRE,
        UiColours.WHITE);
    canvas.slab(canvas.width / 2 - 50, top - 20, 100, 5, UiColours.GOLD);
    return top;
  }

  /** The width of a body that fills the page. */
  static double fullWide(Canvas canvas) {
    return canvas.isNarrow() ? 730 : 1220;
  }

  /** Draws a line of help at the foot of the page. */
  static void hint(Canvas canvas, String text) {
    canvas.text(
        canvas.body,
        canvas.fit(canvas.body, text, 17, canvas.width - 30),
        17,
        canvas.width / 2,
        canvas.height - 20,
        Canvas.CENTRE,
        UiColours.MUTED);
  }
}
