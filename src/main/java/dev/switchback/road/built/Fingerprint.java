package dev.switchback.road.built;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Hash;
import java.util.HexFormat;

/** A short name for the exact shape of a road, under which records and ghosts are kept. */
public final class Fingerprint {
  private static final int SAMPLES = 2000;

  /** How much of an endless road is looked at, in metres. */
  private static final double ENDLESS_STRETCH = 50_000;

  private Fingerprint() {}

  public static String of(Road road) {
    double length = lengthOf(road);
    long hash = road.closed() ? 1 : 0;
    for (int i = 0; i < SAMPLES; i++) {
      double at = length * i / SAMPLES;
      for (double value :
          new double[] {
            at,
            road.heading(at),
            road.height(at),
            road.edge(at, Side.LEFT),
            road.edge(at, Side.RIGHT),
            road.wall(at, Side.LEFT),
            road.wall(at, Side.RIGHT)
          }) {
        hash = Hash.of(hash, Double.doubleToLongBits(value));
      }
    }
    return HexFormat.of().toHexDigits(hash);
  }

  /**
   * A short name for what a lap depends on besides the shape: the timing sectors, and the tunnels
   * and bridges, which bring their own walls.
   */
  public static String variantOf(Road road) {
    long hash = road.sectors();
    long segments = Math.round(lengthOf(road) / road.segmentLength());
    for (long segment = 0; segment < segments; segment++) {
      double middle = ((double) segment + 0.5) * road.segmentLength();
      hash = Hash.of(hash, road.structure(middle).name().hashCode());
    }
    return HexFormat.of().toHexDigits((int) hash);
  }

  private static double lengthOf(Road road) {
    return Double.isFinite(road.length()) ? road.length() : ENDLESS_STRETCH;
  }
}
