package dev.switchback.game.driving;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;

/** Paper that is shot up from a view's lower corners, and flutters down. */
final class Confetti {
  private static final int PIECES = 220;

  /** The time from shooting the first piece to shooting the last. */
  private static final double VOLLEY_SECONDS = 1.1;

  /** The time constant of the drag that slows a piece. */
  private static final double DRAG_SECONDS = 0.3;

  /** The speed at which the furthest piece falls, in view heights a second. */
  private static final double SLOWEST_FALL = 0.14;

  /** The speed at which the nearest piece falls, in view heights a second. */
  private static final double FASTEST_FALL = 0.28;

  private static final double LARGEST_SIDE = 17;

  private Confetti() {}

  /** Draws it at a time after the first shot. Pieces outside the view are skipped. */
  static void draw(Canvas canvas, double seconds) {
    for (int piece = 0; piece < PIECES; piece++) {
      double age = seconds - VOLLEY_SECONDS * Hash.unit(1, piece) * Hash.unit(2, piece);
      double flown = 1 - Math.exp(-Math.max(0, age) / DRAG_SECONDS);
      double nearness = Hash.unit(3, piece);
      double turn = age * lerp(5, 11, Hash.unit(4, piece)) + piece;
      double inward = 0.54 * Hash.unit(5, piece) * flown * canvas.width;
      double up =
          lerp(0.5, 1.55, Hash.unit(6, piece)) * flown
              - age * lerp(SLOWEST_FALL, FASTEST_FALL, nearness);
      double size = LARGEST_SIDE * lerp(0.5, 1, nearness);
      double x = (piece % 2 == 0 ? inward : canvas.width - inward) + 18 * Maths.sin(0.4 * turn);
      double y = canvas.height * (1 - up);
      if (age > 0 && x > 0 && x + size < canvas.width && y > 0 && y + size < canvas.height) {
        double face = Math.abs(Maths.sin(turn));
        int colour = Art.CONFETTI_COLOURS.get(piece % Art.CONFETTI_COLOURS.size());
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
