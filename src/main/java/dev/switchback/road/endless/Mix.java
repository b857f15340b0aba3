package dev.switchback.road.endless;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * The proportions of straights and bends in a kind of road. No bend turns as far as 90 degrees from
 * north.
 */
enum Mix {
  // straight, gentlest, middling, tightest, easyStraights, hardStraights, easyTwist, hardTwist
  PLAIN(Kind.STRAIGHT, Kind.SWEEPER, Kind.BENDS, Kind.ESSES, 0.42, 0.2, 0, 1),
  SWEEPING(Kind.STRAIGHT, Kind.SWEEPER, Kind.BENDS, Kind.ESSES, 0.25, 0.1, -0.15, 0.3),
  FAST(Kind.LONG_STRAIGHT, Kind.SWEEPER, Kind.BENDS, Kind.ESSES, 0.9, 0.65, 0, 0.45),
  WINDING(Kind.STRAIGHT, Kind.BENDS, Kind.BENDS, Kind.ESSES, 0.45, -0.2, 0, 2.1),
  STREETS(Kind.STRAIGHT, Kind.SWEEPER, Kind.BENDS, Kind.ESSES, 0.95, 0.75, 0.4, 1.3),
  TWISTING(Kind.STRAIGHT, Kind.BENDS, Kind.ESSES, Kind.CURLS, 0.2, 0, 0.7, 1.8);

  /** A chunk turns by twice the arc tangent of its slope. This keeps that under 90 degrees. */
  private static final double MAX_SLOPE = 0.85;

  /** Chunks are drawn until fewer metres than this are left, and then stretched to fit. */
  private static final double SLACK = 250;

  /**
   * For gentle curves the slope is length / (2 pi radius). A little less is used, because a chunk's
   * axis is shorter than its curve.
   */
  private static final double SLOPE_CORRECTION = 0.9;

  /** The kinds of chunk: their lengths and their tightest radii, in metres. */
  private enum Kind {
    STRAIGHT(160, 340, 0, 0),
    LONG_STRAIGHT(450, 800, 0, 0),
    SWEEPER(560, 900, 230, 420),
    BENDS(380, 560, 110, 190),
    ESSES(220, 320, 52, 90),
    CURLS(170, 230, 36, 50);
    final double shortest, longest;
    final double tightest, widest;

    Kind(double shortest, double longest, double tightest, double widest) {
      this.shortest = shortest;
      this.longest = longest;
      this.tightest = tightest;
      this.widest = widest;
    }
  }

  private final Kind straight;

  /** Its three kinds of bend. */
  private final Kind gentlest, middling, tightest;

  /** The chance of a straight after a bend, at difficulties 0 and 1. */
  private final double easyStraights, hardStraights;

  /** The bias towards tighter bends, at difficulties 0 and 1. */
  private final double easyTwist, hardTwist;

  Mix(
      Kind straight,
      Kind gentlest,
      Kind middling,
      Kind tightest,
      double easyStraights,
      double hardStraights,
      double easyTwist,
      double hardTwist) {
    this.straight = straight;
    this.gentlest = gentlest;
    this.middling = middling;
    this.tightest = tightest;
    this.easyStraights = easyStraights;
    this.hardStraights = hardStraights;
    this.easyTwist = easyTwist;
    this.hardTwist = hardTwist;
  }

  /** Draws chunks whose lengths add up to {@code metres}. */
  List<Chunk> draw(SeededRandom random, double metres, double difficulty, boolean opensStraight) {
    List<Kind> kinds = new ArrayList<>();
    double[] lengths = new double[(int) (metres / Kind.STRAIGHT.shortest) + 1];
    double total = 0;
    Kind kind = Kind.SWEEPER;
    while (total < metres - SLACK) {
      kind = opensStraight && total == 0 ? straight : after(kind, random, difficulty);
      lengths[kinds.size()] = random.between(kind.shortest, kind.longest);
      total += lengths[kinds.size()];
      kinds.add(kind);
    }
    List<Chunk> chunks = new ArrayList<>();
    for (int i = 0; i < kinds.size(); i++) {
      double length = lengths[i] * metres / total;
      double radius = random.between(kinds.get(i).tightest, kinds.get(i).widest);
      double slope =
          radius == 0 ? 0 : Math.min(MAX_SLOPE, SLOPE_CORRECTION * length / (TAU * radius));
      chunks.add(new Chunk(length, random.sign() * slope));
    }
    return chunks;
  }

  private Kind after(Kind previous, SeededRandom random, double difficulty) {
    if (previous != straight && random.chance(lerp(easyStraights, hardStraights, difficulty))) {
      return straight;
    }
    double twist = lerp(easyTwist, hardTwist, difficulty);
    double roll = random.unit();
    return roll < 0.55 * twist ? tightest : roll < 0.15 + 0.75 * twist ? middling : gentlest;
  }
}
