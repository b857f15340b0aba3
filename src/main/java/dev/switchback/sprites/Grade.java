package dev.switchback.sprites;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;

/** How large sprites are painted for views up to a size, and how much memory they may take. */
public enum Grade {
  SMALL(400, 0.5, 96_000_000),
  MEDIUM(900, 1, 96_000_000),
  LARGE(1500, 1.5, 160_000_000),
  HUGE(Integer.MAX_VALUE, 2, 320_000_000);

  /** The most of the budget that unpacked levels may take. The rest is for packed ones. */
  public static final double UNPACKED_SHARE = 0.7;

  /** Texels. No sprite is painted longer than this, times the scale. */
  private static final int LONGEST_SPRITE = 4080;

  /** Bytes. */
  private static final long LEAST_BUDGET = 1_000_000;

  private static final Grade[] ALL = values();

  /** The multiple of their own size at which sprites are painted. */
  public final double scale;

  /** Pixels along the shorter side. */
  private final int largestView;

  /** Bytes. */
  private final long usualBudget;

  Grade(int largestView, double scale, long usualBudget) {
    this.largestView = largestView;
    this.scale = scale;
    this.usualBudget = usualBudget;
  }

  /** The grade for a view with so many pixels along its shorter side. */
  public static Grade of(int viewSize) {
    int grade = 0;
    while (viewSize > ALL[grade].largestView) {
      grade++;
    }
    return ALL[grade];
  }

  /** The lowest grade that paints at a scale or a finer one. */
  static Grade paintingAt(double scale) {
    int grade = 0;
    while (scale > ALL[grade].scale) {
      grade++;
    }
    return ALL[grade];
  }

  /** Texels along the longer side. */
  public int longestSprite() {
    return (int) (LONGEST_SPRITE * scale);
  }

  /** Bytes: a host's own budget, unless that is 0. */
  public long budget(long hostsBudget) {
    return hostsBudget > 0 ? hostsBudget : usualBudget;
  }

  /** Returns a host's budget, if it is one that a renderer can work with. */
  public static long checkBudget(long bytes) {
    if (bytes != 0 && bytes < LEAST_BUDGET) {
      throw new BadInputException(
          "the atlas's budget is "
              + bytes
              + " bytes; it must be "
              + LEAST_BUDGET
              + " or more, or 0 for the default");
    }
    return bytes;
  }

  /** Returns the size of view that a host has named, if a frame can have it. */
  public static int checkViewSize(int pixels) {
    return (int) Check.range("the view's size", pixels, 0, 16_384);
  }
}
