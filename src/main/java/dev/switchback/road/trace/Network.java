package dev.switchback.road.trace;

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
final class Network {
  /** Two loose ends meet across this many metres, if they are drawn and if they are recorded. */
  static final double WIDEST_DRAWN_GAP = 80, WIDEST_PAUSE = 500;

  /**
   * A loose end meets a junction across the first distance, and any two nodes across the second.
   */
  private static final double NEAR_A_JUNCTION = 20, SAME_PLACE = 2;

  /** However short their pieces are, two loose ends meet across this many metres. */
  static final double CLOSE_ENOUGH = 40;

  private static final int NEIGHBOURS = 6;

  /** A way out of a node, along part of a piece. Legs 2n and 2n + 1 are one edge, either way. */
  record Leg(int id, Stretch stretch, int to, double length, double leaving, double arriving) {}

  /** A place where edges end, before nearby ones are merged. */
  private static final class End {
    final int id;
    final Piece piece;
    final int point;
    final List<End> neighbours = new ArrayList<>();
    End merged = this;
    int degree;
    double shortestPiece = Double.POSITIVE_INFINITY;

    End(int id, Piece piece, int point) {
      this.id = id;
      this.piece = piece;
      this.point = point;
    }

    End node() {
      End node = this;
      while (node.merged != node) {
        node = node.merged;
      }
      merged = node;
      return node;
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

  Network(List<Piece> pieces) {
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

  /** A place to about a centimetre. */
  private static long key(Trace trace, int i) {
    double grain = trace.isGeographic() ? 1e7 : 100;
    double x = trace.isGeographic() ? Maths.wrap(trace.x(i), 360) : trace.x(i);
    return (Math.round(x * grain) << 32) + Math.round(trace.y(i) * grain);
  }

  private End endAt(Piece piece, int point) {
    return ends.computeIfAbsent(
        key(piece.trace(), point),
        key -> {
          inOrder.add(new End(inOrder.size(), piece, point));
          return inOrder.get(inOrder.size() - 1);
        });
  }

  /** Makes edges of a piece, but for those that another piece has already given. */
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
              NEIGHBOURS)) {
        gaps.add(new Gap(end, (End) near, end.distance((End) near)));
      }
    }
    gaps.sort(
        Comparator.comparingDouble(Gap::width)
            .thenComparingInt(gap -> gap.one.id)
            .thenComparingInt(gap -> gap.other.id));
    for (Gap gap : gaps) {
      End one = gap.one.node();
      End other = gap.other.node();
      if (one != other && gap.width <= widestGap(one, other)) {
        one.merged = other;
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
      y *= Math.toRadians(Earth.RADIUS);
    }
    return new Envelope(x, x, y, y);
  }

  private static double widestGap(End one, End other) {
    int loose = (one.degree == 1 ? 1 : 0) + (other.degree == 1 ? 1 : 0);
    double shortest = Math.min(one.shortestPiece, other.shortestPiece);
    if (one.neighbours.contains(other)) {
      return loose == 2 ? Math.min(WIDEST_DRAWN_GAP, shortest / 10) : 0;
    }
    double widest = one.piece.isJourney() ? WIDEST_PAUSE : WIDEST_DRAWN_GAP;
    return switch (loose) {
      case 0 -> SAME_PLACE;
      case 1 -> Maths.clamp(shortest / 2, SAME_PLACE, NEAR_A_JUNCTION);
      default -> Maths.clamp(shortest, CLOSE_ENOUGH, widest);
    };
  }

  private void addLeg(int id, Stretch stretch, End from, End to, double length) {
    nodes
        .get(from.node().id)
        .add(new Leg(id, stretch, to.node().id, length, stretch.leaving(), stretch.arriving()));
  }
}
