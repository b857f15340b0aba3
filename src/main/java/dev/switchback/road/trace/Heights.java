package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;

import java.util.stream.IntStream;

/** Forgets the heights that a receiver writes when it has none: 0, or one that no road has. */
final class Heights {
  /** A run of zeros is real if the road reaches it within this jump plus this gradient. */
  private static final double JUMP = 10, GRADIENT = 0.3;

  /** A road whose other heights all stay this far from 0 must reach it more gently. */
  private static final double WELL_ABOVE_THE_SEA = 20, GENTLE_GRADIENT = 0.12;

  private static final double LOWEST_LAND = -450, HIGHEST_LAND = 9000;

  private Heights() {}

  /** Returns how many were forgotten. */
  static int forgetFalse(Trace trace) {
    return (trace.isGeographic() ? forgetImpossible(trace) : 0) + forgetZeros(trace);
  }

  private static int[] known(Trace trace) {
    return IntStream.range(0, trace.size())
        .filter(i -> !Double.isNaN(trace.get(HEIGHT, i)))
        .toArray();
  }

  private static int forgetImpossible(Trace trace) {
    int count = 0;
    for (int i : known(trace)) {
      if (trace.get(HEIGHT, i) < LOWEST_LAND || trace.get(HEIGHT, i) > HIGHEST_LAND) {
        trace.set(HEIGHT, i, Double.NaN);
        count++;
      }
    }
    return count;
  }

  private static int forgetZeros(Trace trace) {
    int[] known = known(trace);
    double nearestToZero =
        IntStream.of(known)
            .mapToDouble(i -> Math.abs(trace.get(HEIGHT, i)))
            .filter(height -> height > 0)
            .min()
            .orElse(0);
    double gradient =
        trace.isGeographic() && nearestToZero > WELL_ABOVE_THE_SEA ? GENTLE_GRADIENT : GRADIENT;
    int count = 0;
    for (int first = 0, end; first < known.length && nearestToZero > 0; first = end + 1) {
      end = first;
      while (end < known.length && trace.get(HEIGHT, known[end]) == 0) {
        end++;
      }
      if (end > first
          && (first == 0 || isCliff(trace, known[first], known[first - 1], gradient))
          && (end == known.length || isCliff(trace, known[end - 1], known[end], gradient))) {
        IntStream.range(first, end).forEach(k -> trace.set(HEIGHT, known[k], Double.NaN));
        count += end - first;
      }
    }
    return count;
  }

  private static boolean isCliff(Trace trace, int zero, int neighbour, double gradient) {
    return Math.abs(trace.get(HEIGHT, neighbour))
        > JUMP + gradient * trace.distance(zero, neighbour);
  }
}
