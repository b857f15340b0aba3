package dev.switchback.course.layout;

import static dev.switchback.support.Maths.wrap;

import dev.switchback.course.biome.BarrierKind;
import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Succession;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import dev.switchback.road.fork.Forks;
import org.jspecify.annotations.Nullable;

/**
 * A road as one course builds it, without the walls, tunnels and bridges that its host or its
 * biomes leave out.
 */
public final class BuiltRoad implements Road {

  /** A public road has a rail on both sides of a bend as tight as this, in metres. */
  private static final double TIGHT_RADIUS = 30;

  /** Metres each way in which such a bend is looked for. */
  private static final double TIGHT_REACH = 24;

  /** Metres between the places that are checked. */
  private static final double TIGHT_STEP = 6;

  private final Road road;
  private final Succession<Biome> biomes;
  private final CourseOptions options;

  /** Whether the walls that a track was given for racing are gone. */
  private final boolean unwalled;

  BuiltRoad(Road road, Succession<Biome> biomes, CourseOptions options) {
    this.road = road;
    this.biomes = biomes;
    this.options = options;
    unwalled =
        !options.raced() && road instanceof Track && Double.isFinite(road.wall(0, Side.LEFT));
  }

  /** Whether the host has asked for a stretch here to be bare. */
  public boolean isCleared(double distance) {
    for (int i = 0; i < options.cleared().size(); i++) {
      CourseOptions.Stretch stretch = options.cleared().get(i);
      double ahead = distance - stretch.from();
      double into = road.closed() ? wrap(ahead, road.length()) : ahead;
      if (into >= 0 && into < stretch.length()) {
        return true;
      }
    }
    return false;
  }

  /** Whether bends and drops get guard rails. */
  boolean hasRails(double distance) {
    return biomes.prevailing(distance).has(BarrierKind.RAIL) && !isCleared(distance);
  }

  /** Whether a track that has lost its walls turns so tightly that a car could cross its inside. */
  boolean isTight(double distance) {
    for (double along = -TIGHT_REACH; unwalled && along <= TIGHT_REACH; along += TIGHT_STEP) {
      if (Math.abs(road.curvature(distance + along)) > 1 / TIGHT_RADIUS) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Structure structure(double distance) {
    Structure built = road.structure(distance);
    boolean gone =
        (built == Structure.TUNNEL
                && (!biomes.prevailing(distance).has(BarrierKind.TUNNEL) || isCleared(distance)))
            || (built == Structure.BRIDGE
                && (!biomes.prevailing(distance).has(BarrierKind.PARAPET) || isCleared(distance)));
    return gone ? Structure.NONE : built;
  }

  @Override
  public double wall(double distance, Side side) {
    return unwalled ? Double.POSITIVE_INFINITY : road.wall(distance, side);
  }

  @Override
  public @Nullable Paving paving(double distance) {
    return road.paving(distance);
  }

  @Override
  public double heading(double distance) {
    return road.heading(distance);
  }

  @Override
  public double curvature(double distance) {
    return road.curvature(distance);
  }

  @Override
  public double height(double distance) {
    return road.height(distance);
  }

  @Override
  public double width(double distance) {
    return road.width(distance)
        - Forks.missingWidth(road, distance, Side.LEFT)
        - Forks.missingWidth(road, distance, Side.RIGHT);
  }

  @Override
  public double edge(double distance, Side side) {
    return road.edge(distance, side) - Forks.missingWidth(road, distance, side);
  }

  @Override
  public int lanes(double distance) {
    double share = width(distance) / road.width(distance);
    return share < 1
        ? (int) Math.max(1, Math.round(share * road.lanes(distance)))
        : road.lanes(distance);
  }

  @Override
  public int oncomingLanes(double distance) {
    return road.oncomingLanes(distance);
  }

  @Override
  public @Nullable String land(double distance, Side side) {
    return road.land(distance, side);
  }

  @Override
  public boolean isClear(double distance, double offset) {
    return road.isClear(distance, offset);
  }

  @Override
  public double nextFork(double distance) {
    return road.nextFork(distance);
  }

  @Override
  public Side branch(double fork) {
    return road.branch(fork);
  }

  @Override
  public double length() {
    return road.length();
  }

  @Override
  public boolean closed() {
    return road.closed();
  }

  @Override
  public int sectors() {
    return road.sectors();
  }

  @Override
  public double segmentLength() {
    return road.segmentLength();
  }
}
