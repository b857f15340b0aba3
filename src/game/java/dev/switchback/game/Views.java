package dev.switchback.game;

import dev.switchback.game.display.Display;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Insets;
import dev.switchback.game.ui.UiColours;
import dev.switchback.projection.Frame;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Projects each player's view and draws it in their part of the window, at the render scale. */
final class Views {
  /** Half the width of the line between two players' views. */
  private static final int DIVIDER_PIXELS = 2;

  /** A retro picture has about this many pixels along its shorter side. */
  private static final int RETRO_LINES = 240;

  private final List<Frame> frames = new ArrayList<>();

  /** The players whose frames are to be shown with left and right swapped. */
  private final BitSet flipped = new BitSet();

  private final DynamicResolution dynamic = new DynamicResolution();
  private int width, height;
  private int players = 1;

  /** The render scale that the player has set. */
  private int chosenPercent = 100;

  /** The render scale in use. */
  private int percent = 100;

  /** The side of a retro picture's pixels, or 1. The render scale does not apply to one. */
  private int pixel = 1;

  /** Takes the real seconds that the last frame lasted, and the screen's period. */
  void pace(double seconds, double refresh) {
    dynamic.follow(seconds, refresh);
  }

  int percent() {
    return percent;
  }

  void project(GameDrive drive, Settings settings, int pixelsWide, int pixelsHigh) {
    if (!settings.isOn(Setting.AUTO_SCALE)
        || pixelsWide != width
        || pixelsHigh != height
        || settings.get(Setting.RENDER_PERCENT) != chosenPercent) {
      dynamic.reset();
    }
    width = pixelsWide;
    height = pixelsHigh;
    chosenPercent = settings.get(Setting.RENDER_PERCENT);
    boolean retro = settings.isOn(Setting.RETRO);
    pixel = retro ? Math.max(2, Math.round((float) Math.min(width, height) / RETRO_LINES)) : 1;
    percent =
        retro ? 100 : Math.max(Setting.RENDER_PERCENT.low, chosenPercent * dynamic.percent() / 100);
    players = drive.viewers.size();
    frames.clear();
    for (int player = 0; player < players; player++) {
      drive.viewers.get(player).steady = settings.isOn(Setting.REDUCED_MOTION);
      drive.viewers.get(player).retroScale = pixel;
      frames.add(
          drive.project(
              player,
              share(scaled(width), player, isSideBySide()),
              share(scaled(height), player, !isSideBySide())));
      flipped.set(player, drive.viewers.get(player).chase.camera().flipped());
    }
  }

  /**
   * The shorter side of all the views together, at the player's own scale. Sprites that are painted
   * for that need no repainting when dynamic resolution changes the scale.
   */
  int size() {
    return pixel > 1
        ? Math.min(width, height) / pixel
        : Math.min(width, height) * chosenPercent / 100;
  }

  private boolean isSideBySide() {
    return width >= height;
  }

  private int scaled(int pixels) {
    return Math.max(1, pixels * percent / 100);
  }

  private int start(int pixels, int player, boolean split) {
    return split ? pixels * player / players : 0;
  }

  private int share(int pixels, int player, boolean split) {
    return split ? start(pixels, player + 1, true) - start(pixels, player, true) : pixels;
  }

  /** Narrows a canvas to a player's part of the window, and draws the line between the parts. */
  void focus(Canvas canvas, int player) {
    boolean across = isSideBySide();
    canvas.use(
        start(width, player, across),
        start(height, player, !across),
        share(width, player, across),
        share(height, player, !across));
    if (player > 0) {
      double line = canvas.units(DIVIDER_PIXELS);
      canvas.box(
          across ? -line : 0,
          across ? 0 : -line,
          across ? 2 * line : canvas.width,
          across ? canvas.height : 2 * line,
          UiColours.NAVY);
    }
  }

  /** The views that were last projected. */
  List<Frame> frames() {
    return frames;
  }

  /** Draws the views, and then a canvas, which is always at the window's own size. */
  void draw(Canvas canvas, Display display, int framebuffer) {
    display.begin(framebuffer, width, height, scaled(width), scaled(height));
    for (int player = 0; player < frames.size(); player++) {
      int left = start(scaled(width), player, isSideBySide());
      int top = start(scaled(height), player, !isSideBySide());
      display.draw(frames.get(player), left, top, pixel, size());
      if (flipped.get(player) && frames.get(player).hasWorld()) {
        display.flip(
            left,
            top,
            share(scaled(width), player, isSideBySide()),
            share(scaled(height), player, !isSideBySide()));
      }
    }
    display.endViews();
    Insets insets = canvas.insets;
    for (int i = 0; i < insets.size(); i++) {
      display.draw(insets.frame(i), insets.left(i), insets.top(i), pixel, size());
    }
    display.draw(canvas.frame, 0, 0, 1, Math.min(width, height));
    display.end();
  }
}
