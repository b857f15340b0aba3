package dev.switchback.gl;

import dev.switchback.projection.Frame;

/**
 * The size of the view that a renderer serves: the shorter side of its largest recent frame. So a
 * mirror does not shrink it, and a HUD over a smaller picture of the world does not enlarge it.
 */
final class ViewSize {
  /** A frame is remembered for between one and two periods of this many frames. */
  static final int PERIOD = 300;

  /** The largest frame with a world, in this period and in the last. */
  private int world, lastWorld;

  /** The largest frame of any kind, likewise. */
  private int any, lastAny;

  private int frames;

  /** Takes note of a frame, and returns the size in pixels. */
  int after(Frame frame) {
    if (++frames == PERIOD) {
      frames = 0;
      lastWorld = world;
      lastAny = any;
      world = 0;
      any = 0;
    }
    int size = Math.min(frame.width(), frame.height());
    any = Math.max(any, size);
    world = Math.max(world, frame.hasWorld() ? size : 0);
    return world + lastWorld > 0 ? Math.max(world, lastWorld) : Math.max(any, lastAny);
  }
}
