package dev.switchback.projection.land;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;

/**
 * A corner of facets, in the camera's space. Several facets share one, so its place in the frame
 * and its light are worked out once, when the first of them needs it.
 */
public class Corner {
  double x, y, z;

  /** Metres above the clip line. */
  double above;

  /** The outcode: a bit for each side of the view that it lies beyond. */
  int outside;

  private boolean projected;

  /** Pixels. */
  float column, row;

  /** The light that falls on it. */
  int light;

  /** The haze in front of it: the colour, with the amount in its alpha. */
  int haze;

  /** Moves it, and says how far above the clip line that is. */
  public Corner set(double right, double up, double depth, double aboveClipLine, Lens lens) {
    x = right;
    y = up;
    z = depth;
    above = aboveClipLine;
    outside = lens.outside(x, y, z);
    projected = false;
    return this;
  }

  /** Moves it a share of the way from one corner to another. */
  Corner between(Corner from, Corner to, double share) {
    x = lerp(from.x, to.x, share);
    y = lerp(from.y, to.y, share);
    z = lerp(from.z, to.z, share);
    above = lerp(from.above, to.above, share);
    projected = false;
    return this;
  }

  void project(Lens lens, Light lighting) {
    if (!projected) {
      projected = true;
      double scale = lens.focal / z;
      column = (float) (lens.centreX + x * scale);
      row = (float) (lens.horizonY - y * scale);
      light = lighting.onLand(x, y, z);
      haze = lighting.hazeAt(z);
    }
  }

  /** Negative if three corners run clockwise as the camera sees them. */
  static double turn(Corner a, Corner b, Corner c) {
    return a.x * (b.y * c.z - b.z * c.y)
        + a.y * (b.z * c.x - b.x * c.z)
        + a.z * (b.x * c.y - b.y * c.x);
  }
}
