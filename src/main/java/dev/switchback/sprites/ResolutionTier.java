package dev.switchback.sprites;

import dev.switchback.BadInputException;
import dev.switchback.support.Check;

/**
 * A resolution tier: how large sprites are painted for views up to a size, and how much memory they
 * may take.
 */
public enum ResolutionTier {
  SMALL(400, 0.5, 96_000_000),
  MEDIUM(900, 1, 96_000_000),
  LARGE(1500, 1.5, 160_000_000),
  HUGE(Integer.MAX_VALUE, 2, 320_000_000);

  /** The most of the budget that unpacked levels may take. The rest is for packed ones. */
  public static final double UNPACKED_SHARE = 0.7;

  /** Texels. No sprite is painted longer than this, times the scale. */
  private static final int LONGEST_SPRITE = 4080;

  private static final long MIN_BUDGET_BYTES = 1_000_000;

  private static final ResolutionTier[] ALL = values();

  /** The multiple of their own size at which sprites are painted. */
  public final double scale;

  /** The largest view in this tier, in pixels along its shorter side. */
  private final int largestView;

  /** Bytes. */
  private final long defaultBudget;

  ResolutionTier(int largestView, double scale, long defaultBudget) {
    this.largestView = largestView;
    this.scale = scale;
    this.defaultBudget = defaultBudget;
  }

  /** The tier for a view, given the pixels along its shorter side. */
  public static ResolutionTier of(int viewSize) {
    int tier = 0;
    while (viewSize > ALL[tier].largestView) {
      tier++;
    }
    return ALL[tier];
  }

  /** The lowest tier that paints at a scale or a finer one. */
  static ResolutionTier paintingAt(double scale) {
    int tier = 0;
    while (scale > ALL[tier].scale) {
      tier++;
    }
    return ALL[tier];
  }

  /** The most texels that a sprite may have along its longer side. */
  public int longestSprite() {
    return (int) (LONGEST_SPRITE * scale);
  }

  /** The memory budget in bytes: the host's, or this tier's default if the host's is 0. */
  public long budget(long hostBudget) {
    return hostBudget > 0 ? hostBudget : defaultBudget;
  }

  /** Returns a host's budget, or throws if it is too small. */
  public static long checkBudget(long bytes) {
    if (bytes != 0 && bytes < MIN_BUDGET_BYTES) {
      throw new BadInputException(
          "the atlas's budget is "
              + bytes
              + " bytes; it must be "
              + MIN_BUDGET_BYTES
              + " or more, or 0 for the default");
    }
    return bytes;
  }

  /** Returns a host's view size, or throws if no frame can have it. */
  public static int checkViewSize(int pixels) {
    return (int) Check.range("the view's size", pixels, 0, 16_384);
  }
}
