package dev.switchback.game.driving;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;

/** Paper that is shot up from a view's lower corners, and flutters down. */
final class Confetti {
  private static final int PAPERS = 220;

  /** Seconds from the first paper to the last. */
  private static final double VOLLEY = 1.1;

  /** Seconds in which the air takes most of a paper's speed. */
  private static final double DRAG_SECONDS = 0.3;

  /** Heights of the view that a paper falls in a second. */
  private static final double SLOWEST_FALL = 0.14;

  private static final double FASTEST_FALL = 0.28;

  /** The side of the nearest paper. */
  private static final double LARGEST = 17;

  private Confetti() {}

  /** Draws it so many seconds after the first shot. None is drawn outside the view. */
  static void draw(Canvas canvas, double seconds) {
    for (int paper = 0; paper < PAPERS; paper++) {
      double age = seconds - VOLLEY * Hash.unit(1, paper) * Hash.unit(2, paper);
      double flown = 1 - Math.exp(-Math.max(0, age) / DRAG_SECONDS);
      double nearness = Hash.unit(3, paper);
      double turn = age * lerp(5, 11, Hash.unit(4, paper)) + paper;
      double inward = 0.54 * Hash.unit(5, paper) * flown * canvas.width;
      double up =
          lerp(0.5, 1.55, Hash.unit(6, paper)) * flown
              - age * lerp(SLOWEST_FALL, FASTEST_FALL, nearness);
      double size = LARGEST * lerp(0.5, 1, nearness);
      double x = (paper % 2 == 0 ? inward : canvas.width - inward) + 18 * Maths.sin(0.4 * turn);
      double y = canvas.height * (1 - up);
      if (age > 0 && x > 0 && x + size < canvas.width && y > 0 && y + size < canvas.height) {
        double face = Math.abs(Maths.sin(turn));
        int colour = Art.CONFETTI_COLOURS.get(paper % Art.CONFETTI_COLOURS.size());
        canvas.slab(
            x,
            y + size * (1 - face) / 3,
            size * lerp(0.6, 1, Math.abs(Maths.sin(0.7 * turn))),
            1 + 0.7 * size * face,
            Colours.mix(Colours.BLACK, colour, lerp(0.7, 1, face)));
      }
    }
  }
}
