package dev.switchback.game.hud;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.play.Drive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;

/** The rear-view mirror, which hangs from the middle of the top of a player's view. */
final class MirrorPanel {
  static final Sprite HOUSING = Sprite.decode("mirror", Assets.bytes("assets/ui/mirror.svg"), 345);

  /** The housing's size, and the glass's place in it. The glass reaches a little under the rim. */
  private static final double WIDE = 345, HIGH = 124, RIM = 6, GLASS_TOP = 28;

  /** What it leaves on each side for the readouts; in a narrow view it shrinks to do so. */
  private static final double BESIDE = Readouts.MARGIN + Readouts.WIDE + 8;

  private MirrorPanel() {}

  static double wide(Canvas canvas) {
    return clamp(canvas.width - 2 * BESIDE, 0, WIDE);
  }

  static double high(Canvas canvas) {
    return wide(canvas) * HIGH / WIDE;
  }

  static void draw(Canvas canvas, HudLayout layout, Drive drive, int player) {
    double scale = wide(canvas) / WIDE;
    double left = (canvas.width - wide(canvas)) / 2;
    layout.take(left, 0, wide(canvas), high(canvas));
    canvas.inset(
        drive.projectMirror(
            player,
            canvas.pixels(scale * (WIDE - 2 * RIM)),
            canvas.pixels(scale * (HIGH - GLASS_TOP - RIM))),
        left + scale * RIM,
        scale * GLASS_TOP);
    canvas.picture(HOUSING, left, 0, wide(canvas), high(canvas), Ink.WHITE);
  }
}
