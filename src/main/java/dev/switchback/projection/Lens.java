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

  void aim(Camera camera, int pixelsWide, int pixelsHigh) {
    width = pixelsWide;
    height = pixelsHigh;
    focal = Math.min(width, height) / 2.0 / tan(camera.fieldOfView() / 2);
    toStandard = 720.0 / Math.min(width, height);
    centreX = width / 2.0;
    horizonY = height / 2.0 + focal * tan(camera.pitch());
  }

  private static double tan(double radians) {
    return Maths.sin(radians) / Maths.cos(radians);
  }

  /** The column of a point so many metres right of the camera. */
  double column(double right, double depth) {
    return centreX + focal * right / depth;
  }

  /** The row of a point so many metres above the camera. */
  double row(double up, double depth) {
    return horizonY - focal * up / depth;
  }
}
