package dev.switchback.scene;

/**
 * What lies at a place on or beside the road; see {@link Scene#ground}.
 *
 * @since 1.1.0
 */
public enum Ground {
  /** Between the edges, whatever the paving. */
  ROAD,
  /** A kerb, the strip beside the road, or a bridge's or a tunnel's pavement. */
  VERGE,
  /** Grass, fields, snow or rock. */
  LAND,
  /** A beach, or a desert. */
  SAND,
  /** A sea, a lake or a river. */
  WATER
}
