package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Splines;
import dev.switchback.support.SeededRandom;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Gustavo Maciel's convex-hull method, with folds added for infields and hairpins. Its units are
 * his: a lap of 4,500 m starts from a square of side 250. Edge 0 is kept whole as the main
 * straight.
 *
 * @param separation the least distance between two points
 * @param displacement the furthest that a midpoint moves
 * @param maxTurn the most that the path may turn at one point, in radians
 * @param folds the number of deep inward folds in 4,500 m, at middling difficulty
 * @param convex whether to stop at the hull
 */
public record HullLayout(
    int minPoints,
    int maxPoints,
    double separation,
    double displacement,
    double maxTurn,
    int folds,
    boolean convex)
    implements Layout {

  /** The side of the square in which points are scattered, for a lap of the usual length. */
  private static final double USUAL_SIDE = 250;

  /** In metres. */
  private static final double USUAL_LENGTH = 4500;

  private static final int PUSH_PASSES = 3;
  private static final int TURN_ROUNDS = 10;

  /**
   * The hull is squashed by up to this ratio, because few real circuits are as wide as they are
   * long.
   */
  private static final double MAX_ASPECT = 2.1;

  /** The side grows as this power of the lap's length; more folds make up the rest. */
  private static final double SIDE_EXPONENT = 0.72;

  /** The ideal length of the main straight, as a share of the hull's perimeter. */
  private static final double MAIN_STRAIGHT_SHARE = 0.24;

  @Override
  public Polyline draw(SeededRandom random, CircuitSettings settings, double boldness) {
    double size = settings.length() / USUAL_LENGTH;
    Polygon polygon = hull(scatter(random, USUAL_SIDE * StrictMath.pow(size, SIDE_EXPONENT)));
    pushApart(polygon, PUSH_PASSES);
    if (convex || random.unit() > 3 * boldness) {
      polygon = hull(polygon.points());
    } else {
      // A road that needs more room than usual gets as much more between its folds.
      double gap =
          0.8 * separation * Math.max(1, Math.max(settings.gap() / 30, settings.radius() / 20));
      Folds.add(
          polygon,
          random,
          (int) (folds * size * boldness * lerp(0.25, 1.75, settings.difficulty()) + random.unit()),
          gap,
          settings.length());
      displaceMidpoints(polygon, random, settings.difficulty(), boldness, gap);
      pushApart(polygon, PUSH_PASSES);
      for (int round = 0; round < TURN_ROUNDS && limitTurns(polygon); round++) {
        pushApart(polygon, 1);
      }
    }
    return Splines.centripetal(
        Corners.round(polygon, random, settings, convex), settings.radius() / 2);
  }

  private List<Point> scatter(SeededRandom random, double side) {
    double stretch = Math.sqrt(random.between(1.1, MAX_ASPECT));
    Point along = Point.at(random.between(0, TAU));
    Point across = new Point(-along.y(), along.x());
    return Stream.generate(
            () ->
                new Point(0, 0)
                    .plus(along, side * stretch * random.unit())
                    .plus(across, side / stretch * random.unit()))
        .limit(minPoints + random.below(maxPoints - minPoints + 1))
        .toList();
  }

  /**
   * The convex hull, anticlockwise. Its first edge is the one whose length best suits a main
   * straight.
   */
  static Polygon hull(List<Point> points) {
    Coordinate[] ring =
        new ConvexHull(
                points.stream()
                    .map(point -> new Coordinate(point.x(), point.y()))
                    .toArray(Coordinate[]::new),
                new GeometryFactory())
            .getConvexHull()
            .getCoordinates();
    // JTS gives a clockwise ring that repeats its first point.
    Polygon hull =
        new Polygon(
            IntStream.range(1, ring.length)
                .mapToObj(i -> new Point(ring[ring.length - i].x, ring[ring.length - i].y))
                .toList());
    double ideal = MAIN_STRAIGHT_SHARE * hull.perimeter();
    hull.startAt(
        IntStream.range(0, hull.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(hull.edge(i).length() - ideal)))
            .orElseThrow());
    return hull;
  }

  /** Moves any two points that are too close away from each other, each by the shortfall. */
  void pushApart(Polygon polygon, int passes) {
    for (int pass = 0; pass < passes; pass++) {
      for (int i = 0; i < polygon.size(); i++) {
        for (int j = i + 1; j < polygon.size(); j++) {
          Point between = polygon.get(j).minus(polygon.get(i));
          double distance = between.length();
          if (distance < separation && distance > 0) {
            polygon.set(i, polygon.get(i).plus(between, 1 - separation / distance));
            polygon.set(j, polygon.get(j).plus(between, separation / distance - 1));
          }
        }
      }
    }
  }

  /**
   * Bends edges at their midpoints. Some are left alone, since a circuit needs more straights than
   * one.
   */
  void displaceMidpoints(
      Polygon polygon, SeededRandom random, double difficulty, double boldness, double gap) {
    double exponent = StrictMath.pow(20, 1 - 2 * difficulty);
    for (int edge = polygon.size() - 1; edge > 0; edge--) {
      double length = polygon.edge(edge).length();
      double reach = boldness * displacement * StrictMath.pow(random.unit(), exponent);
      Point moved =
          polygon
              .get(edge)
              .towards(polygon.get(edge + 1), 0.5)
              .plus(Point.at(random.between(0, TAU)), reach);
      if (length > 3 * separation && random.chance(lerp(0.35, 0.95, difficulty))) {
        polygon.insert(edge, List.of(moved), gap);
      }
    }
  }

  /**
   * Limits each turn to {@code maxTurn} by swinging the next point round it, and says whether any
   * turn was too sharp.
   */
  boolean limitTurns(Polygon polygon) {
    boolean swung = false;
    for (int i = 0; i < polygon.size(); i++) {
      double turn = polygon.turn(i);
      if (Math.abs(turn) > maxTurn + 1e-6) {
        polygon.set(
            i + 1,
            polygon
                .get(i)
                .plus(
                    Point.at(polygon.edge(i - 1).angle() + Math.copySign(maxTurn, turn)),
                    polygon.edge(i).length()));
        swung = true;
      }
    }
    return swung;
  }
}
