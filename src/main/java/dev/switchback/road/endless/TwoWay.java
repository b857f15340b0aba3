package dev.switchback.road.endless;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Country;
import dev.switchback.support.Hash;

/**
 * Where traffic runs both ways: one stretch in each landscape's turn of the road. Two lanes or more
 * always go the driver's way, so that slow traffic can be passed without crossing the line.
 */
final class TwoWay {
  /** Metres into a turn. They leave room for the taper before, and for a junction after. */
  private static final double FIRST_START = 450, LAST_START = 800, LAST_END = 2500;

  /** A stretch ends up to this many metres sooner than it might. */
  private static final double END_SPREAD = 300;

  /** Metres. In two narrower lanes, a lorry that is changing between them leaves no way by. */
  private static final double NARROWEST_LANE = 3.5;

  private TwoWay() {}

  /** How many of the lanes at a place are oncoming. */
  static int oncomingLanes(EndlessSettings settings, double distance, int lanes) {
    if (lanes < Carriageway.USUAL_LANES
        || settings.width() < NARROWEST_LANE * Carriageway.USUAL_LANES) {
      return 0;
    }
    long turn = (long) Math.floor(distance / Country.TURN);
    long seed = Hash.of(settings.seed(), Hash.TWO_WAY, turn);
    double along = distance - (double) turn * Country.TURN;
    // A plain road may change its lanes half way through a turn.
    double lastEnd = settings.shapes(turn) ? LAST_END : PlainRegion.LENGTH;
    boolean within =
        along >= lerp(FIRST_START, LAST_START, Hash.unit(seed, 0))
            && along < lastEnd - END_SPREAD * Hash.unit(seed, 1);
    return within ? lanes / 2 : 0;
  }
}
