package dev.switchback.projection.view;

import dev.switchback.scene.Camera;
import dev.switchback.support.Maths;

/**
 * The perspective divide. Pitch slides the horizon, so uprights stay upright and sprites stay
 * boxes.
 */
public final class Lens {
  /** The bit of {@link #outside} for the near plane. */
  public static final int TOO_NEAR = 16;

  /** Pixels along the shorter side of a view that has all the detail there is. */
  private static final double STANDARD_SIZE = 720;

  /** Nothing nearer than this many metres is drawn. */
  public static final double NEAR = 0.3;

  /** In square pixels, in which a frame is laid out. */
  public int width;

  /** The frame's own columns for each of those: 1, unless its pixels are narrow or wide. */
  public double stretch;

  public int height;

  /** The focal length in pixels: those that a metre covers at a depth of one metre. */
  public double focal;

  public double centreX;
  public double horizonY;

  /** Pixels of a 720p view for each pixel of this one. */
  public double toStandard;

  /**
   * The share of the usual number of pieces into which land and walls are cut: 1 from 720p up. A
   * chord's error grows with the square of its length, so this is the square root of the view's
   * share of that size.
   */
  public double detail;

  /** Radians by which the picture is to be turned. */
  public double lean;

  /** The factor by which the turned picture is enlarged, to fill its corners. */
  public double zoom;

  public void aim(Camera camera, int pixelsWide, int pixelsHigh) {
    width = (int) Math.max(1, Math.round(pixelsWide * camera.pixelAspect()));
    stretch = (double) pixelsWide / width;
    height = pixelsHigh;
    lean = camera.lean();
    zoom =
        lean == 0
            ? 1
            : Maths.cos(lean)
                + Math.abs(Maths.sin(lean)) * Math.max(width, height) / Math.min(width, height);
    focal = Math.min(width, height) / 2.0 / tan(camera.fieldOfView() / 2) / zoom;
    toStandard = STANDARD_SIZE / Math.min(width, height);
    detail = Math.sqrt(Math.min(1, 1 / toStandard));
    centreX = width / 2.0;
    horizonY = height / 2.0 + focal * tan(camera.pitch());
  }

  private static double tan(double radians) {
    return Maths.sin(radians) / Maths.cos(radians);
  }

  /** The column of a point, given its metres right of the camera and ahead of it. */
  public double column(double right, double depth) {
    return centreX + focal * right / depth;
  }

  /** The row of a point, given its metres above the camera and ahead of it. */
  public double row(double up, double depth) {
    return horizonY - focal * up / depth;
  }

  /** A point's outcode: a bit for each side of the view that it is beyond, and the near plane. */
  public int outside(double right, double up, double depth) {
    double across = focal * right;
    double down = horizonY * depth - focal * up;
    return (across < -centreX * depth ? 1 : 0)
        | (across > centreX * depth ? 2 : 0)
        | (down < 0 ? 4 : 0)
        | (down > height * depth ? 8 : 0)
        | (depth < NEAR ? TOO_NEAR : 0);
  }
}
