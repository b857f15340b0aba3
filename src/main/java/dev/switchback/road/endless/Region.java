package dev.switchback.road.endless;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Structure;
import dev.switchback.support.Dice;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.List;

/**
 * A fixed length of the endless road, which a hash of the seed and its index splits into whole
 * periods. Every joint has heading zero and height zero, so no region needs its neighbours.
 */
final class Region {
  static final double LENGTH = 1800;

  /** Keeps the heading's swing, twice the arc tangent of this, under 90 degrees. */
  private static final double STEEPEST_SLOPE = 0.85;

  private static final double STEEPEST_GRADIENT = 0.11;
  private static final double TAPER_START = 60, TAPER_END = 200;
  private static final int USUAL_LANES = 3;

  /** The kinds of chunk: their lengths and their tightest radii, in metres. */
  private enum Kind {
    STRAIGHT(160, 340, 0, 0),
    SWEEPER(560, 900, 230, 420),
    BENDS(380, 560, 110, 190),
    ESSES(220, 320, 52, 90);
    final double shortest, longest, tightest, widest;

    Kind(double shortest, double longest, double tightest, double widest) {
      this.shortest = shortest;
      this.longest = longest;
      this.tightest = tightest;
      this.widest = widest;
    }

    static Kind draw(Dice dice, double difficulty, Kind previous) {
      if (previous != STRAIGHT && dice.chance(lerp(0.42, 0.2, difficulty))) {
        return STRAIGHT;
      }
      double roll = dice.unit();
      return roll < 0.55 * difficulty ? ESSES : roll < 0.15 + 0.75 * difficulty ? BENDS : SWEEPER;
    }
  }

  private record Hill(double length, double rise) {}

  final long index;
  private final Chunk[] chunks;
  private final Hill[] hills;
  private final int lanesBefore;
  private final int lanes;
  private final Structure structure;
  private final double structureStart;
  private final double structureEnd;

  Region(EndlessSettings settings, long index) {
    this.index = index;
    long seed = settings.seed();
    chunks =
        drawChunks(
            new Dice(Hash.of(seed, Hash.LAYOUT, index)),
            settings.difficultyAt((double) index * LENGTH),
            index == 0);
    hills = drawHills(new Dice(Hash.of(seed, Hash.HILLS, index)), settings.hills());
    lanesBefore = drawLanes(seed, index - 1);
    lanes = drawLanes(seed, index);
    Dice dice = new Dice(Hash.of(seed, Hash.STRUCTURES, index));
    double roll = settings.structures() && index != 0 ? dice.unit() : 1;
    structure = roll < 0.3 ? Structure.TUNNEL : roll < 0.6 ? Structure.BRIDGE : Structure.NONE;
    structureStart = 2.0 * (250 + dice.below(300));
    structureEnd = structureStart + 2.0 * (90 + dice.below(80));
  }

  private static Chunk[] drawChunks(Dice dice, double difficulty, boolean opensStraight) {
    List<Kind> kinds = new ArrayList<>();
    double[] lengths = new double[(int) (LENGTH / Kind.STRAIGHT.shortest) + 1];
    double total = 0;
    Kind kind = Kind.SWEEPER;
    while (total < LENGTH - 250) {
      kind = opensStraight && total == 0 ? Kind.STRAIGHT : Kind.draw(dice, difficulty, kind);
      lengths[kinds.size()] = dice.between(kind.shortest, kind.longest);
      total += lengths[kinds.size()];
      kinds.add(kind);
    }
    Chunk[] chunks = new Chunk[kinds.size()];
    for (int i = 0; i < chunks.length; i++) {
      double length = lengths[i] * LENGTH / total;
      double radius = dice.between(kinds.get(i).tightest, kinds.get(i).widest);
      // A little under the small-slope value, which makes up for the axis being shorter than the
      // curve.
      double slope = radius == 0 ? 0 : Math.min(STEEPEST_SLOPE, 0.9 * length / (TAU * radius));
      chunks[i] = new Chunk(length, dice.sign() * slope);
    }
    return chunks;
  }

  private static Hill[] drawHills(Dice dice, double hilliness) {
    Hill[] hills = new Hill[3 + dice.below(3)];
    double[] shares = new double[hills.length];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = dice.between(1, 2.2);
      total += shares[i];
    }
    for (int i = 0; i < hills.length; i++) {
      double length = LENGTH * shares[i] / total;
      double gradient = dice.sign() * dice.between(0.3, 1) * hilliness * STEEPEST_GRADIENT;
      hills[i] = new Hill(length, gradient * length / Math.PI);
    }
    return hills;
  }

  private static int drawLanes(long seed, long index) {
    double roll =
        index == 0 || index == -1 ? 0.5 : Hash.unit(Hash.of(seed, Hash.STRUCTURES), ~index);
    return roll < 0.12 ? USUAL_LANES - 1 : roll > 0.7 ? USUAL_LANES + 1 : USUAL_LANES;
  }

  List<Chunk> chunks() {
    return List.of(chunks);
  }

  double heading(double along) {
    return bend(along, false);
  }

  double curvature(double along) {
    return bend(along, true);
  }

  private double bend(double along, boolean rate) {
    int i = 0;
    double rest = along;
    while (i < chunks.length - 1 && rest >= chunks[i].length()) {
      rest -= chunks[i++].length();
    }
    return rate ? chunks[i].curvature(rest) : chunks[i].heading(rest);
  }

  double height(double along) {
    int i = 0;
    double rest = along;
    while (i < hills.length - 1 && rest >= hills[i].length()) {
      rest -= hills[i++].length();
    }
    return hills[i].rise() * (1 - Maths.cos(TAU * rest / hills[i].length())) / 2;
  }

  /** The width as a multiple of the usual one. */
  double widthShare(double along) {
    return lerp(lanesBefore, lanes, smoothstep(TAPER_START, TAPER_END, along)) / USUAL_LANES;
  }

  /** The marked lanes; a taper has no markings. */
  int lanes(double along) {
    return along >= TAPER_END || lanes == lanesBefore
        ? lanes
        : along < TAPER_START ? lanesBefore : 1;
  }

  Structure structure(double along) {
    return along >= structureStart && along < structureEnd ? structure : Structure.NONE;
  }
}
