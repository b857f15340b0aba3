package dev.switchback.game.cups;

import static dev.switchback.support.Maths.wrap;

import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;

/** The hall in which trophies are given: spotlights, a crowd with cameras, and confetti. */
final class Stage {
  private static final int NIGHT = 0xff0b0e30, FLOOR = 0xff141a4c;

  /** Units of width for each spotlight, camera and piece of confetti. */
  private static final double BEAM_SPACING = 260, FLASH_SPACING = 70, PAPER_SPACING = 8;

  private static final double CROWD_WIDE = 640, CROWD_HIGH = 120;

  private Stage() {}

  /** Fills the view with the hall, lit in a colour. */
  static void drawHall(Canvas canvas, double floor, int colour, double seconds) {
    canvas.box(0, 0, canvas.width, canvas.height, NIGHT);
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
          Colours.withAlpha(beam % 2 == 0 ? colour : Ink.CYAN, pulse));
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
    canvas.box(0, floor, canvas.width, canvas.height - floor, FLOOR);
    canvas.stretch(Art.FADE, 0, floor, canvas.width, canvas.height - floor, NIGHT);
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
        canvas.picture(Art.GLOW, x - 20, y - 20, 40, 40, Colours.withAlpha(Ink.WHITE, 1 - since));
      }
    }
  }

  /** Paper that began to fall from above the view so many seconds ago. */
  static void drawConfetti(Canvas canvas, double seconds) {
    for (int paper = 0; paper < canvas.width / PAPER_SPACING; paper++) {
      double fallen =
          seconds * (110 + 90 * Hash.unit(4, paper)) - canvas.height * Hash.unit(5, paper);
      if (fallen > 0) {
        double turn = seconds * (3 + 4 * Hash.unit(6, paper)) + paper;
        double high = 2 + 9 * Math.abs(Maths.sin(turn));
        canvas.slab(
            paper * PAPER_SPACING + 22 * Maths.sin(0.4 * turn),
            wrap(fallen, canvas.height + 20) - 10 - high / 2,
            11,
            high,
            Art.CONFETTI_COLOURS.get(paper % Art.CONFETTI_COLOURS.size()));
      }
    }
  }
}
