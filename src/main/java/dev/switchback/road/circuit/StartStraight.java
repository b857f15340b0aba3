package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.road.shape.Crossing;
import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Maths;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Gives a loop a straight for the grid, and puts the start on it. */
final class StartStraight {
  /** Metres over which the straight eases back into the road at each end. */
  private static final double EASE = 70;

  /** The straight keeps this many metres from a crossing. */
  private static final double CLEAR_OF_CROSSING = 40;

  /** Between equally straight stretches, the one with the straighter approaches wins. */
  private static final double TIE_BREAK_WEIGHT = 0.001;

  private StartStraight() {}

  /** Makes the straightest stretch of an evenly spaced loop dead straight. */
  static Polyline straighten(Polyline loop, double length) {
    int size = loop.size();
    double step = loop.length() / size;
    int span = (int) Math.ceil(length / step);
    int ease = (int) Math.ceil(EASE / step);
    int start =
        IntStream.range(0, size)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i ->
                        loop.distance(i, i + span)
                            + TIE_BREAK_WEIGHT * loop.distance(i - ease, i + span + ease)))
            .orElseThrow();
    double along = loop.bearing(start, start + span);
    Polyline result = new Polyline(size, true);
    double x = 0;
    double y = 0;
    for (int k = 0; k < size; k++) {
      result.x[k] = x;
      result.y[k] = y;
      double bearing = loop.bearing(start + k, start + k + 1);
      double pull = Math.max(smoothstep(span + ease, span, k), smoothstep(size - ease, size, k));
      bearing += wrapAngle(along - bearing) * pull;
      x += step * Maths.sin(bearing);
      y += step * Maths.cos(bearing);
    }
    // Sharing the gap equally between the segments closes the loop and keeps straights straight.
    for (int k = 0; k < size; k++) {
      result.x[k] -= x * k / size;
      result.y[k] -= y * k / size;
    }
    return result;
  }

  /**
   * The same loop, starting from the middle of its longest straight that has no crossing. Empty if
   * that straight is shorter than {@code length}.
   */
  static Optional<Polyline> startOnIt(Polyline loop, double length, double radius) {
    int size = loop.size();
    double step = loop.length() / size;
    double[] heading = loop.headings();
    List<Crossing> crossings = Crossing.findAll(loop);
    int longest = 0;
    int middle = 0;
    for (int i = 0, run = 0; i < 2 * size; i++) {
      int at = i % size;
      boolean crossed =
          crossings.stream()
              .anyMatch(crossing -> crossing.apart(loop, at) * step < CLEAR_OF_CROSSING);
      run = !crossed && Math.abs(heading[at + 1] - heading[at]) < step / radius ? run + 1 : 0;
      if (run > longest) {
        longest = run;
        middle = i + 1 - run / 2;
      }
    }
    int first = middle;
    return longest * step >= length + 2 * step
        ? Optional.of(loop.pick(size, true, i -> first + i))
        : Optional.empty();
  }
}
