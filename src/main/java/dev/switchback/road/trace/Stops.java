package dev.switchback.road.trace;

import dev.switchback.road.shape.Cleaning;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Drops long stops, in which the fixes wander. Such a stretch stays in one place, turns more than a
 * road can, and crosses itself, which a stack of hairpins does not.
 */
final class Stops {
  /** Wandering is looked for in points this far apart, in metres, so that noise does not count. */
  private static final double STRIDE = 10;

  /** How far a stop's fixes may lie from their middle. */
  private static final double REACH = 90;

  private static final double SHARP_TURN = Math.toRadians(55);

  /**
   * A stop has ended once the line has gone this far, and got this share of that from its start.
   */
  private static final double UNDER_WAY = 45, STRAIGHTNESS = 0.93;

  private static final double LEAST_TURN_A_METRE = Math.toRadians(2.2);
  private static final int FEWEST_FIXES = 25, FEWEST_CROSSINGS = 2, CROSSINGS_LOOK_BACK = 60;
  private static final int GROWTH_ROUNDS = 3;

  /**
   * The fitting drops stops too. One is left to it if the tangle that would remain is less than a
   * share of the road's length, held between two lengths in metres.
   */
  private static final double LEAST_TANGLE = 30, MOST_TANGLE = 80, TANGLE_SHARE = 0.015;

  /** From one index of the trace to another. */
  private record Stop(int first, int last) {}

  private final Trace trace;
  private final int[] strides;

  private Stops(Trace trace) {
    this.trace = trace;
    strides = trace.thinned(STRIDE);
  }

  /** A plane trace without its stops; itself if it has none. */
  static Trace dropFrom(Trace trace, Consumer<String> notes) {
    Stops finder = new Stops(trace);
    List<Stop> stops = finder.find();
    if (stops.isEmpty() || finder.fittingCopes(stops)) {
      return trace;
    }
    BitSet dropped = new BitSet();
    stops.forEach(stop -> finder.mark(stop, dropped));
    notes.accept(
        "dropped "
            + Words.count(stops.size(), "stop", "stops")
            + " in which "
            + dropped.cardinality()
            + " fixes wander");
    return trace.without(dropped::get);
  }

  private List<Stop> find() {
    List<Stop> stops = new ArrayList<>();
    for (int first = 1; first < strides.length - 1; first++) {
      if (turn(first) > SHARP_TURN) {
        int last = lastSharpTurnNear(first);
        if (wanders(first, last)) {
          for (int round = 0; round < GROWTH_ROUNDS; round++) {
            int earlier = grown(first, last, -1);
            last = grown(first, last, 1);
            first = earlier;
          }
          add(new Stop(strides[first], strides[last]), stops);
          first = last;
        } else {
          first += (last - first) / 4;
        }
      }
    }
    return stops;
  }

  /** The furthest sharp turn, before or after a stop, that the line reaches without leaving it. */
  private int grown(int first, int last, int direction) {
    List<Coordinate> points = IntStream.rangeClosed(first, last).mapToObj(this::point).toList();
    Coordinate middle =
        new Coordinate(
            points.stream().mapToDouble(Coordinate::getX).sum() / points.size(),
            points.stream().mapToDouble(Coordinate::getY).sum() / points.size());
    double radius = points.stream().mapToDouble(middle::distance).max().orElseThrow() + 2 * STRIDE;
    int end = direction > 0 ? last : first;
    for (int k = end + direction;
        k > 0 && k < strides.length - 1 && middle.distance(point(k)) < Math.min(radius, REACH);
        k += direction) {
      end = turn(k) > SHARP_TURN ? k : end;
    }
    return end;
  }

  /** Wandering may stray far for a moment, which cuts one stop in two. */
  private void add(Stop stop, List<Stop> stops) {
    Stop previous = stops.isEmpty() ? null : stops.get(stops.size() - 1);
    if (previous != null
        && (previous.last >= stop.first
            || trace.away(previous.last, stop.first, REACH) == stop.first)) {
      stops.set(stops.size() - 1, new Stop(Math.min(previous.first, stop.first), stop.last));
    } else {
      stops.add(stop);
    }
  }

