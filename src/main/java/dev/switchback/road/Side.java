package dev.switchback.road;

/**
 * A side of the road, as seen when driving forwards.
 *
 * @since 1.0.0
 */
public enum Side {
  /** Negative offsets. */
  LEFT,
  /** Positive offsets. */
  RIGHT;

  /** The sign of offsets on this side: -1 or 1. */
  public int sign() {
    return this == LEFT ? -1 : 1;
  }

  /** The side on which an offset lies. */
  public static Side of(double offset) {
    return offset < 0 ? LEFT : RIGHT;
  }
}
