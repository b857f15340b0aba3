package dev.switchback.road.endless;

import static dev.switchback.support.Maths.TAU;

import dev.switchback.road.Structure;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.List;

/** Draws a region that would suit any landscape: mixed bends, and hills that return to zero. */
final class PlainRegion {

  /** In metres: half a leg. */
  static final double LENGTH = 1800;

  private static final double STEEPEST_GRADIENT = 0.11;
  private static final double TUNNEL_CHANCE = 0.3;

  /** The chance of either a tunnel or a bridge. */
  private static final double STRUCTURE_CHANCE = 0.6;

  private record Hill(double length, double rise) {}

  private PlainRegion() {}

  static Region draw(EndlessSettings settings, long index) {
    long seed = settings.seed();
    double start = (double) index * LENGTH;
    SeededRandom layout = new SeededRandom(Hash.of(seed, Hash.LAYOUT, index));
    Hill[] hills = drawHills(new SeededRandom(Hash.of(seed, Hash.HILLS, index)), settings.hills());
    return new Region(
        settings,
        start,
        Mix.PLAIN.draw(layout, LENGTH, settings.difficultyAt(start), index == 0),
        along -> height(hills, along),
        index == 0
            ? List.of()
            : List.of(drawSpan(new SeededRandom(Hash.of(seed, Hash.STRUCTURES, index)))));
  }

  private static Hill[] drawHills(SeededRandom random, double hilliness) {
    Hill[] hills = new Hill[3 + random.below(3)];
    double[] shares = new double[hills.length];
    double total = 0;
    for (int i = 0; i < shares.length; i++) {
      shares[i] = random.between(1, 2.2);
      total += shares[i];
    }
    for (int i = 0; i < hills.length; i++) {
      double length = LENGTH * shares[i] / total;
      double gradient = random.sign() * random.between(0.3, 1) * hilliness * STEEPEST_GRADIENT;
      hills[i] = new Hill(length, gradient * length / Math.PI);
    }
    return hills;
  }

  private static double height(Hill[] hills, double along) {
    int i = 0;
    double rest = along;
    while (i < hills.length - 1 && rest >= hills[i].length()) {
      rest -= hills[i++].length();
    }
    return hills[i].rise() * (1 - Maths.cos(TAU * rest / hills[i].length())) / 2;
  }

  private static Region.Span drawSpan(SeededRandom random) {
    double roll = random.unit();
    // It starts 500 to 1,100 m in, is 180 to 340 m long, and covers whole 2 m segments.
    double start = 2.0 * (250 + random.below(300));
    return new Region.Span(
        roll < TUNNEL_CHANCE
            ? Structure.TUNNEL
            : roll < STRUCTURE_CHANCE ? Structure.BRIDGE : Structure.NONE,
        start,
        start + 2.0 * (90 + random.below(80)));
  }
}
