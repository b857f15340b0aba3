package dev.switchback.course.land;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Succession;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.support.Hash;

/** Where the sea or the fields begin, on ground that is flat. */
public final class Shore {
  /** The metres that are given for a shore where there is none. */
  public static final double NONE = 4000;

  /** Metres of road from one bay to the next. */
  private static final double WAVELENGTH = 170;

  /** Metres that a shore draws back as its landscape gives way. */
  private static final double RETREAT = 260;

  /** It draws back from a fork too, over this many metres. */
  private static final double FORK_RETREAT = 200;

  private final Road road;
  private final Succession<Biome> biomes;
  private final long seed;

  public Shore(Road road, Succession<Biome> biomes, long seed) {
    this.road = road;
    this.biomes = biomes;
    this.seed = Hash.of(seed, Hash.THEMES);
  }

  /** From the centre line to the water's edge; infinite where there is no sea. */
  public double waterline(double distance, Side side) {
    return biomes.prevailing(distance).hasSea(side)
        ? road.edge(distance, side) + beyondEdge(distance, side)
        : Double.POSITIVE_INFINITY;
  }

  /** Metres from the edge to the sea or the fields. */
  public double beyondEdge(double distance, Side side) {
    Biome.Outer outer = biomes.prevailing(distance).outer(side);
    if (outer == null) {
      return NONE;
    }
    double wall = road.wall(distance, side);
    double runOff = Double.isFinite(wall) ? wall - road.edge(distance, side) : 0;
    double retreat = retreat(distance);
    return runOff + outer.from().at(wander(distance, side)) + RETREAT * retreat * retreat;
  }

  private double wander(double distance, Side side) {
    // On a lap the shore comes back to its middle distance at the line, from both directions.
    double freedom =
        road.closed() ? smoothstep(0, WAVELENGTH, Math.min(distance, road.length() - distance)) : 1;
    return lerp(0.5, Hash.noise(seed + side.sign(), distance / WAVELENGTH), freedom);
  }

  /** How far the shore has drawn back, from 0 to 1. */
  public double retreat(double distance) {
    double outside = Forks.fromFlatGround(road, distance, FORK_RETREAT);
    return Math.max(
        1 - Math.abs(2 * biomes.blend(distance) - 1), smoothstep(FORK_RETREAT, 0, outside));
  }
}
