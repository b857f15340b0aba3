package dev.switchback.support;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

/**
 * SplitMix64, the one source of randomness in the engine. Changing it would change every road, so
 * the tests pin it.
 */
public final class Hash {
  // Keys for separate random streams of one seed, so that changing the hills never moves a bend.
  public static final long LAYOUT = 1;
  public static final long HILLS = 2;
  public static final long SCENERY = 3;
  public static final long TRAFFIC = 4;
  public static final long STRUCTURES = 5;
  public static final long THEMES = 6;
  public static final long LANDSCAPES = 7;
  public static final long LAND = 20;
  public static final long TWO_WAY = 31;

  /** SplitMix64's increment: 2^64 divided by the golden ratio. */
  static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private Hash() {}

  static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  public static long of(long seed, long key) {
    return mix(mix(seed + GOLDEN_GAMMA) + key * GOLDEN_GAMMA);
  }

  public static long of(long seed, long stream, long key) {
    return of(of(seed, stream), key);
  }

  /** A number in [0, 1) for a seed and a key. */
  public static double unit(long seed, long key) {
    return (of(seed, key) >>> 11) * 0x1p-53;
  }

  /** A whole number in [0, count) for a seed and a key. */
  public static int below(long seed, long key, int count) {
    return (int) (unit(seed, key) * count);
  }

  /** Smooth value noise in [0, 1), with one random value at each whole {@code at}. */
  public static double noise(long seed, double at) {
    long cell = (long) Math.floor(at);
    return lerp(unit(seed, cell), unit(seed, cell + 1), smoothstep(0, 1, at - (double) cell));
  }
}
