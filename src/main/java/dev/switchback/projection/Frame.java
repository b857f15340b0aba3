package dev.switchback.projection;

import dev.switchback.projection.view.Lens;
import dev.switchback.support.Check;

/**
 * One picture as plain data, which any 2D API can draw: first the {@link #sky}, then the {@link
 * #rows} of ground and any other {@link #branch}, then the {@link #quads} in order. With land, some
 * quads come before the rows: see {@link Quads#behind}. Pixels count right and down from the top
 * left corner, and colours are ARGB, not premultiplied. A frame is refilled in place, without
 * allocating.
 *
 * @since 1.0.0
 */
public final class Frame {
  private static final int LONGEST_SIDE = 16_384;

  private final Sky sky = new Sky();
  private final Rows rows = new Rows();
  private final Rows branch = new Rows();
  private final Quads quads = new Quads();
  private int width;
  private int height;
  private boolean world;
  private boolean retro;
  private float lean;
  private float zoom = 1;
  private float pixelAspect = 1;

  /** Makes an empty frame. To draw an overlay with it, call {@link #clear} and add quads. */
  public Frame() {}

  /**
   * Empties the frame and sets its size in pixels, each from 0 to 16,384.
   *
   * @throws dev.switchback.BadInputException if the width or the height is out of range
   */
  public void clear(int pixelsWide, int pixelsHigh) {
    clear(pixelsWide, pixelsHigh, 1);
  }

  /**
   * The same for an overlay whose pixels are not square.
   *
   * @param aspect the width of a pixel over its height, from 0.05 to 2
   * @throws dev.switchback.BadInputException if a figure is out of range
   * @since 1.2.0
   */
  public void clear(int pixelsWide, int pixelsHigh, double aspect) {
    pixelAspect = (float) Check.range("the frame's pixel aspect", aspect, 0.05, 2);
    width = (int) Check.range("the frame's width", pixelsWide, 0, LONGEST_SIDE);
    height = (int) Check.range("the frame's height", pixelsHigh, 0, LONGEST_SIDE);
    world = false;
    retro = false;
    lean = 0;
    zoom = 1;
    rows.table.clear(height);
    branch.table.clear(0);
    quads.list.clear();
    quads.sized = true;
  }

  void showWorld(Lens lens, boolean hard) {
    retro = hard;
    world = true;
    pixelAspect = (float) (1 / lens.stretch);
    if (lens.stretch != 1) {
      rows.table.stretch((float) lens.stretch);
      branch.table.stretch((float) lens.stretch);
      quads.list.stretch((float) lens.stretch);
    }
    lean = (float) lens.lean;
    zoom = (float) lens.zoom;
  }

  /**
   * The radians by which the whole picture is to be turned anticlockwise about its middle; 0 unless
   * the camera leans.
   *
   * @since 1.1.0
   */
  public float lean() {
    return lean;
  }

  /**
   * How much the picture is to be enlarged about its middle, so that when turned it still fills the
   * frame.
   *
   * @since 1.1.0
   */
  public float zoom() {
    return zoom;
  }

  /**
   * The width of a pixel over its height; 1 unless the camera or {@code clear} gave another. Its
   * columns allow for that already, but the {@link #lean} is an angle as it is seen on the screen.
   *
   * @since 1.2.0
   */
  public float pixelAspect() {
    return pixelAspect;
  }

  /**
   * Whether it is to be drawn with hard pixels: no smoothed edges, and no filtered sprites.
   *
   * @since 1.1.0
   */
  public boolean retro() {
    return retro;
  }

  /** The width in pixels. */
  public int width() {
    return width;
  }

  /** The height in pixels. */
  public int height() {
    return height;
  }

  /** Whether it has a sky and ground, which cover every pixel; an overlay has quads alone. */
  public boolean hasWorld() {
    return world;
  }

  /** What fills the rows above the ground. */
  public Sky sky() {
    return sky;
  }

  /** The road and the ground. */
  public Rows rows() {
    return rows;
  }

  /**
   * The branch that the road does not take at a fork, to be drawn over the {@link #rows}. With no
   * fork in view its top is its bottom.
   *
   * @since 1.1.0
   */
  public Rows branch() {
    return branch;
  }

  /** The backdrop, walls and sprites, far to near. */
  public Quads quads() {
    return quads;
  }
}
