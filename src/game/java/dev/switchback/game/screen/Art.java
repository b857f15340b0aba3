package dev.switchback.game.screen;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.Livery;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.vehicle.VehiclePicture;
import java.util.List;

/** The pictures and small drawings that the screens of several features share. */
public final class Art {
  // White shapes, to be tinted.
  public static final Sprite TICK = svg("tick", 32);
  public static final Sprite GLOW = svg("glow", 128);
  public static final Sprite FADE = svg("fade", 64);
  public static final Sprite LAUREL = svg("laurel", 130);

  public static final List<Integer> CONFETTI_COLOURS =
      List.of(UiColours.GOLD, UiColours.PINK, UiColours.CYAN, UiColours.WHITE, UiColours.GREEN);

  private Art() {}

  /** A picture from {@code assets/ui}, with its longer side in pixels. */
  public static Sprite svg(String name, int side) {
    return Sprite.decode(name, Assets.bytes("assets/ui/" + name + ".svg"), side);
  }

  /** Draws a car at the largest size that fits a box. */
  public static void car(
      Canvas canvas,
      VehiclePicture picture,
      Livery livery,
      double x,
      double y,
      double wide,
      double high) {
    canvas.picture(picture.paint, x, y, wide, high, livery.body());
    if (livery.stripes() != 0) {
      canvas.picture(picture.stripes, x, y, wide, high, livery.stripes());
    }
    canvas.picture(picture.trim, x, y, wide, high, UiColours.WHITE);
  }

  /** Draws a livery's two colours as a slab. */
  public static void swatch(
      Canvas canvas, Livery livery, double x, double y, double wide, double high) {
    canvas.slab(x, y, wide, high, livery.body());
    canvas.slab(
        x + 0.6 * (wide - 0.21 * high), y, 0.12 * wide + 0.21 * high, high, livery.accent());
  }

  /** Claims a card's box, frames it if it has the focus, and says whether it has. */
  public static boolean card(Widgets ui, double x, double y, double wide, double high) {
    boolean focused = ui.area(x, y, wide, high);
    if (focused) {
      ui.canvas.box(x - 4, y - 4, wide + 8, high + 8, UiColours.PINK);
    }
    ui.canvas.box(x, y, wide, high, focused ? UiColours.LIT_PANEL : UiColours.PANEL);
    return focused;
  }
}
