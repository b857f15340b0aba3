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
 * Drops long stops, during which GPS fixes drift. Such a stretch stays in one place, turns more
 * than a road can, and crosses itself, which a stack of hairpins does not.
 */
final class Stops {
  /** The trace is thinned to points this far apart, so that noise does not count as drift. */
  private static final double SPACING_METRES = 10;

  /** How far a stop's fixes may lie from their middle. */
  private static final double MAX_RADIUS_METRES = 90;

  private static final double SHARP_TURN = Math.toRadians(55);

  /** A stop has ended once the line has run nearly straight for this distance. */
  private static final double UNDER_WAY_METRES = 45;

  /** A path is nearly straight if its ends are this share of its length apart. */
  private static final double STRAIGHTNESS = 0.93;

  private static final double MIN_TURN_PER_METRE = Math.toRadians(2.2);
  private static final int MIN_FIXES = 25;
  private static final int MIN_CROSSINGS = 2;

  /** A step is tested for crossings against this many thinned points before it. */
  private static final int CROSSING_SEARCH_POINTS = 60;

  private static final int GROWTH_ROUNDS = 3;

  /**
   * The fitting drops stops too. They are left to it if the false path that it would leave of each
   * is under this share of the road's length, clamped to the two limits below.
   */
  private static final double LEFTOVER_SHARE = 0.015;

  private static final double MIN_LEFTOVER_METRES = 30;
  private static final double MAX_LEFTOVER_METRES = 80;

  /** From one index of the trace to another. */
  private record Stop(int first, int last) {}

  private final Trace trace;
  private final int[] thinned;

  private Stops(Trace trace) {
    this.trace = trace;
    thinned = trace.thinned(SPACING_METRES);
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
    for (int first = 1; first < thinned.length - 1; first++) {
      if (turn(first) > SHARP_TURN) {
        int last = lastSharpTurnNear(first);
        if (isDrift(first, last)) {
          for (int round = 0; round < GROWTH_ROUNDS; round++) {
            int earlier = grown(first, last, -1);
            last = grown(first, last, 1);
            first = earlier;
          }
          add(new Stop(thinned[first], thinned[last]), stops);
          first = last;
        } else {
          first += (last - first) / 4;
        }
      }
    }
    return stops;
  }

  /**
   * The furthest sharp turn, before or after a stop, that the line reaches without leaving the
   * stop's area.
   */
  private int grown(int first, int last, int direction) {
    List<Coordinate> points = IntStream.rangeClosed(first, last).mapToObj(this::point).toList();
    Coordinate middle =
        new Coordinate(
            points.stream().mapToDouble(Coordinate::getX).sum() / points.size(),
            points.stream().mapToDouble(Coordinate::getY).sum() / points.size());
    double radius =
        points.stream().mapToDouble(middle::distance).max().orElseThrow() + 2 * SPACING_METRES;
    int end = direction > 0 ? last : first;
    for (int k = end + direction;
        k > 0
            && k < thinned.length - 1
            && middle.distance(point(k)) < Math.min(radius, MAX_RADIUS_METRES);
        k += direction) {
      end = turn(k) > SHARP_TURN ? k : end;
    }
    return end;
  }

  /**
   * Adds a stop, or merges it with the previous one: drift may stray far for a moment, which cuts
   * one stop in two.
   */
  private void add(Stop stop, List<Stop> stops) {
    Stop previous = stops.isEmpty() ? null : stops.get(stops.size() - 1);
    if (previous != null
        && (previous.last >= stop.first
            || trace.firstBeyond(previous.last, stop.first, MAX_RADIUS_METRES) == stop.first)) {
      stops.set(stops.size() - 1, new Stop(Math.min(previous.first, stop.first), stop.last));
    } else {
      stops.add(stop);
    }
  }

