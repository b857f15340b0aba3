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

  /** The share of lots that are left empty, as side streets. */
  private static final double SIDE_STREET_SHARE = 0.1;

  /** Metres that buildings keep from land that has none, since the ground changes shape there. */
  private static final double STREET_END_CLEARANCE = 56;

  /** Metres that they keep from bridges and tunnels, for the same reason. */
  private static final double STRUCTURE_CLEARANCE = 96;

  /** The most metres from the road's edge to a building's back. No other road may pass there. */
  private static final double MAX_BACK_OFFSET = DEPTH + 8;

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
      flank.previousFront = flank.intoLot == 0 ? front(lot - 1, side) : null;
      flank.profile.browOffset = flank.profile.offset[Profile.FOOT];
      flank.profile.browHeight = front.height();
    }
  }

  /**
   * Turns a flank that has been described into the view backwards, where its lot starts at the
   * other end.
   */
  void reverse(long segment, Side side, Section.Flank flank) {
    if (flank.front != null) {
      flank.intoLot = lotSegments - 1 - flank.intoLot;
      flank.previousFront =
          flank.intoLot == 0 ? front(Math.floorDiv(segment, lotSegments) + 1, side) : null;
    }
  }

  private @Nullable Front front(long lot, Side side) {
    double middle = ((double) lot + 0.5) * lotSegments * road.segmentLength();
    List<Front> fronts = fronts(middle, side);
    long streetSeed = seed + side.sign();
    if (fronts.isEmpty()
        || road.isCleared(middle - Front.WIDTH / 2)
        || road.isCleared(middle + Front.WIDTH / 2)
        || Hash.unit(streetSeed, lot) < SIDE_STREET_SHARE
        || fronts(middle - STREET_END_CLEARANCE, side).isEmpty()
        || fronts(middle + STREET_END_CLEARANCE, side).isEmpty()
        || !road.isClear(middle, side.sign() * (road.edge(middle, side) + MAX_BACK_OFFSET))) {
      return null;
    }
    for (double apart = -STRUCTURE_CLEARANCE;
        apart <= STRUCTURE_CLEARANCE;
        apart += Front.WIDTH / 2) {
      if (road.structure(middle + apart) != Structure.NONE) {
        return null;
      }
    }
    int picked = Hash.below(~streetSeed, lot, fronts.size());
    return fronts.get(
        picked == Hash.below(~streetSeed, lot - 1, fronts.size())
            ? (picked + 1) % fronts.size()
            : picked);
  }

  private List<Front> fronts(double distance, Side side) {
    return cover.lookAt(distance, side).fronts();
  }
}
