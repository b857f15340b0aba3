package dev.switchback.support;

import static dev.switchback.support.Maths.lerp;

/** A SplitMix64 random number generator, whose sequence is the same on every JVM. */
@Rewindable
public final class SeededRandom {
  private long state;

  public SeededRandom(long seed) {
    state = seed;
  }

  public long next() {
    state += Hash.GOLDEN_GAMMA;
    return Hash.mix(state);
  }

  /** A number in [0, 1). */
  public double unit() {
    return (next() >>> 11) * 0x1p-53;
  }

  public double between(double low, double high) {
    return lerp(low, high, unit());
  }

  /** A whole number in [0, count). */
  public int below(int count) {
    return (int) (unit() * count);
  }

  public boolean chance(double probability) {
    return unit() < probability;
  }

  /** Either -1 or 1. */
  public int sign() {
    return chance(0.5) ? 1 : -1;
  }
}
