package dev.switchback.road.built;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Structure;
import dev.switchback.road.shape.Crossing;
import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Maths;
import java.util.stream.IntStream;

/**
 * Turns a line's crossings into bridges: one road is raised and the other lowered until a car can
 * pass.
 */
final class Bridges {

  /**
   * Metres from the lower road up to the upper. It leaves 6 m of headroom across the whole overlap,
   * on any gradient.
   */
  private static final double SEPARATION = 9.5;

  private static final double RAMP_METRES = 190;

  /** Metres that an overpass reaches each way from the crossing. */
  private static final double OVERPASS_REACH = 36;

  /** Shallower crossings are a road driven twice, not a junction. */
  private static final double SHALLOWEST = Math.toRadians(20);

  /**
   * Metres by which the separation may fall short, so that a road that already has its bridge stays
   * exactly as it is.
   */
  private static final double SEPARATION_TOLERANCE = 0.6;

  /** Metres by which the deck over an underpass is wider than the upper road. */
  private static final double DECK_MARGIN = 8;

  private Bridges() {}

  /**
   * Returns how many bridges it built. Where a {@code retraced} line runs back along itself, it
   * gets no bridge.
   */
  static int build(Polyline line, Structure[] structures, boolean retraced) {
    double step = line.length() / line.segments();
    int reach = (int) (OVERPASS_REACH / step);
    int built = 0;
    for (Crossing crossing : Crossing.findAll(line)) {
      boolean firstIsUpper = line.z[crossing.first()] >= line.z[crossing.second()];
      int upper = firstIsUpper ? crossing.first() : crossing.second();
      int lower = firstIsUpper ? crossing.second() : crossing.first();
      if (crossing.angle() < SHALLOWEST
          || (retraced && runTogether(line, upper, lower, reach))
          || line.apart(upper, lower) < 4 * reach
          || isTaken(line, structures, upper, reach)
          || isTaken(line, structures, lower, reach)) {
        continue;
      }
      double shortfall = SEPARATION - (line.z[upper] - line.z[lower]);

      if (shortfall > SEPARATION_TOLERANCE) {
        int ramp = (int) Math.min(RAMP_METRES / step, line.apart(upper, lower));
        raise(line, upper, ramp, shortfall / 2);
        raise(line, lower, ramp, -shortfall / 2);
      }
      mark(line, structures, upper, reach, Structure.OVERPASS);
      double covered =
          (line.left[upper] + line.right[upper] + DECK_MARGIN) / Maths.sin(crossing.angle()) / 2;
      mark(line, structures, lower, Math.min(reach, (int) (covered / step)), Structure.UNDERPASS);
      built++;
    }
    return built;
  }

  private static boolean runTogether(Polyline line, int one, int other, int reach) {
    return IntStream.of(-reach, reach)
        .anyMatch(along -> line.distance(one + along, other - along) < SHALLOWEST * OVERPASS_REACH);
  }

  private static boolean isTaken(Polyline line, Structure[] structures, int centre, int reach) {
    return IntStream.rangeClosed(centre - reach, centre + reach)
        .mapToObj(i -> structures[line.index(i)])
        .anyMatch(structure -> structure == Structure.OVERPASS || structure == Structure.UNDERPASS);
  }

  private static void raise(Polyline line, int centre, int ramp, double height) {
    for (int i = centre - ramp; i <= centre + ramp; i++) {
      if (line.closed || line.index(i) == i) {
        line.z[line.index(i)] += height * smoothstep(ramp, 0, Math.abs(i - centre));
      }
    }
  }

  private static void mark(
      Polyline line, Structure[] structures, int centre, int reach, Structure structure) {
    for (int i = centre - reach; i <= centre + reach; i++) {
      structures[line.index(i)] = structure;
    }
  }
}
