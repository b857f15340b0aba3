package dev.switchback.road.trace;

import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Pieces as a graph. Its nodes are where ends meet each other, exactly or nearly, or lie on a point
 * of another piece.
 */
final class RoadGraph {
  /** Metres across which two loose ends of drawn lines may be joined. */
  static final double MAX_DRAWN_GAP = 80;

  /** The same for recorded lines, whose recording may have been paused. */
  static final double MAX_RECORDED_GAP = 500;

  /** Metres across which a loose end may be joined to a junction. */
  private static final double MAX_JUNCTION_GAP = 20;

  /** Metres within which two nodes are merged, even if neither is a loose end. */
  private static final double SAME_NODE_GAP = 2;

  /** However short their pieces are, two loose ends meet across this many metres. */
  static final double ALWAYS_JOINED_GAP = 40;

  private static final int NEAREST_ENDS_TRIED = 6;

  /**
   * A directed edge, along part of a piece. Legs 2n and 2n + 1 are the two directions of one edge.
   */
  record Leg(
      int id, Stretch stretch, int to, double length, double startBearing, double endBearing) {}

  /** A place where edges end. Nearby ones are merged into one node, by union-find. */
  private static final class End {
    final int id;
    final Piece piece;
    final int point;
    final List<End> neighbours = new ArrayList<>();
    End parent = this;
    int degree;
    double shortestPiece = Double.POSITIVE_INFINITY;

    End(int id, Piece piece, int point) {
      this.id = id;
      this.piece = piece;
      this.point = point;
    }

    End root() {
      End root = this;
      while (root.parent != root) {
        root = root.parent;
      }
      parent = root;
      return root;
    }

    double distance(End other) {
      return piece.trace().distance(point, other.piece.trace(), other.point);
    }
  }

  private record Edge(Stretch stretch, End first, End last, double length) {}

  private record Gap(End one, End other, double width) {}

  private final Map<Long, End> ends = new HashMap<>();
  private final List<End> inOrder = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();

  /** The legs that leave each node. */
  final List<List<Leg>> nodes = new ArrayList<>();

  RoadGraph(List<Piece> pieces) {
    for (Piece piece : pieces) {
      endAt(piece, 0);
      endAt(piece, piece.trace().size() - 1);
    }
    Set<List<Long>> seen = new HashSet<>();
    pieces.forEach(piece -> cut(piece, seen));
    mergeNearbyEnds();
    inOrder.forEach(end -> nodes.add(new ArrayList<>()));
    for (int e = 0; e < edges.size(); e++) {
      Edge edge = edges.get(e);
      addLeg(2 * e, edge.stretch, edge.first, edge.last, edge.length);
      addLeg(2 * e + 1, edge.stretch.reversed(), edge.last, edge.first, edge.length);
    }
  }

  /** A key that is the same for points within about a centimetre. */
  private static long key(Trace trace, int i) {
    double cellsPerUnit = trace.isGeographic() ? 1e7 : 100;
    double x = trace.isGeographic() ? Maths.wrap(trace.x(i), 360) : trace.x(i);
    return (Math.round(x * cellsPerUnit) << 32) + Math.round(trace.y(i) * cellsPerUnit);
  }

  private End endAt(Piece piece, int point) {
    return ends.computeIfAbsent(
        key(piece.trace(), point),
        key -> {
          inOrder.add(new End(inOrder.size(), piece, point));
          return inOrder.get(inOrder.size() - 1);
        });
  }

  /** Cuts a piece into edges, leaving out those that another piece has already given. */
  private void cut(Piece piece, Set<List<Long>> seen) {
    Trace trace = piece.trace();
    int last = trace.size() - 1;
    double whole = trace.length();
    End start = endAt(piece, 0);
    End finish = endAt(piece, last);
    for (int i = 1, from = 0; i <= last; i++) {
      End end = i < last && piece.isJourney() ? null : ends.get(key(trace, i));
      if (end == null || (i < last && (end == start || end == finish))) {
        continue;
      }
      End first = endAt(piece, from);
      double length = trace.length(from, i);
      long middle = key(trace, (from + i) / 2) + key(trace, (from + i + 1) / 2);
      if (length > 0 && seen.add(List.of(key(trace, from) + key(trace, i), middle))) {
        edges.add(new Edge(new Stretch(piece, from, i), first, end, length));
        link(first, end, whole);
        link(end, first, whole);
      }
      from = i;
    }
  }

  private static void link(End end, End other, double pieceLength) {
    end.degree++;
    end.neighbours.add(other);
    end.shortestPiece = Math.min(end.shortestPiece, pieceLength);
  }

  private void mergeNearbyEnds() {
    STRtree tree = new STRtree();
    inOrder.forEach(end -> tree.insert(box(end), end));
    List<Gap> gaps = new ArrayList<>();
    for (End end : inOrder) {
      for (Object near :
          tree.nearestNeighbour(
              box(end),
              end,
              (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds()),
              NEAREST_ENDS_TRIED)) {
        gaps.add(new Gap(end, (End) near, end.distance((End) near)));
      }
    }
    gaps.sort(
        Comparator.comparingDouble(Gap::width)
            .thenComparingInt(gap -> gap.one.id)
            .thenComparingInt(gap -> gap.other.id));
    for (Gap gap : gaps) {
      End one = gap.one.root();
      End other = gap.other.root();
      if (one != other && gap.width <= widestGap(one, other)) {
        one.parent = other;
        other.degree += one.degree;
      }
    }
  }

  private Envelope box(End end) {
    Trace trace = end.piece.trace();
    double x = trace.x(end.point);
    double y = trace.y(end.point);
    if (trace.isGeographic()) {
      x = Maths.shortest(x - inOrder.get(0).piece.trace().x(0), 360) * Earth.degreeEast(y);
      y *= Math.toRadians(TangentPlane.RADIUS);
    }
    return new Envelope(x, x, y, y);
  }

  private static double widestGap(End one, End other) {
    int loose = (one.degree == 1 ? 1 : 0) + (other.degree == 1 ? 1 : 0);
    double shortest = Math.min(one.shortestPiece, other.shortestPiece);
    if (one.neighbours.contains(other)) {
      return loose == 2 ? Math.min(MAX_DRAWN_GAP, shortest / 10) : 0;
    }
    double widest = one.piece.isJourney() ? MAX_RECORDED_GAP : MAX_DRAWN_GAP;
    return switch (loose) {
      case 0 -> SAME_NODE_GAP;
      case 1 -> Maths.clamp(shortest / 2, SAME_NODE_GAP, MAX_JUNCTION_GAP);
      default -> Maths.clamp(shortest, ALWAYS_JOINED_GAP, widest);
    };
  }

  private void addLeg(int id, Stretch stretch, End from, End to, double length) {
    nodes
        .get(from.root().id)
        .add(
            new Leg(
                id, stretch, to.root().id, length, stretch.startBearing(), stretch.endBearing()));
  }
}
