package dev.switchback.road.endless;

import dev.switchback.support.Country;
import dev.switchback.support.Hash;

/**
 * The road's cross-section, which changes only near the start of a region.
 *
 * @param lanes how many are marked
 * @param breadth the width, in lanes of the usual width
 */
record Carriageway(int lanes, double breadth) {
  static final int USUAL_LANES = 3;

  /** A drive opens with this in place of a random number, and so never on a narrowing. */
  private static final double USUAL_ROLL = 0.5;

  /** Two generous lanes. */
  private static final double PASS_BREADTH = 2.6;

  /** Metres. Any wider, and the tightest hairpin would have little inside left. */
  private static final double WIDEST_PASS = 11.5;

  /** The one at the {@code index}th multiple of {@link PlainRegion#LENGTH}, after any taper. */
  static Carriageway of(EndlessSettings settings, long index) {
    long turn = ShapedRegion.turnOf(index);
    if (settings.climbsPass(turn)) {
      return new Carriageway(
          2, Math.min(PASS_BREADTH, USUAL_LANES * WIDEST_PASS / settings.width()));
    }
    if (turn == -1 && settings.landscapes()) {
      // A drive does not open on a taper.
      return of(settings, 0);
    }
    long dice = Hash.of(settings.seed(), Hash.STRUCTURES);
    int lanes =
        settings.shapes(turn)
            ? lanesIn(settings.country(turn), turn == 0 ? USUAL_ROLL : Hash.unit(dice, ~turn))
            : plainLanes(index == 0 || index == -1 ? USUAL_ROLL : Hash.unit(dice, ~index));
    return new Carriageway(lanes, lanes);
  }

  private static int plainLanes(double roll) {
    return roll < 0.12 ? USUAL_LANES - 1 : roll > 0.7 ? USUAL_LANES + 1 : USUAL_LANES;
  }

  private static int lanesIn(Country country, double roll) {
    return switch (country) {
      case LIMESTONE -> USUAL_LANES - 1;
      case COAST, FARMLAND, TROPICS, FJORD -> USUAL_LANES;
      case FOREST, ALPINE, HIGHLAND -> roll < 0.25 ? USUAL_LANES - 1 : USUAL_LANES;
      case DESERT -> roll < 0.5 ? USUAL_LANES + 1 : USUAL_LANES;
      case CITY -> USUAL_LANES + 1;
    };
  }
}
