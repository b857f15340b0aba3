package dev.switchback.scene.layout;

import dev.switchback.course.land.Shore;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placements;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.theme.FurnitureSet;
import dev.switchback.scene.theme.LandLook.Front;
import dev.switchback.scene.theme.Strip;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Colours;
import org.jspecify.annotations.Nullable;

/**
 * The road and its surroundings across one place, as the projector needs them. It is reused, to
 * avoid allocation.
 */
public final class Section {
  /** The value of {@link Flank#shore} where there is no shore. */
  public static final double NO_SHORE = Shore.NONE;

  /** Metres before a fork from which the road is drawn as two halves. */
  public static final double FORK_LEAD = 80;

  /** One side of a section. Widths are metres beyond the edge. */
  public static final class Flank {
    /** Metres from the centre line to the edge of the road. */
    public double edge;

    public double kerb;
    public double shore;
    public double rimWidth;

    /** How much surf the shore has, from 0 to 1. */
    public double surf;

    /** From the centre line to the wall or rail; infinite where there is none. */
    public double barrier;

    /** The colour of the beach or bank that lies just inside the shore. */
    public int rim;

    public final Bands outer = new Bands();

    /** The land's cross-section, in a scene that has land. */
    public final CrossSection profile = new CrossSection();

    /** The building beside this segment. */
    public @Nullable Front front;

    /** The building before it, in the first segment of a lot; null in the others. */
    public @Nullable Front previousFront;

    /** The length of that building's lot, in segments. */
    public int lotSegments;

    /** How many of the lot's segments come before this one. */
    public int intoLot;
  }

  /** Two colours that alternate along the road. */
  public static final class Bands {
    public int even;
    public int odd;

    void set(int first, int second) {
      even = first;
      odd = second;
    }

    void blend(ThemeData.Pair from, ThemeData.Pair to, double share) {
      set(
          Colours.mix(from.first(), to.first(), share),
          Colours.mix(from.second(), to.second(), share));
    }

    /** The even colour mixed with a share of the odd one. */
    public int at(double share) {
      return share == 0 ? even : share == 1 ? odd : Colours.mix(even, odd, share);
    }
  }

  /** The segment that starts here; on a lap, counted from the line. */
  public long segment;

  public double heading;
  public double height;
  public double vergeWidth;

  /** The sine and cosine of the heading, in a scene that has land. */
  public double headingSin, headingCos;

  /** From 0 where the ground is flat out to the horizon, to 1 where the land has a shape. */
  public double relief;

  /** How worn the wheel tracks are, from 0 to 1. */
  public double wear;

  /** How far right of their usual place the tracks run, in lanes. */
  public double wearShift;

  public int lanes;
  public int oncomingLanes;

  /** 1, or -1 for a section as a mirror shows it: its segment and heading then run backwards. */
  public int direction = 1;

  public Structure structure = Structure.NONE;

  /** Which sides have a barrier: 1 for the left, plus 2 for the right. */
  public int barrierSides;

  /** The look of the barriers; null where there are none. */
  public @Nullable Strip barrierLook;

  public FurnitureSet furniture = FurnitureSet.USUAL;

  /** Null for the usual tarmac and lines. */
  public @Nullable Paving paving;

  /** The colour of dirt's stones or of cobbles' joints. */
  public int grain;

  public final Flank left = new Flank();
  public final Flank right = new Flank();
  public final Bands road = new Bands();
  public final Bands kerb = new Bands();
  public final Bands verge = new Bands();
  public final Bands ground = new Bands();

  /** What stands in the segment that starts here. */
  public final Placements placements = new Placements();

  public final Animations animations = new Animations();

  /** In a gallery, the side that has pillars in place of a wall; null anywhere else. */
  public @Nullable Side openSide;

  /** Metres past the current fork. It is negative before the fork, and minus infinity with none. */
  public double intoFork;

  /** Near a fork, the branch that the road takes. */
  public Side takenBranch = Side.LEFT;

  /** The road's heading at that fork, in radians. */
  public double forkHeading;

  /** Metres by which the road lies right of a straight line on from the fork. */
  public double forkOffset;

  /** Whether the two halves of the road are drawn apart. That starts a little before they part. */
  public boolean isForked() {
    return intoFork > -FORK_LEAD;
  }

  /** Whether this is a closed tunnel, with land above it. */
  public boolean isUnderground() {
    return relief > 0 && structure == Structure.TUNNEL && openSide == null;
  }

  /**
   * The look of the barrier on one side: a rail on the open side of a gallery, or else the usual.
   */
  public Strip barrierLookOn(Side side, Strip usual) {
    Strip rail = furniture.rail();
    return side == openSide && rail != null ? rail : usual;
  }

  /** Whether the land passes under the road here. */
  public boolean isRaised() {
    return left.profile.height[0] < 0 || right.profile.height[0] < 0;
  }

  public Flank flank(Side side) {
    return side == Side.LEFT ? left : right;
  }
}
