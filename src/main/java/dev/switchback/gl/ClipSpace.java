package dev.switchback.gl;

import dev.switchback.projection.Frame;
import dev.switchback.support.Maths;

/** From a frame's pixels, counted from its middle, to clip space, with the frame's lean. */
final class ClipSpace {
  /**
   * Rotated rectangles that share part of a side (a T-junction) are rounded differently, and would
   * leave pinholes. So each is grown by this much.
   */
  private static final float OVERLAP_PIXELS = 0.01f;

  float middleX, middleY;

  /** The 2 by 2 matrix: clip x = xx * x + xy * y, and clip y = yx * x + yy * y. */
  float xx, xy, yx, yy;

  float overlap;

  void set(Frame frame) {
    middleX = frame.width() / 2f;
    middleY = frame.height() / 2f;
    float sin = (float) Maths.sin(frame.lean()) * frame.zoom();
    float cos = (float) Maths.cos(frame.lean()) * frame.zoom();
    xx = cos / middleX;
    xy = sin / frame.pixelAspect() / middleX;
    yx = sin * frame.pixelAspect() / middleY;
    yy = -cos / middleY;
    overlap = frame.lean() == 0 ? 0 : OVERLAP_PIXELS;
  }
}
