package dev.switchback.game.cups;

import static dev.switchback.support.Maths.wrap;

import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;

/** The hall in which trophies are given: spotlights, a crowd with cameras, and confetti. */
final class PodiumHall {
  private static final int WALL_COLOUR = 0xff0b0e30;
  private static final int FLOOR_COLOUR = 0xff141a4c;

  private static final double BEAM_SPACING = 260;
  private static final double FLASH_SPACING = 70;
  private static final double CONFETTI_SPACING = 8;

  private static final double CROWD_WIDE = 640;
  private static final double CROWD_HIGH = 120;

  private PodiumHall() {}

  /** Fills the view with the hall, lit in a colour. */
  static void draw(Canvas canvas, double floor, int colour, double seconds) {
    canvas.box(0, 0, canvas.width, canvas.height, WALL_COLOUR);
    canvas.stretch(Art.FADE, 0, 0, canvas.width, floor, Colours.mix(0xff3a2c9c, colour, 0.3));
    int beams = (int) Math.ceil(canvas.width / BEAM_SPACING / 2);
    for (int beam = -beams; beam < beams; beam++) {
      double x = canvas.width / 2 + (beam + 0.5) * BEAM_SPACING;
      double pulse = 0.2 + 0.08 * Maths.sin(1.3 * seconds + 2 * beam);
      canvas.stretch(
          CupArt.BEAM,
          x - 170,
          0,
          340,
          floor,
          Colours.withAlpha(beam % 2 == 0 ? colour : UiColours.CYAN, pulse));
    }
    for (int tier = 2; tier >= 0; tier--) {
      drawTier(
          canvas,
          tier,
          floor - 62 * tier,
          Colours.mix(0xff121650, 0xff4a42ac, tier / 2.4),
          seconds);
    }
    drawFlashes(canvas, floor - 210, seconds);
    canvas.box(0, floor, canvas.width, canvas.height - floor, FLOOR_COLOUR);
    canvas.stretch(Art.FADE, 0, floor, canvas.width, canvas.height - floor, WALL_COLOUR);
    canvas.box(0, floor, canvas.width, 3, colour);
  }

  private static void drawTier(Canvas canvas, int tier, double foot, int colour, double seconds) {
    double bob = 3 + 3 * Maths.sin(5 * seconds + 2 * tier);
    for (double x = -230.0 * tier; x < canvas.width; x += CROWD_WIDE) {
      canvas.stretch(CupArt.CROWD, x, foot - CROWD_HIGH + bob, CROWD_WIDE, CROWD_HIGH, colour);
    }
  }

  private static void drawFlashes(Canvas canvas, double top, double seconds) {
    for (int camera = 0; camera < canvas.width / FLASH_SPACING; camera++) {
      double since = wrap(seconds * 0.4 + Hash.unit(1, camera), 1) * 8;
      if (since < 1) {
        double x = (camera + Hash.unit(2, camera)) * FLASH_SPACING;
        double y = top + 150 * Hash.unit(3, camera);
        canvas.picture(
            Art.GLOW, x - 20, y - 20, 40, 40, Colours.withAlpha(UiColours.WHITE, 1 - since));
      }
    }
  }

  /** Draws confetti at a time after it began to fall from above the view. */
  static void drawConfetti(Canvas canvas, double seconds) {
    for (int piece = 0; piece < canvas.width / CONFETTI_SPACING; piece++) {
      double fallen =
          seconds * (110 + 90 * Hash.unit(4, piece)) - canvas.height * Hash.unit(5, piece);
      if (fallen > 0) {
        double turn = seconds * (3 + 4 * Hash.unit(6, piece)) + piece;
        double high = 2 + 9 * Math.abs(Maths.sin(turn));
        canvas.slab(
            piece * CONFETTI_SPACING + 22 * Maths.sin(0.4 * turn),
            wrap(fallen, canvas.height + 20) - 10 - high / 2,
            11,
            high,
            Art.CONFETTI_COLOURS.get(piece % Art.CONFETTI_COLOURS.size()));
      }
    }
  }
}
