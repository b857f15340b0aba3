package dev.switchback.sim;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Road;

/**
 * Chooses how much to heighten a road's hills: a gentle road's a lot, and a real pass's hardly.
 * Cars jump the hills that are shown, so this is part of rules 2.
 */
public final class Exaggeration {
  /** The root mean square gradient that crests and dips should show, leaving out long climbs. */
  private static final double TARGET_ROLLING_GRADIENT = 0.125;

  /** The greatest root mean square gradient that the road may show, long climbs included. */
  private static final double MAX_WHOLE_GRADIENT = 0.195;

  /** A long climb is the mean gradient over this distance each way. */
  private static final double CLIMB_REACH_METRES = 300;

  private static final double MAX_EXAGGERATION = 4.8;

  private static final int GRADIENT_SAMPLES = 400;

  private static final double GRADIENT_SPAN_METRES = 20;
  private static final double ENDLESS_SURVEY_METRES = 21_600;

  private Exaggeration() {}

  public static double of(Road road) {
    double length = Double.isFinite(road.length()) ? road.length() : ENDLESS_SURVEY_METRES;
    double whole = 0;
    double rolling = 0;
    for (int i = 0; i < GRADIENT_SAMPLES; i++) {
      double at = length * i / GRADIENT_SAMPLES;
      double gradient =
          (road.height(at + GRADIENT_SPAN_METRES) - road.height(at)) / GRADIENT_SPAN_METRES;
      double climb =
          (road.height(at + CLIMB_REACH_METRES) - road.height(at - CLIMB_REACH_METRES))
              / (2 * CLIMB_REACH_METRES);
      whole += gradient * gradient;
      rolling += (gradient - climb) * (gradient - climb);
    }
    return clamp(
        Math.min(
            TARGET_ROLLING_GRADIENT / Math.sqrt(rolling / GRADIENT_SAMPLES),
            MAX_WHOLE_GRADIENT / Math.sqrt(whole / GRADIENT_SAMPLES)),
        1,
        MAX_EXAGGERATION);
  }
}
