package dev.switchback.road;

/**
 * What carries or covers the road at a place.
 *
 * @since 1.0.0
 */
public enum Structure {
  /** Open ground. */
  NONE,
  /** A tunnel through a hill. */
  TUNNEL,
  /** A bridge over water. */
  BRIDGE,
  /** The upper road at a crossing. */
  OVERPASS,
  /** The lower road at a crossing. */
  UNDERPASS;

  /** Whether there is a roof over the road. */
  public boolean covered() {
    return this == TUNNEL || this == UNDERPASS;
  }
}
