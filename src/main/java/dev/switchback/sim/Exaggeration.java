package dev.switchback.sim;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Road;

/**
 * Chooses how much to heighten a road's hills: a gentle road's a lot, and a real pass's hardly.
 * Cars jump the hills that are shown, so this is part of rules 2.
 */
public final class Exaggeration {
  /**
   * The root mean square of the gradient as it should look: that of the crests and dips alone, and
   * the most for the whole, long climbs included.
   */
  private static final double ROLLING = 0.125, STEEPEST = 0.195;

  /** A long climb is what is left of the gradient over this many metres each way. */
  private static final double LONG = 300;

  private static final double MOST = 4.8;

  /** So many gradients are taken, each over so many metres, along at most the third figure. */
  private static final int SAMPLES = 400;

  private static final double BASE = 20, SURVEYED = 21_600;

  private Exaggeration() {}

  public static double of(Road road) {
    double length = Double.isFinite(road.length()) ? road.length() : SURVEYED;
    double whole = 0;
    double rolling = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double at = length * i / SAMPLES;
      double gradient = (road.height(at + BASE) - road.height(at)) / BASE;
      double climb = (road.height(at + LONG) - road.height(at - LONG)) / (2 * LONG);
      whole += gradient * gradient;
      rolling += (gradient - climb) * (gradient - climb);
    }
    return clamp(
        Math.min(ROLLING / Math.sqrt(rolling / SAMPLES), STEEPEST / Math.sqrt(whole / SAMPLES)),
        1,
        MOST);
  }
}
