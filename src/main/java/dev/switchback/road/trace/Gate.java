package dev.switchback.road.trace;

import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.List;

/** A timing line across the road, at a point of a log. */
final class Gate {
  /** A pass must be within this angle of straight through, so that a crossing road is not one. */
  private static final double ASKEW = Math.toRadians(50);

  /** A crossing of the line, so far along the step from the point before {@code index} to it. */
  record Pass(int index, double share) {
    double of(Trace log, Trace.Channel channel) {
      return Maths.lerp(log.get(channel, index - 1), log.get(channel, index), share);
    }
  }

  private final Trace log;
  private final int point;
  private final double reach;
  private final double bearing;
  private final double east, north;

  /** The line reaches so far to either side. */
  Gate(Trace log, int point, double reach) {
    this.log = log;
    this.point = point;
    this.reach = reach;
    bearing =
        log.bearing(log.away(point, 0, reach / 2), log.away(point, log.size() - 1, reach / 2));
    east = Maths.sin(bearing);
    north = Maths.cos(bearing);
  }

  private double ahead(int i) {
    return (log.x(i) - log.x(point)) * east + (log.y(i) - log.y(point)) * north;
  }

  private double aside(int i) {
    return (log.x(i) - log.x(point)) * north - (log.y(i) - log.y(point)) * east;
  }

  /** Each time the log goes through, looking at the given points first and between them after. */
  List<Pass> passes(int[] strides) {
    List<Pass> passes = new ArrayList<>();
    boolean hasLeft = point > 0;
    if (point == 0) {
      passes.add(new Pass(1, 0));
    }
    for (int k = 1; k < strides.length; k++) {
      int from = strides[k - 1];
      int to = strides[k];
      hasLeft |= log.distance(point, from) > 2 * reach;
      if (hasLeft && ahead(from) < 0 && ahead(to) >= 0) {
        int i = from + 1;
        while (ahead(i) < 0) {
          i++;
        }
        double share = ahead(i - 1) / (ahead(i - 1) - ahead(i));
        if (Math.abs(Maths.lerp(aside(i - 1), aside(i), share)) < reach
            && Math.abs(Maths.wrapAngle(log.bearing(from, to) - bearing)) < ASKEW) {
          passes.add(new Pass(i, share));
          hasLeft = false;
        }
      }
    }
    // A log that is cut at the line ends just short of it, and is carried on.
    int last = log.size() - 1;
    double step = ahead(last) - ahead(last - 1);
    if (hasLeft && ahead(last) < 0 && step > 0 && log.distance(point, last) < reach + step) {
      double share = 1 - ahead(last) / step;
      if (share * log.distance(last - 1, last) < 2 * (reach + step)) {
        passes.add(new Pass(last, share));
      }
    }
    return passes;
  }
}
