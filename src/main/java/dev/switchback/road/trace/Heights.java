package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Clears false heights to NaN: the 0 that a receiver writes when it has none, heights that no land
 * has, and spikes.
 */
final class Heights {
  /** A true height may differ from the last by this much, besides the road's gradient. */
  private static final double NOISE_METRES = 10;

  private static final double MAX_GRADIENT = 0.3;

  /** A road whose other heights all stay this far from 0 is taken to be inland. */
  private static final double INLAND_METRES = 20;

  /** An inland road's zeros are false unless it reaches them within this gradient. */
  private static final double MAX_INLAND_GRADIENT = 0.12;

  private static final double LOWEST_LAND_METRES = -450;
  private static final double HIGHEST_LAND_METRES = 9000;

  /** A spike begins and ends with a step of more than this many metres, plus the gradient. */
  private static final double MIN_SPIKE_STEP = 20;

  /** A spike of more than three fixes lasts at most this many metres. */
  private static final double LONGEST_SPIKE = 1000;

  private static final int MAX_SPIKE_FIXES = 1000;

  /** The most of a line's heights that one spike can be. */
  private static final double LARGEST_SPIKE_SHARE = 0.2;

  /** A spike has ended once its steps add up to less than this share of its depth, plus noise. */
  private static final double SPIKE_END_SHARE = 0.35;

  private Heights() {}

  /**
   * Clears each short run of heights that steps away from the road and back, or lies between a step
   * and an end of the trace. Returns how many it cleared.
   */
  static int clearSpikes(Trace trace, double metresPerUnit) {
    int[] known = known(trace);
    double[] along = new double[known.length];
    double[] steps = new double[known.length];
    for (int k = 1; k < known.length; k++) {
      double run = metresPerUnit * trace.length(known[k - 1], known[k]);
      double rise = metresPerUnit * (trace.get(HEIGHT, known[k]) - trace.get(HEIGHT, known[k - 1]));
      along[k] = along[k - 1] + run;
      steps[k] = Math.abs(rise) > MIN_SPIKE_STEP + MAX_GRADIENT * run ? rise : 0;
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

  /**
   * The index of the first height that is back on the road after a step; the length of {@code
   * steps} if none comes soon.
   */
  private static int endOfSpike(double[] steps, double[] along, int first) {
    double offset = 0;
    double depth = 0;
    for (int k = first;
        k < steps.length && k - first < MAX_SPIKE_FIXES && isShort(along, first, k);
        k++) {
      offset += steps[k];
      depth = Math.max(depth, Math.abs(offset));
      if (Math.abs(offset) < SPIKE_END_SHARE * depth + NOISE_METRES) {
        return k;
      }
    }
    return steps.length;
  }

  private static boolean isShort(double[] along, int from, int to) {
    return to - from <= LARGEST_SPIKE_SHARE * along.length
        && (to - from <= 3 || along[to - 1] - along[from] < LONGEST_SPIKE);
  }

  /** Clears impossible heights and false zeros, and returns how many. */
  static int clearInvalid(Trace trace) {
    return (trace.isGeographic() ? clearImpossible(trace) : 0) + clearZeros(trace);
  }

  private static int[] known(Trace trace) {
    return IntStream.range(0, trace.size())
        .filter(i -> !Double.isNaN(trace.get(HEIGHT, i)))
        .toArray();
  }

  private static int clearImpossible(Trace trace) {
    int count = 0;
    for (int i : known(trace)) {
      if (trace.get(HEIGHT, i) < LOWEST_LAND_METRES || trace.get(HEIGHT, i) > HIGHEST_LAND_METRES) {
        trace.set(HEIGHT, i, Double.NaN);
        count++;
      }
    }
    return count;
  }

  private static int clearZeros(Trace trace) {
    int[] known = known(trace);
    double nearestToZero =
        IntStream.of(known)
            .mapToDouble(i -> Math.abs(trace.get(HEIGHT, i)))
            .filter(height -> height > 0)
            .min()
            .orElse(0);
    double gradient =
        trace.isGeographic() && nearestToZero > INLAND_METRES ? MAX_INLAND_GRADIENT : MAX_GRADIENT;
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
        > NOISE_METRES + gradient * trace.distance(zero, neighbour);
  }
}
