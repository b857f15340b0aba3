package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;
import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.road.trace.Gate.Pass;
import dev.switchback.road.trace.Trace.Channel;
import dev.switchback.support.Maths;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;

/**
 * The part of a log between two passes of a gate.
 *
 * @param along how far the log has run at each of its points
 */
@SuppressWarnings("ArrayRecordComponent")
record Lap(Trace log, double[] along, Pass start, Pass finish) {
  private double at(Pass pass) {
    return Maths.lerp(along[pass.index() - 1], along[pass.index()], pass.share());
  }

  double length() {
    return at(finish) - at(start);
  }

  /** The distance from this lap's start to a point of the log, in laps. */
  double shareAt(int point) {
    return (along[point] - at(start)) / length();
  }

  /** Where the log is after a share of the lap. */
  Coordinate place(double share) {
    double distance = at(start) + share * length();
    int found = Arrays.binarySearch(along, distance);
    int i = Maths.clamp(found < 0 ? -found - 1 : found, 1, along.length - 1);
    double step = along[i] - along[i - 1];
    Pass there = new Pass(i, step > 0 ? (distance - along[i - 1]) / step : 0);
    return new Coordinate(there.of(log, X), there.of(log, Y));
  }

  /** The lap's time; 0 if the log has none. */
  double seconds() {
    return log.has(SECONDS)
        ? log.seconds(start.index() - 1, finish.index())
            - start.share() * log.seconds(start.index() - 1, start.index())
            - (1 - finish.share()) * log.seconds(finish.index() - 1, finish.index())
        : 0;
  }

  double longestStep() {
    double longest = 0;
    for (int i = start.index(); i <= finish.index(); i++) {
      longest = Math.max(longest, log.distance(i - 1, i));
    }
    return longest;
  }

  /**
   * The lap's own points, as a closed loop. It ends a little to one side of its start, and its
   * height drifts, so those errors are spread along it.
   */
  Trace closed() {
    int first = start.share() == 0 ? start.index() - 1 : start.index();
    Trace lap = log.pick(finish.index() - first + (finish.share() > 1 ? 1 : 0), i -> first + i);
    Coordinate from = place(0);
    Coordinate to = place(1);
    double bearing = log.bearing(first, log.firstBeyond(first, finish.index(), 5));
    // Only the sideways error counts: one along the road is just the step that closes the loop.
    double aside = (to.x - from.x) * Maths.cos(bearing) - (to.y - from.y) * Maths.sin(bearing);
    spreadError(lap, first, X, aside * Maths.cos(bearing));
    spreadError(lap, first, Y, -aside * Maths.sin(bearing));
    spreadError(lap, first, HEIGHT, finish.of(log, HEIGHT) - start.of(log, HEIGHT));
    return lap;
  }

  private void spreadError(Trace lap, int first, Channel channel, double error) {
    for (int i = 0; i < lap.size() && !Double.isNaN(error); i++) {
      lap.set(channel, i, lap.get(channel, i) - shareAt(first + i) * error);
    }
  }
}
