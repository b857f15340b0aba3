package dev.switchback.course.biome;

/** What can run along the edge of a road. */
public enum BarrierKind {
  RAIL,
  /** Round a circuit. */
  WALL,
  /** Along a bridge where the ground is flat. */
  PARAPET,
  /** Along a bridge where there is land. */
  BRIDGE_RAIL,
  TUNNEL
}
