package dev.switchback.vehicle;

import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A direction from which an outline is drawn, like one view of an engineer's drawing. */
enum DrawingPlane {
  /** Outlines give x and y. */
  REAR,
  /** Outlines give x and y. */
  FRONT,
  /** Outlines give z and y. */
  FLANK,
  /** Outlines give x and z. */
  TOP;

  /** Returns the model point that is drawn at (u, v) and has the given third coordinate. */
  Vector3dc place(double u, double v, double depth) {
    return switch (this) {
      case REAR, FRONT -> new Vector3d(u, v, depth);
      case FLANK -> new Vector3d(depth, v, u);
      case TOP -> new Vector3d(u, depth, v);
    };
  }

  Vector3dc place(Vector2dc point, double depth) {
    return place(point.x(), point.y(), depth);
  }

  /** Returns the direction from the vehicle to someone who sees this side. */
  Vector3dc outward() {
    return place(0, 0, this == REAR ? -1 : 1);
  }
}
