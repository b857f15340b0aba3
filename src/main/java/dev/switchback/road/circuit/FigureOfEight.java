package dev.switchback.road.circuit;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Splines;
import dev.switchback.road.shape.Survey;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.Optional;

/** Gives a loop one crossing: two stretches that face each other are cut and joined crosswise. */
final class FigureOfEight {

  /** The places that are tried for the crossing. */
  private static final int CANDIDATES = 60;

  /** The least share of the lap in each lobe. */
  private static final double MIN_LOBE = 0.22;

  /** Two stretches face each other if the cosine of the angle between them is under this. */
  private static final double MAX_FACING_COSINE = -0.5;

  /** The greatest share of the lap that is cut out on each side of each of the two places. */
  private static final double MAX_CUT_SHARE = 0.09;

  /** The length of a link's Bezier handles, as a share of the distance between its ends. */
  private static final double HANDLE_SHARE = 0.38;

  private FigureOfEight() {}

  static Optional<Polyline> twist(Polyline loop, SeededRandom random, CircuitSettings settings) {
    int size = loop.size();
    double step = settings.length() / size;
    double bestCost = Double.POSITIVE_INFINITY;
    int bestFirst = 0;
    int bestApart = 0;
    for (int candidate = 0; candidate < CANDIDATES; candidate++) {
      int first = random.below(size);
      int apart = nearestAcross(loop, first);
      double gap = loop.distance(first, first + apart);
      double facing =
          Maths.cos(
              loop.bearing(first - 2, first + 2)
                  - loop.bearing(first + apart - 2, first + apart + 2));
      // Stretches that are close together and run in opposite directions cost least.
      double cost = gap * (2.2 + 2 * facing) * random.between(1, 2);
      if (gap > 2 * settings.radius() && facing < MAX_FACING_COSINE && cost < bestCost) {
        bestCost = cost;
        bestFirst = first;
        bestApart = apart;
      }
    }
    int cut =
        (int)
            Math.ceil(
                Math.min(
                        0.75 * loop.distance(bestFirst, bestFirst + bestApart) + settings.radius(),
                        MAX_CUT_SHARE * settings.length())
                    / step);
    return bestApart == 0
        ? Optional.empty()
        : Optional.of(rejoin(loop, bestFirst, bestFirst + bestApart, cut));
  }

  /**
   * Finds the nearest point that leaves both lobes long enough, and returns how many points ahead
   * it is.
   */
  private static int nearestAcross(Polyline loop, int first) {
    int margin = (int) (MIN_LOBE * loop.size());
    int nearest = margin;
    for (int apart = margin; apart < loop.size() - margin; apart += 2) {
      nearest =
          loop.distance(first, first + apart) < loop.distance(first, first + nearest)
              ? apart
              : nearest;
    }
    return nearest;
  }

  /** Runs one lobe forwards and the other backwards, with a curve from each to the other. */
  private static Polyline rejoin(Polyline loop, int first, int second, int cut) {
    Survey points = new Survey();
    for (int i = second + cut; i < first - cut + loop.size(); i++) {
      points.add(loop.x[loop.index(i)], loop.y[loop.index(i)], 0, 0, 0);
    }
    link(loop, first - cut, 1, second - cut, -1, 2 * cut, points);
    for (int i = second - cut; i > first + cut; i--) {
      points.add(loop.x[loop.index(i)], loop.y[loop.index(i)], 0, 0, 0);
    }
    link(loop, first + cut, -1, second + cut, 1, 2 * cut, points);
    return points.toPolyline(0).pick(points.size(), true, i -> i);
  }

  /**
   * Adds a Bezier curve between two points. {@code leaving} and {@code arriving} are the directions
   * of travel round the loop at its ends: 1 or -1.
   */
  private static void link(
      Polyline loop, int from, int leaving, int to, int arriving, int count, Survey points) {
    double reach = HANDLE_SHARE * loop.distance(from, to);
    double out = loop.bearing(from, from + leaving);
    double in = loop.bearing(to, to + arriving);
    double fromX = loop.x[loop.index(from)];
    double fromY = loop.y[loop.index(from)];
    double toX = loop.x[loop.index(to)];
    double toY = loop.y[loop.index(to)];
    for (int i = 0; i < count; i++) {
      double t = (double) i / count;
      points.add(
          Splines.bezier(
              fromX, fromX + reach * Maths.sin(out), toX - reach * Maths.sin(in), toX, t),
          Splines.bezier(
              fromY, fromY + reach * Maths.cos(out), toY - reach * Maths.cos(in), toY, t),
          0,
          0,
          0);
    }
  }
}
