package dev.switchback.projection;

import dev.switchback.projection.frame.SkyGradient;

/**
 * A gradient from the horizon up. Below the horizon it keeps the horizon's colour. The sun and
 * clouds are quads.
 *
 * @since 1.0.0
 */
public final class Sky {
  final SkyGradient gradient = new SkyGradient();

  Sky() {}

  /** The row of the horizon. */
  public float horizonY() {
    return gradient.horizonY;
  }

  /** The row, perhaps off the top, by which the sky has the zenith's colour. */
  public float zenithY() {
    return gradient.zenithY;
  }

  /** The colour at the horizon, which is also that of the haze. */
  public int horizon() {
    return gradient.horizon;
  }

  /** The colour overhead. */
  public int zenith() {
    return gradient.zenith;
  }

  /**
   * In a retro frame, the number of steps from the one colour to the other, which are dithered
   * together; with 1 it has no others. It is 0 for a smooth gradient.
   *
   * @since 1.1.0
   */
  public int steps() {
    return gradient.steps;
  }
}
