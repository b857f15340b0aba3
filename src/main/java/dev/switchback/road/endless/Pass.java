package dev.switchback.road.endless;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.SeededRandom;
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

  /** A hairpin turns by twice the arc tangent of its slope. This gives 151 degrees. */
  private static final double MIN_SLOPE = 3.85;

  /** The slope of a hairpin that turns by 153 degrees. */
  private static final double MAX_SLOPE = 4.1;

  /** The slope of a ladder's most open hairpin, which turns by 143 degrees. */
  private static final double LADDER_MIN_SLOPE = 3;

  /** The slope of a ladder's sharpest hairpin, which turns by 145 degrees. */
  private static final double LADDER_MAX_SLOPE = 3.2;

  /** The least radius in a pass of six hairpins, in metres. */
  private static final double TIGHT_MIN_RADIUS = 12.4;

  /** The greatest radius in a pass of six, and the least in a short pass or a ladder. */
  private static final double TIGHT_MAX_RADIUS = 13.6;

  /** The least radius in a pass that has room for six hairpins but has four, in metres. */
  private static final double WIDE_MIN_RADIUS = 18;

  /** The greatest radius in such a pass. */
  private static final double WIDE_MAX_RADIUS = 20;

  /** A pass of up to this many metres is short, and has only four hairpins. */
  private static final double ROOM_FOR_SIX = 3400;

  /** The greatest radius in a short pass or a ladder, in metres. */
  private static final double SHORT_MAX_RADIUS = 14.4;

  /** The chance of six hairpins at difficulty 0. */
  private static final double EASY_CHANCE_OF_SIX = 0.3;

  /** The chance at difficulty 1. It is over 1, so that six are certain from 0.7 on. */
  private static final double HARD_CHANCE_OF_SIX = 1.3;

  /** The share of the spare length that comes before the hairpins. */
  private static final double APPROACH_SHARE = 0.55;

  /** The slope of the periods before and after the hairpins. */
  private static final double GENTLE_SLOPE = 0.16;

  static Pass draw(SeededRandom random, double metres, double difficulty) {
    int side = random.sign();
    boolean roomy = metres > ROOM_FOR_SIX;
    boolean six = random.chance(lerp(EASY_CHANCE_OF_SIX, HARD_CHANCE_OF_SIX, difficulty)) && roomy;
    List<Chunk> steep = new ArrayList<>();
    for (int i = 0; i < (six ? 3 : 2); i++) {
      double radius =
          six || !roomy
              ? random.between(
                  roomy ? TIGHT_MIN_RADIUS : TIGHT_MAX_RADIUS,
                  roomy ? TIGHT_MAX_RADIUS : SHORT_MAX_RADIUS)
              : random.between(WIDE_MIN_RADIUS, WIDE_MAX_RADIUS);
      steep.add(Chunk.ofRadius(radius, side * random.between(MIN_SLOPE, MAX_SLOPE)));
    }
    return between(steep, side, metres);
  }

  /** Draws a ladder: six hairpins that turn a little less, with short straights between them. */
  static Pass drawLadder(SeededRandom random, double metres) {
    int side = random.sign();
    List<Chunk> steep = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      steep.add(
          Chunk.ofRadius(
              random.between(TIGHT_MAX_RADIUS, SHORT_MAX_RADIUS),
              side * random.between(LADDER_MIN_SLOPE, LADDER_MAX_SLOPE)));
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
    double along = APPROACH_SHARE * spare;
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
