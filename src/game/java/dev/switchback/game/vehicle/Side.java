package dev.switchback.game.vehicle;

/** A direction from which an outline is drawn, like one view of an engineer's drawing. */
enum Side {
  /** Outlines give x and y. */
  REAR,
  /** Outlines give x and y. */
  FRONT,
  /** Outlines give z and y. */
  FLANK,
  /** Outlines give x and z. */
  TOP;

  /** Returns the model point that is drawn at (u, v) and has the given third coordinate. */
  Vec place(double u, double v, double depth) {
    return switch (this) {
      case REAR, FRONT -> new Vec(u, v, depth);
      case FLANK -> new Vec(depth, v, u);
      case TOP -> new Vec(u, depth, v);
    };
  }

  /** Returns the direction from the vehicle to someone who sees this side. */
  Vec outward() {
    return place(0, 0, this == REAR ? -1 : 1);
  }
}
