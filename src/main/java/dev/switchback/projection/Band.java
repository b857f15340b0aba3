package dev.switchback.projection;

/**
 * The strips of ground on each side of the road, from its edge outward.
 *
 * @since 1.0.0
 */
public enum Band {
  /** The kerb of a corner. */
  KERB,
  /** The shoulder. */
  VERGE,
  /** Grass, sand or snow. */
  GROUND,
  /** A beach or a field's border. */
  RIM,
  /** Foam at the water's edge. */
  SURF,
  /** Sea or fields, out to the side of the picture. */
  OUTER
}
