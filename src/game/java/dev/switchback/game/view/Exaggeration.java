package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Road;

/** Chooses how much to heighten a road's hills: a gentle road's a lot, and a real pass's hardly. */
public final class Exaggeration {
  /** The root mean square of the gradient as it should look. */
  private static final double SHOWN_GRADIENT = 0.125;

  private static final double MOST = 4.5;

  /** So many gradients are taken, each over so many metres, along at most the third figure. */
  private static final int SAMPLES = 400;

  private static final double BASE = 20, SURVEYED = 21_600;

  private Exaggeration() {}

  public static double of(Road road) {
    double length = Double.isFinite(road.length()) ? road.length() : SURVEYED;
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double at = length * i / SAMPLES;
      double gradient = (road.height(at + BASE) - road.height(at)) / BASE;
      sum += gradient * gradient;
    }
    return clamp(SHOWN_GRADIENT / Math.sqrt(sum / SAMPLES), 1, MOST);
  }
}
