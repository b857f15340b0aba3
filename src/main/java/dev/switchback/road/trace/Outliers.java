package dev.switchback.road.trace;

import dev.switchback.road.shape.Cleaning;
import dev.switchback.road.shape.Fitting;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Drops fixes that lie far from the road. A trace is cut at its jumps into runs. The run that gets
 * furthest is road, and so is each other run that is long for its distance from the road, or on the
 * way to such a run.
 */
final class Outliers {
  private static final double MIN_JUMP_METRES = 100;

  /** A jump is also this many times as long as the trace's 90th percentile step. */
  private static final double JUMP_TO_STEP_RATIO = 12;

  /** Runs beyond an end of the road are kept unless the path through them is longer than this. */
  private static final double MAX_END_DETOUR_METRES = 300;

  /** Runs in a gap in the road are dropped if the path through them is this many times the gap. */
  private static final double MAX_DETOUR_RATIO = 1.5;

  /** A long step that is in line with the road is a straight and not a jump, up to this length. */
  private static final double MAX_STRAIGHT_METRES = 2500;

  private static final double IN_LINE_ANGLE = Math.toRadians(12);

  /** A point at 0,0 is no fix if its neighbour is this far away. */
  private static final double FAR_FROM_ZERO_METRES = 10_000;

  /** The fitting's own removal of single spikes is not trusted with a jump longer than this. */
  private static final double MAX_FITTING_SPIKE_METRES = 50_000;

  private record Run(int first, int last, double length) {}

  private final Trace trace;
  private final double minJump;
  private final List<Run> runs = new ArrayList<>();
  private final BitSet dropped = new BitSet();
  private double nearestDropped = Double.POSITIVE_INFINITY;
  private double furthestDropped;

  private Outliers(Trace trace) {
    this.trace = trace;
    double[] steps =
        IntStream.range(1, trace.size())
            .mapToDouble(i -> trace.distance(i - 1, i))
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    double usual = steps.length == 0 ? 0 : steps[(int) (0.9 * (steps.length - 1))];
    minJump = Maths.clamp(JUMP_TO_STEP_RATIO * usual, MIN_JUMP_METRES, Fitting.LONGEST);
    for (int i = 1, first = 0; i <= trace.size(); i++) {
      if (i == trace.size() || (trace.distance(i - 1, i) > minJump && !isStraight(i))) {
        runs.add(new Run(first, i - 1, trace.length(first, i - 1)));
        first = i;
      }
    }
  }

  /** The trace without its outliers; itself if it has none. */
  static Trace dropFrom(Trace raw) {
    Trace trace = withoutZeros(raw);
    return trace.size() < 4 ? trace : new Outliers(trace).cleaned(trace != raw);
  }

  /** The longest jump in a trace, or 0. A jump is a stretch of road that was not recorded. */
  static double longestJump(Trace trace) {
    List<Run> runs = new Outliers(trace).runs;
    return runs.stream()
        .skip(1)
        .mapToDouble(run -> trace.distance(run.first - 1, run.first))
        .max()
        .orElse(0);
  }

  private static Trace withoutZeros(Trace trace) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < trace.size(); i++) {
      if (isZero(trace, i - 1) != isZero(trace, i)) {
        nearest = Math.min(nearest, trace.distance(i - 1, i));
      }
    }
    Trace fixes = nearest > FAR_FROM_ZERO_METRES ? trace.without(i -> isZero(trace, i)) : trace;
    return fixes.size() > 1 ? fixes : trace;
  }

  private static boolean isZero(Trace trace, int i) {
    return trace.x(i) == 0 && trace.y(i) == 0;
  }

  /** Whether the step that ends at a point is in line with the road on both sides of it. */
  private boolean isStraight(int to) {
    int before = trace.firstBeyond(to - 1, Math.max(0, to - 50), 1);
    int after = trace.firstBeyond(to, Math.min(trace.size() - 1, to + 50), 1);
    double bearing = trace.bearing(to - 1, to);
    double seconds = trace.seconds(to - 1, to);
    return trace.distance(to - 1, to) < MAX_STRAIGHT_METRES
        && (seconds == 0 || trace.distance(to - 1, to) < Scale.FASTEST_CAR * seconds)
        && (to == 1 || isAlong(trace.bearing(before, to - 1), bearing))
        && (after == to || isAlong(trace.bearing(to, after), bearing));
  }

  private static boolean isAlong(double one, double other) {
    return Math.abs(Maths.wrapAngle(one - other)) < IN_LINE_ANGLE;
  }

  private Trace cleaned(boolean alreadyChanged) {
    double[] spreads = runs.stream().mapToDouble(this::spread).toArray();
    int main = 0;
    for (int r = 1; r < runs.size(); r++) {
      main = spreads[r] > spreads[main] ? r : main;
    }
    walk(main, 1);
    walk(main, -1);
    Trace clean = trace.without(dropped::get);
    return clean == trace || alreadyChanged || !fittingCopes(clean) ? clean : trace;
  }

  /** Walks from the main run to one end of the trace, dropping the runs that are detours. */
  private void walk(int main, int direction) {
    int edge = exit(runs.get(main), direction);
    double detour = 0;
    int previous = edge;
    for (int r = main + direction; r >= 0 && r < runs.size(); r += direction) {
      Run run = runs.get(r);
      int entry = exit(run, -direction);
      double off = trace.distance(edge, entry);
      detour += trace.distance(previous, entry);
      previous = exit(run, direction);
      if (off <= minJump || spread(run) >= off / 4) {
        if (detour > MAX_DETOUR_RATIO * off) {
          drop(edge, entry);
        }
        edge = previous;
        detour = 0;
      } else {
        detour += run.length;
      }
    }
    if (detour > MAX_END_DETOUR_METRES && !closesLap(edge, previous, direction)) {
      drop(edge, previous + direction);
    }
  }

  /** How far a run gets from its start. Scattered fixes make a long path, but get nowhere. */
  private double spread(Run run) {
    return IntStream.rangeClosed(run.first, run.last)
        .mapToDouble(i -> trace.distance(run.first, i))
        .max()
        .orElseThrow();
  }

  /** A drawn lap may be closed by repeating its first point, however long that last side is. */
  private boolean closesLap(int edge, int end, int direction) {
    return direction > 0
        && end == edge + 1
        && trace.distance(end, 0) < 1
        && trace.distance(edge, end) < MAX_STRAIGHT_METRES;
  }

  private static int exit(Run run, int direction) {
    return direction > 0 ? run.last : run.first;
  }

  /** Drops what lies between a point of the road and another index. */
  private void drop(int edge, int bound) {
    for (int i = Math.min(edge, bound) + 1; i < Math.max(edge, bound); i++) {
      dropped.set(i);
      nearestDropped = Math.min(nearestDropped, trace.distance(edge, i));
      furthestDropped = Math.max(furthestDropped, trace.distance(edge, i));
    }
  }

  /** Whether the fitting would drop all the same fixes by itself. */
  private boolean fittingCopes(Trace clean) {
    return furthestDropped < MAX_FITTING_SPIKE_METRES
        && trace.length() < Fitting.LONGEST
        && Cleaning.tidied(trace.toPolyline()).length()
            < Cleaning.tidied(clean.toPolyline()).length() + nearestDropped / 2;
  }
}