  /** Whether the strides up to one have gone somewhere, as a road between two hairpins does. */
  private boolean isUnderWay(int first, int k) {
    double path = 0;
    for (int j = k; j > first; j--) {
      path += trace.distance(strides[j - 1], strides[j]);
      if (path > UNDER_WAY && k - j >= 3) {
        return trace.distance(strides[j - 1], strides[k]) > STRAIGHTNESS * path;
      }
    }
    return false;
  }

  private double turn(int k) {
    return Math.abs(
        Maths.wrapAngle(
            trace.bearing(strides[k], strides[k + 1]) - trace.bearing(strides[k - 1], strides[k])));
  }

  private int lastSharpTurnNear(int first) {
    double middleX = trace.x(strides[first]);
    double middleY = trace.y(strides[first]);

    int last = first;
    for (int k = first + 1; k < strides.length - 1; k++) {
      double east = trace.x(strides[k]) - middleX;
      double north = trace.y(strides[k]) - middleY;

      if (Maths.length(east, north) > REACH || isUnderWay(first, k)) {
        break;
      }
      middleX += east / (k - first + 1);
      middleY += north / (k - first + 1);
      last = turn(k) > SHARP_TURN ? k : last;
    }
    return last;
  }

  private boolean wanders(int first, int last) {
    if (strides[last] - strides[first] < FEWEST_FIXES) {
      return false;
    }
    double turning = 0;
    double path = 0;
    int crossings = 0;
    for (int k = first; k <= last; k++) {
      turning += turn(k);
      path += k < last ? trace.distance(strides[k], strides[k + 1]) : 0;
      for (int j = Math.max(first - 1, k - CROSSINGS_LOOK_BACK);
          j < k - 1 && crossings < FEWEST_CROSSINGS;
          j++) {
        crossings +=
            Distance.segmentToSegment(point(j), point(j + 1), point(k), point(k + 1)) == 0 ? 1 : 0;
      }
    }
    return crossings >= FEWEST_CROSSINGS && turning > LEAST_TURN_A_METRE * path;
  }

  private Coordinate point(int k) {
    return new Coordinate(trace.x(strides[k]), trace.y(strides[k]));
  }

  private boolean fittingCopes(List<Stop> stops) {
    double noise = Cleaning.noiseOf(trace.toPolyline());
    double road = trace.length() - stops.stream().mapToDouble(this::path).sum();
    double allowed = Maths.clamp(TANGLE_SHARE * road, LEAST_TANGLE, MOST_TANGLE);
    return stops.stream().allMatch(stop -> tangleLeft(stop, noise) < allowed);
  }

  private double path(Stop stop) {
    return trace.length(stop.first, stop.last);
  }

  private double tangleLeft(Stop stop, double noise) {
    int from = trace.away(stop.first, 0, 3 * STRIDE);
    int to = trace.away(stop.last, trace.size() - 1, 3 * STRIDE);
    Trace around = trace.pick(to - from + 1, i -> from + i);
    return Cleaning.tidied(around.toPolyline(), noise).length()
        - trace.distance(from, stop.first)
        - trace.distance(stop.first, stop.last)
        - trace.distance(stop.last, to);
  }

  /**
   * Marks a stop's fixes, and those on either side that lead away from where the road goes on. A
   * stop at an end of the trace goes whole.
   */
  private void mark(Stop stop, BitSet dropped) {
    int end = trace.size() - 1;
    int before = trace.away(stop.first, 0, UNDER_WAY);
    int after = trace.away(stop.last, end, UNDER_WAY);
    int from = nearest(before, stop.first, after);
    int to = nearest(stop.last, after, from);
    dropped.set(
        trace.distance(before, stop.first) < UNDER_WAY && to < end ? 0 : from + 1,
        trace.distance(stop.last, after) < UNDER_WAY && before > 0
            ? end + 1
            : Math.max(to, from + 1));
  }

  /** Of the points from one to another, the nearest to a third. */
  private int nearest(int from, int to, int target) {
    int best = from;
    for (int i = from; i <= to; i++) {
      best = trace.distance(i, target) < trace.distance(best, target) ? i : best;
    }
    return best;
  }
}
