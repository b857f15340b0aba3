package dev.switchback.road.endless;

import dev.switchback.road.fork.Junction;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;

/**
 * The lanes of a region. The road tapers to them near the region's start.
 *
 * @param lanes how many are marked
 * @param breadth the road's width, in lanes of the usual width
 */
record LaneLayout(int lanes, double breadth) {
  static final int USUAL_LANES = 3;

  /** What a region starts from after a fork. */
  static final LaneLayout BRANCH = new LaneLayout(Junction.BRANCH_LANES, Junction.BRANCH_LANES);

  /**
   * The first region takes this in place of a random number, so that a drive does not open on a
   * narrowing.
   */
  private static final double USUAL_ROLL = 0.5;

  /** The breadth of a pass, which is marked as two wide lanes. */
  private static final double PASS_BREADTH = 2.6;

  /** The greatest width of a pass in metres, which leaves room inside its tightest hairpin. */
  private static final double WIDEST_PASS = 11.5;

  /** The layout of the region that holds the distance {@code index * PlainRegion.LENGTH}. */
  static LaneLayout of(EndlessSettings settings, long index) {
    long leg = ShapedRegion.legOf(index);
    if (settings.climbsPass(leg)) {
      return new LaneLayout(
          2, Math.min(PASS_BREADTH, USUAL_LANES * WIDEST_PASS / settings.width()));
    }
    if (leg == -1 && settings.landscapes()) {
      // A drive does not open on a taper.
      return of(settings, 0);
    }
    long seed = Hash.of(settings.seed(), Hash.STRUCTURES);
    int lanes =
        settings.shapes(leg)
            ? lanesIn(settings.country(leg), leg == 0 ? USUAL_ROLL : Hash.unit(seed, ~leg))
            : plainLanes(index == 0 || index == -1 ? USUAL_ROLL : Hash.unit(seed, ~index));
    return new LaneLayout(lanes, lanes);
  }

  private static int plainLanes(double roll) {
    return roll < 0.12 ? USUAL_LANES - 1 : roll > 0.7 ? USUAL_LANES + 1 : USUAL_LANES;
  }

  private static int lanesIn(LandscapeKind country, double roll) {
    return switch (country) {
      case LIMESTONE -> USUAL_LANES - 1;
      case COAST, FARMLAND, TROPICS, FJORD -> USUAL_LANES;
      case FOREST, ALPINE, HIGHLAND -> roll < 0.25 ? USUAL_LANES - 1 : USUAL_LANES;
      case DESERT -> roll < 0.5 ? USUAL_LANES + 1 : USUAL_LANES;
      case CITY -> USUAL_LANES + 1;
    };
  }
}
