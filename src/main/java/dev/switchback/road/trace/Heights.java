package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Forgets false heights: the 0 that a receiver writes when it has none, one that no road has, and
 * spikes.
 */
final class Heights {
  /** A run of zeros is real if the road reaches it within this jump plus this gradient. */
  private static final double JUMP = 10, GRADIENT = 0.3;

  /** A road whose other heights all stay this far from 0 must reach it more gently. */
  private static final double WELL_ABOVE_THE_SEA = 20, GENTLE_GRADIENT = 0.12;

  private static final double LOWEST_LAND = -450, HIGHEST_LAND = 9000;

  /** A spike begins and ends with a step of more than this many metres, plus the gradient. */
  private static final double SPIKE = 20;

  /** A spike of more than three fixes lasts at most this many metres. */
  private static final double LONGEST_SPIKE = 1000;

  private static final int MOST_SPIKE_FIXES = 1000;

  /** The most of a line's heights that one spike can be. */
  private static final double LARGEST_SPIKE_SHARE = 0.2;

  /** A spike has ended once its steps add up to less than this share of its depth. */
  private static final double RETURNED = 0.35;

  private Heights() {}

  /**
   * Forgets each short run of heights that steps away from the road and back, or lies beyond a step
   * at an end. Returns how many it forgot.
   *
   * @param metres in the trace's unit of length
   */
  static int forgetSpikes(Trace trace, double metres) {
    int[] known = known(trace);
    double[] along = new double[known.length];
    double[] steps = new double[known.length];
    for (int k = 1; k < known.length; k++) {
      double run = metres * trace.length(known[k - 1], known[k]);
      double rise = metres * (trace.get(HEIGHT, known[k]) - trace.get(HEIGHT, known[k - 1]));
      along[k] = along[k - 1] + run;
      steps[k] = Math.abs(rise) > SPIKE + GRADIENT * run ? rise : 0;
    }
    BitSet spikes = new BitSet();
    for (int k = 1; k < known.length; k++) {
      if (steps[k] != 0) {
        int end = endOfSpike(steps, along, k);
        if (end < known.length && isShort(along, k, end)) {
          spikes.set(k, end);
          k = end;
        } else if (isShort(along, 0, k)) {
          spikes.set(0, k);
        } else if (isShort(along, k, known.length)) {
          spikes.set(k, known.length);
        }
      }
    }
    spikes.stream().forEach(k -> trace.set(HEIGHT, known[k], Double.NaN));
    return spikes.cardinality();
  }

  /** The first height that is back on the road after a step; past the last, if none is soon. */
  private static int endOfSpike(double[] steps, double[] along, int first) {
    double offset = 0;
    double depth = 0;
    for (int k = first;
        k < steps.length && k - first < MOST_SPIKE_FIXES && isShort(along, first, k);
        k++) {
      offset += steps[k];
      depth = Math.max(depth, Math.abs(offset));
      if (Math.abs(offset) < RETURNED * depth + JUMP) {
        return k;
      }
    }
    return steps.length;
  }

  private static boolean isShort(double[] along, int from, int to) {
    return to - from <= LARGEST_SPIKE_SHARE * along.length
        && (to - from <= 3 || along[to - 1] - along[from] < LONGEST_SPIKE);
  }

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
