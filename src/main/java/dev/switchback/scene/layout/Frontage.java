package dev.switchback.scene.layout;

import dev.switchback.course.land.Profile;
import dev.switchback.course.layout.BuiltRoad;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.land.GroundCover;
import dev.switchback.scene.theme.LandLook.Front;
import dev.switchback.support.Hash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a street into lots, and gives each a building. */
public final class Frontage {
  /** Metres from a building's front to its back. */
  public static final double DEPTH = Front.WIDTH / 2;

  /** The share of lots that are side streets. */
  private static final double GAPS = 0.1;

  /**
   * Buildings keep this many metres from other land and from structures, where the ground moves.
   */
  private static final double FROM_OTHER_LAND = 56, FROM_STRUCTURES = 96;

  /** From the edge to a building's back, at most; it must be clear of any other stretch. */
  private static final double ROOM = DEPTH + 8;

  private final BuiltRoad road;
  private final GroundCover cover;
  private final long seed;
  private final int lotSegments;

  Frontage(BuiltRoad road, GroundCover cover, long seed) {
    this.road = road;
    this.cover = cover;
    this.seed = Hash.of(seed, Hash.LAND, 1);
    lotSegments = (int) Math.round(Front.WIDTH / road.segmentLength());
  }

  void describe(long segment, Side side, boolean built, Section.Flank flank) {
    long lot = Math.floorDiv(segment, lotSegments);
    Front front = built ? front(lot, side) : null;
    flank.front = front;
    if (front != null) {
      flank.lotSegments = lotSegments;
      flank.intoLot = Math.floorMod(segment, lotSegments);
      flank.neighbour = flank.intoLot == 0 ? front(lot - 1, side) : null;
      flank.profile.browOffset = flank.profile.offset[Profile.FOOT];
      flank.profile.browHeight = front.height();
    }
  }

  /** Counts a described flank's lot from its other end. */
  void reverse(long segment, Side side, Section.Flank flank) {
    if (flank.front != null) {
      flank.intoLot = lotSegments - 1 - flank.intoLot;
      flank.neighbour =
          flank.intoLot == 0 ? front(Math.floorDiv(segment, lotSegments) + 1, side) : null;
    }
  }

  private @Nullable Front front(long lot, Side side) {
    double middle = ((double) lot + 0.5) * lotSegments * road.segmentLength();
    List<Front> fronts = fronts(middle, side);
    long street = seed + side.sign();
    if (fronts.isEmpty()
        || road.isCleared(middle - Front.WIDTH / 2)
        || road.isCleared(middle + Front.WIDTH / 2)
        || Hash.unit(street, lot) < GAPS
        || fronts(middle - FROM_OTHER_LAND, side).isEmpty()
        || fronts(middle + FROM_OTHER_LAND, side).isEmpty()
        || !road.isClear(middle, side.sign() * (road.edge(middle, side) + ROOM))) {
      return null;
    }
    for (double apart = -FROM_STRUCTURES; apart <= FROM_STRUCTURES; apart += Front.WIDTH / 2) {
      if (road.structure(middle + apart) != Structure.NONE) {
        return null;
      }
    }
    int drawn = Hash.below(~street, lot, fronts.size());
    return fronts.get(
        drawn == Hash.below(~street, lot - 1, fronts.size()) ? (drawn + 1) % fronts.size() : drawn);
  }

  private List<Front> fronts(double distance, Side side) {
    return cover.lookAt(distance, side).fronts();
  }
}
