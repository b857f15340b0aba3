package dev.switchback.road.endless;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Hash;

/**
 * Where traffic runs both ways: one stretch in each leg of the road. Two lanes or more always go
 * the driver's way, so that slow traffic can be passed without crossing the line.
 */
final class TwoWay {

  /** Metres into a leg before which no stretch starts. It leaves room for the taper. */
  private static final double EARLIEST_START = 450;

  /** Metres into a leg by which its stretch has started. */
  private static final double LATEST_START = 800;

  /** Metres into a leg by which its stretch has ended. It leaves room for a junction. */
  private static final double LATEST_END = 2500;

  /** A stretch ends up to this many metres before its latest end. */
  private static final double END_SPREAD = 300;

  /** In metres. If two lanes are narrower, a lorry that changes between them blocks both. */
  private static final double NARROWEST_LANE = 3.5;

  private TwoWay() {}

  /** How many of the lanes are oncoming, {@code along} metres into a leg. */
  static int oncomingLanes(EndlessSettings settings, long leg, double along, int lanes) {
    if (lanes < LaneLayout.USUAL_LANES
        || settings.width() < NARROWEST_LANE * LaneLayout.USUAL_LANES) {
      return 0;
    }
    long seed = Hash.of(settings.seed(), Hash.TWO_WAY, leg);

    // A plain road may change its lanes half way through a leg.
    double lastEnd = settings.shapes(leg) ? LATEST_END : PlainRegion.LENGTH;
    boolean within =
        along >= lerp(EARLIEST_START, LATEST_START, Hash.unit(seed, 0))
            && along < lastEnd - END_SPREAD * Hash.unit(seed, 1);
    return within ? lanes / 2 : 0;
  }
}