  /**
   * Whether the line runs nearly straight up to thinned point {@code k}, as a road between two
   * hairpins does.
   */
  private boolean isUnderWay(int first, int k) {
    double path = 0;
    for (int j = k; j > first; j--) {
      path += trace.distance(thinned[j - 1], thinned[j]);
      if (path > UNDER_WAY_METRES && k - j >= 3) {
        return trace.distance(thinned[j - 1], thinned[k]) > STRAIGHTNESS * path;
      }
    }
    return false;
  }

  private double turn(int k) {
    return Math.abs(
        Maths.wrapAngle(
            trace.bearing(thinned[k], thinned[k + 1]) - trace.bearing(thinned[k - 1], thinned[k])));
  }

  private int lastSharpTurnNear(int first) {
    double middleX = trace.x(thinned[first]);
    double middleY = trace.y(thinned[first]);

    int last = first;
    for (int k = first + 1; k < thinned.length - 1; k++) {
      double east = trace.x(thinned[k]) - middleX;
      double north = trace.y(thinned[k]) - middleY;

      if (Maths.length(east, north) > MAX_RADIUS_METRES || isUnderWay(first, k)) {
        break;
      }
      middleX += east / (k - first + 1);
      middleY += north / (k - first + 1);
      last = turn(k) > SHARP_TURN ? k : last;
    }
    return last;
  }

  private boolean isDrift(int first, int last) {
    if (thinned[last] - thinned[first] < MIN_FIXES) {
      return false;
    }
    double turning = 0;
    double path = 0;
    int crossings = 0;
    for (int k = first; k <= last; k++) {
      turning += turn(k);
      path += k < last ? trace.distance(thinned[k], thinned[k + 1]) : 0;
      for (int j = Math.max(first - 1, k - CROSSING_SEARCH_POINTS);
          j < k - 1 && crossings < MIN_CROSSINGS;
          j++) {
        crossings +=
            Distance.segmentToSegment(point(j), point(j + 1), point(k), point(k + 1)) == 0 ? 1 : 0;
      }
    }
    return crossings >= MIN_CROSSINGS && turning > MIN_TURN_PER_METRE * path;
  }

  private Coordinate point(int k) {
    return new Coordinate(trace.x(thinned[k]), trace.y(thinned[k]));
  }

  private boolean fittingCopes(List<Stop> stops) {
    double noise = Cleaning.noiseOf(trace.toPolyline());
    double road = trace.length() - stops.stream().mapToDouble(this::path).sum();
    double allowed = Maths.clamp(LEFTOVER_SHARE * road, MIN_LEFTOVER_METRES, MAX_LEFTOVER_METRES);
    return stops.stream().allMatch(stop -> leftover(stop, noise) < allowed);
  }

  private double path(Stop stop) {
    return trace.length(stop.first, stop.last);
  }

  private double leftover(Stop stop, double noise) {
    int from = trace.firstBeyond(stop.first, 0, 3 * SPACING_METRES);
    int to = trace.firstBeyond(stop.last, trace.size() - 1, 3 * SPACING_METRES);
    Trace around = trace.pick(to - from + 1, i -> from + i);
    return Cleaning.tidied(around.toPolyline(), noise).length()
        - trace.distance(from, stop.first)
        - trace.distance(stop.first, stop.last)
        - trace.distance(stop.last, to);
  }

  /**
   * Marks a stop's fixes as dropped, and those on either side that lead away from where the road
   * goes on. A stop at an end of the trace is dropped up to that end.
   */
  private void mark(Stop stop, BitSet dropped) {
    int end = trace.size() - 1;
    int before = trace.firstBeyond(stop.first, 0, UNDER_WAY_METRES);
    int after = trace.firstBeyond(stop.last, end, UNDER_WAY_METRES);
    int from = nearest(before, stop.first, after);
    int to = nearest(stop.last, after, from);
    dropped.set(
        trace.distance(before, stop.first) < UNDER_WAY_METRES && to < end ? 0 : from + 1,
        trace.distance(stop.last, after) < UNDER_WAY_METRES && before > 0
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
