package dev.switchback.road.trace;

import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.List;

/** A timing line across the road, at a point of a log. */
final class Gate {
  /** A pass must be within this angle of straight through, so that a crossing road is not one. */
  private static final double MAX_ANGLE = Math.toRadians(50);

  /**
   * A crossing of the line, at {@code share} of the way from point {@code index - 1} to point
   * {@code index}.
   */
  record Pass(int index, double share) {
    double of(Trace log, Trace.Channel channel) {
      return Maths.lerp(log.get(channel, index - 1), log.get(channel, index), share);
    }
  }

  private final Trace log;
  private final int point;
  private final double halfWidth;
  private final double bearing;

  /** The unit vector through the gate. */
  private final double east, north;

  /** Makes a gate that extends {@code halfWidth} metres to either side of a point. */
  Gate(Trace log, int point, double halfWidth) {
    this.log = log;
    this.point = point;
    this.halfWidth = halfWidth;
    bearing =
        log.bearing(
            log.firstBeyond(point, 0, halfWidth / 2),
            log.firstBeyond(point, log.size() - 1, halfWidth / 2));
    east = Maths.sin(bearing);
    north = Maths.cos(bearing);
  }

  private double ahead(int i) {
    return (log.x(i) - log.x(point)) * east + (log.y(i) - log.y(point)) * north;
  }

  private double aside(int i) {
    return (log.x(i) - log.x(point)) * north - (log.y(i) - log.y(point)) * east;
  }

  /**
   * Each crossing of the gate. It is found between two of the sampled points, and then located
   * exactly.
   */
  List<Pass> passes(int[] samples) {
    List<Pass> passes = new ArrayList<>();
    boolean hasLeft = point > 0;
    if (point == 0) {
      passes.add(new Pass(1, 0));
    }
    for (int k = 1; k < samples.length; k++) {
      int from = samples[k - 1];
      int to = samples[k];
      hasLeft |= log.distance(point, from) > 2 * halfWidth;
      if (hasLeft && ahead(from) < 0 && ahead(to) >= 0) {
        int i = from + 1;
        while (ahead(i) < 0) {
          i++;
        }
        double share = ahead(i - 1) / (ahead(i - 1) - ahead(i));
        if (Math.abs(Maths.lerp(aside(i - 1), aside(i), share)) < halfWidth
            && Math.abs(Maths.wrapAngle(log.bearing(from, to) - bearing)) < MAX_ANGLE) {
          passes.add(new Pass(i, share));
          hasLeft = false;
        }
      }
    }
    // A log that was cut at the line ends just short of it, so its last step is extrapolated.
    int last = log.size() - 1;
    double step = ahead(last) - ahead(last - 1);
    if (hasLeft && ahead(last) < 0 && step > 0 && log.distance(point, last) < halfWidth + step) {
      double share = 1 - ahead(last) / step;
      if (share * log.distance(last - 1, last) < 2 * (halfWidth + step)) {
        passes.add(new Pass(last, share));
      }
    }
    return passes;
  }
}
