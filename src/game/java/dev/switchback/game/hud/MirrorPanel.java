package dev.switchback.game.hud;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;

/** The rear-view mirror, which hangs from the middle of the top of a player's view. */
final class MirrorPanel {
  static final Sprite HOUSING = Sprite.decode("mirror", Assets.bytes("assets/ui/mirror.svg"), 345);

  private static final double HOUSING_WIDTH = 345;
  private static final double HOUSING_HEIGHT = 124;

  /** From the housing's sides and bottom to the glass, which reaches a little under the rim. */
  private static final double GLASS_INSET = 6;

  private static final double GLASS_TOP = 28;

  /** What it leaves on each side for the readouts; in a narrow view it shrinks to do so. */
  private static final double SIDE_CLEARANCE = Readouts.MARGIN + Readouts.WIDE + 8;

  private MirrorPanel() {}

  static double wide(Canvas canvas) {
    return clamp(canvas.width - 2 * SIDE_CLEARANCE, 0, HOUSING_WIDTH);
  }

  static double high(Canvas canvas) {
    return wide(canvas) * HOUSING_HEIGHT / HOUSING_WIDTH;
  }

  static void draw(Canvas canvas, HudLayout layout, GameDrive drive, int player) {
    double scale = wide(canvas) / HOUSING_WIDTH;
    double left = (canvas.width - wide(canvas)) / 2;
    layout.take(left, 0, wide(canvas), high(canvas));
    canvas.inset(
        drive.projectMirror(
            player,
            canvas.pixels(scale * (HOUSING_WIDTH - 2 * GLASS_INSET)),
            canvas.pixels(scale * (HOUSING_HEIGHT - GLASS_TOP - GLASS_INSET))),
        left + scale * GLASS_INSET,
        scale * GLASS_TOP);
    canvas.picture(HOUSING, left, 0, wide(canvas), high(canvas), UiColours.WHITE);
  }
}
