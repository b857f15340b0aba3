package dev.switchback.scene;

/**
 * What the sky is doing.
 *
 * @since 1.0.0
 */
public enum Weather {
  /** Sun, moon and stars. */
  CLEAR,
  /** An overcast sky, streaks and a dark road. */
  RAIN,
  /** A pale sky, flakes and whitened ground. */
  SNOW,
  /** A short view. */
  FOG
}
