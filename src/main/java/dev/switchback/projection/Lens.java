package dev.switchback.projection;

import dev.switchback.scene.Camera;
import dev.switchback.support.Maths;

/**
 * The divide by depth. Pitch slides the horizon, so uprights stay upright and sprites stay boxes.
 */
final class Lens {
  /** Nothing nearer than this many metres is drawn. */
  static final double NEAR = 0.3;

  int width;
  int height;
  double focal;
  double centreX;
  double horizonY;

  /** Turns pixels of this view into pixels of a 720p one. */
  double toStandard;

  /** See {@link Frame#lean} and {@link Frame#zoom}. */
  double lean, zoom;

  void aim(Camera camera, int pixelsWide, int pixelsHigh) {
    width = pixelsWide;
    height = pixelsHigh;
    lean = camera.lean();
    zoom =
        lean == 0
            ? 1
            : Maths.cos(lean)
                + Math.abs(Maths.sin(lean)) * Math.max(width, height) / Math.min(width, height);
    focal = Math.min(width, height) / 2.0 / tan(camera.fieldOfView() / 2) / zoom;
    toStandard = 720.0 / Math.min(width, height);
    centreX = width / 2.0;
    horizonY = height / 2.0 + focal * tan(camera.pitch());
  }

  private static double tan(double radians) {
    return Maths.sin(radians) / Maths.cos(radians);
  }

  /** Moves a location from the frame as it is laid out to the frame as it is drawn, or back. */
  void turn(Location location, boolean back) {
    if (lean != 0) {
      double scale = back ? 1 / zoom : zoom;
      double sin = Maths.sin(back ? -lean : lean) * scale;
      double cos = Maths.cos(lean) * scale;
      double right = location.x - centreX;
      double down = location.y - height / 2.0;
      location.x = centreX + right * cos + down * sin;
      location.y = height / 2.0 + down * cos - right * sin;
      location.scale *= scale;
    }
  }

  /** The column of a point so many metres right of the camera. */
  double column(double right, double depth) {
    return centreX + focal * right / depth;
  }

  /** The row of a point so many metres above the camera. */
  double row(double up, double depth) {
    return horizonY - focal * up / depth;
  }

  /** A bit for each side of the view that a point lies beyond, and one for the near plane. */
  int outside(double right, double up, double depth) {
    double across = focal * right;
    double down = horizonY * depth - focal * up;
    return (across < -centreX * depth ? 1 : 0)
        | (across > centreX * depth ? 2 : 0)
        | (down < 0 ? 4 : 0)
        | (down > height * depth ? 8 : 0)
        | (depth < NEAR ? 16 : 0);
  }
}
