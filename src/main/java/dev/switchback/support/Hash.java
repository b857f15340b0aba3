package dev.switchback.support;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

/**
 * SplitMix64, the one source of chance in the engine. Changing it would change every road, so the
 * tests pin it.
 */
public final class Hash {
  /** Separate streams of one seed, so that changing the hills never moves a bend. */
  public static final long LAYOUT = 1,
      HILLS = 2,
      SCENERY = 3,
      TRAFFIC = 4,
      STRUCTURES = 5,
      THEMES = 6,
      LANDSCAPES = 7,
      LAND = 20,
      TWO_WAY = 31;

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

  /** Smooth noise in [0, 1), with one feature for each unit of {@code at}. */
  public static double noise(long seed, double at) {
    long cell = (long) Math.floor(at);
    return lerp(unit(seed, cell), unit(seed, cell + 1), smoothstep(0, 1, at - (double) cell));
  }
}
