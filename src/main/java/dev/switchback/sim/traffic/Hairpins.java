package dev.switchback.sim.traffic;

import dev.switchback.road.Road;

/** Finds the bends that are tighter than any on an endless road without passes. */
public final class Hairpins {
  /** Metres. Such a road never bends tighter than 49. */
  private static final double WIDEST_RADIUS = 40;

  /** Metres between looks. A hairpin is within that radius for 25 m or more. */
  private static final double STRIDE = 5;

  private Hairpins() {}

  /** How many begin from one distance up to another. */
  public static int count(Road road, double from, double to) {
    int count = 0;
    boolean within = radius(road, from - STRIDE) < WIDEST_RADIUS;
    for (double at = from; at < to; at += STRIDE) {
      boolean before = within;
      within = radius(road, at) < WIDEST_RADIUS;
      count += within && !before ? 1 : 0;
    }
    return count;
  }

  /**
   * The speed from which a vehicle can still slow for every hairpin within reach; infinity if there
   * is none. The two accelerations are in metres a second squared.
   */
  static double approachSpeed(
      Road road, double distance, double reach, double cornering, double braking) {
    double squared = Double.POSITIVE_INFINITY;
    // The looks are fixed to the road, so that the answer does not waver as they cross an apex.
    for (double at = STRIDE * Math.floor(distance / STRIDE); at < distance + reach; at += STRIDE) {
      double radius = radius(road, at);
      if (radius < WIDEST_RADIUS) {
        double room = Math.max(0, at - STRIDE - distance);
        squared = Math.min(squared, cornering * radius + 2 * braking * room);
      }
    }
    return Math.sqrt(squared);
  }

  private static double radius(Road road, double distance) {
    return 1 / Math.abs(road.curvature(distance));
  }
}
