package dev.switchback.road.endless;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * The plan of a mountain pass: steep periods, each of two hairpins, between two gentle ones.
 *
 * <p>It cannot cross itself, because every period swings the same way, and so the road only ever
 * moves east, or only west. It cannot cross its neighbours, because the gentle periods carry it
 * further north than a hairpin comes back.
 *
 * @param chunks the periods
 * @param hairpins the metres from the start to each apex
 */
record Pass(List<Chunk> chunks, List<Double> hairpins) {
  /** A hairpin turns twice the arc tangent of its slope: 151 to 153 degrees. */
  private static final double LEAST_SLOPE = 3.85, MOST_SLOPE = 4.1;

  /** A ladder's hairpins turn at least 143 degrees. */
  private static final double LADDER_LEAST_SLOPE = 3;

  /** They turn at most 145 degrees. */
  private static final double LADDER_MOST_SLOPE = 3.2;

  /** The radii in metres of a pass of six hairpins, and of one of four. */
  private static final double TIGHTEST = 12.4, TIGHT = 13.6, WIDE = 18, WIDEST = 20;

  /** In fewer metres than this there are four, no wider than the second figure. */
  private static final double ROOM_FOR_SIX = 3400, SNUG = 14.4;

  /** The chance of six hairpins, at difficulties 0 and 1. */
  private static final double EASY_SIX = 0.3, HARD_SIX = 1.3;

  /** The share of the spare length that comes before the hairpins. */
  private static final double APPROACH = 0.55;

  private static final double GENTLE_SLOPE = 0.16;

  static Pass draw(Dice dice, double metres, double difficulty) {
    int side = dice.sign();
    boolean roomy = metres > ROOM_FOR_SIX;
    boolean six = dice.chance(lerp(EASY_SIX, HARD_SIX, difficulty)) && roomy;
    List<Chunk> steep = new ArrayList<>();
    for (int i = 0; i < (six ? 3 : 2); i++) {
      double radius =
          six || !roomy
              ? dice.between(roomy ? TIGHTEST : TIGHT, roomy ? TIGHT : SNUG)
              : dice.between(WIDE, WIDEST);
      steep.add(Chunk.ofRadius(radius, side * dice.between(LEAST_SLOPE, MOST_SLOPE)));
    }
    return between(steep, side, metres);
  }

  /** Draws six hairpins that turn a little less, on short legs. */
  static Pass drawLadder(Dice dice, double metres) {
    int side = dice.sign();
    List<Chunk> steep = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      steep.add(
          Chunk.ofRadius(
              dice.between(TIGHT, SNUG),
              side * dice.between(LADDER_LEAST_SLOPE, LADDER_MOST_SLOPE)));
    }
    return between(steep, side, metres);
  }

  /** Puts steep periods between two gentle ones, which take the metres that are left. */
  private static Pass between(List<Chunk> steep, int side, double metres) {
    double spare = metres;
    for (Chunk chunk : steep) {
      spare -= chunk.length();
    }
    List<Chunk> chunks = new ArrayList<>();
    List<Double> hairpins = new ArrayList<>();
    double along = APPROACH * spare;
    chunks.add(new Chunk(along, side * GENTLE_SLOPE));
    for (Chunk chunk : steep) {
      chunks.add(chunk);
      hairpins.add(along + chunk.length() / 4);
      hairpins.add(along + chunk.length() * 3 / 4);
      along += chunk.length();
    }
    chunks.add(new Chunk(metres - along, side * GENTLE_SLOPE));
    return new Pass(chunks, hairpins);
  }
}
