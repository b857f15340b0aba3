package dev.switchback.projection.land;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.greater;
import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.road.Side;
import dev.switchback.scene.layout.Section;
import java.util.Arrays;

/**
 * The land's level of detail: it chooses the nodes at which the land is sampled. These are its
 * rows. With each doubling of distance every other row is dropped, and sooner where the land is
 * seen edge on. The distance at which a row is dropped is its reach. Rows are chosen by segment
 * number, so nothing crawls. Each slides onto its neighbour first (geomorphing), so nothing pops.
 */
final class LandRows {

  /** Metres between rows near the camera, roughly. */
  private static final double FINEST_SPACING = 4;

  /** Metres from the camera to which that spacing lasts, in a view with full detail. */
  private static final double FINE_REACH = 100;

  /** The share of a row's reach from which it slides onto the row before. */
  private static final double MERGE_FROM = 0.6;

  /** What lies behind the camera counts as this many times further off. */
  private static final double BEHIND = 3;

  private static final int HIGHEST_RANK = 20;

  /**
   * Metres of radius. Outside a tighter bend, no line is sampled at more than twice the finest
   * spacing.
   */
  private static final double TIGHT = 45;

  /** Metres of radius. Outside a tighter bend, no line is sampled at more than four times it. */
  private static final double BENT = 110;

  /** Pixels. Beside the road, a row goes early if its facets would be shorter than this. */
  private static final double SHORTEST_FACET = 9;

  /** The least share of its reach that a row keeps when it goes early. */
  private static final double MIN_REACH = 0.5;

  /** Metres from the centre line to typical land beside the road. */
  private static final double ROADSIDE = 12;

  /** Land behind the camera has all its detail once the road there is turned by this sine. */
  private static final double TURNED_INTO_VIEW = 0.25;

  /** A node at which the land is sampled; kept and used again. */
  static final class Row {
    int node;

    /** How many doublings of the spacing it survives. */
    int rank;

    /** How far it has merged with the row before, from 0 to 1. At 1 it is left out. */
    double merged;

    /** The same for the lines beside the road, which are often seen edge on. */
    double mergedAtRoadside;

    /** Whether it is one of the two at a tunnel's mouth, which stay at any distance. */
    boolean fixed;

    /** The road's curvature, in radians a metre to the right. */
    private double bend;

    /**
     * The most doublings by which it may be sampled coarsely. Outside a tight bend the land fans
     * out, and needs more rows.
     */
    int coarsest(Side side) {
      double outward = -side.sign() * bend;
      return outward > 1 / TIGHT ? 1 : outward > 1 / BENT ? 2 : HIGHEST_RANK;
    }
  }

  private final Spine spine;
  private final Lens lens;

  /** The finest spacing, in segments: a power of two. */
  int stride;

  int count;
  Row[] rows = new Row[0];

  LandRows(Spine spine, Lens lens) {
    this.spine = spine;
    this.lens = lens;
  }

  void choose() {
    if (rows.length < spine.last) {
      rows = new Row[spine.x.length];
      Arrays.setAll(rows, i -> new Row());
    }
    count = 0;
    stride = Integer.highestOneBit((int) Math.max(1, Math.sqrt(2) * FINEST_SPACING / spine.step));
    int finestRank = Integer.numberOfTrailingZeros(stride);
    for (int node = 1; node < spine.endPlace(); node++) {
      Section section = spine.sections[node];
      int rank = Math.min(HIGHEST_RANK, Long.numberOfTrailingZeros(section.segment) - finestRank);
      double ahead = (node - spine.cameraAt) * spine.step;
      double away = greater(ahead, -BEHIND * ahead);
      double reach = rank < 0 ? 0 : FINE_REACH * lens.detail * (1 << rank);
      boolean mouth =
          section.isUnderground() != spine.sections[node - 1].isUnderground()
              || section.isUnderground() != spine.sections[node + 1].isUnderground();
      if (away < reach || mouth) {
        Row row = rows[count++];
        row.node = node;
        row.fixed = mouth;
        row.rank = away < reach ? rank : -1;
        row.bend = wrapAngle(spine.sections[node + 1].heading - section.heading) / spine.step;
        row.merged = away < reach ? smoothstep(MERGE_FROM, 1, away / reach) : 1;
        row.mergedAtRoadside =
            away < reach ? smoothstep(MERGE_FROM, 1, away / (reach * reachKept(row, ahead))) : 1;
      }
    }
  }

  /**
   * The share of its reach that a row keeps beside the road, given its metres ahead of the camera.
   */
  private double reachKept(Row row, double ahead) {
    int node = row.node;
    if (ahead <= 0) {
      return clamp(Math.abs(spine.sin[node]) / TURNED_INTO_VIEW, MIN_REACH, 1);
    }
    // How far beside and below the camera the road's tangent passes. Near 0, land is edge on.
    double beside = spine.x[node] * spine.cos[node] - spine.z[node] * spine.sin[node];
    double below = (spine.y[node + 1] - spine.y[node]) / spine.step * ahead - spine.y[node];
    double crest = (2 * spine.y[node] - spine.y[node - 1] - spine.y[node + 1]) / spine.step;
    double turn = (Math.abs(row.bend) * spine.step + Math.abs(crest)) * (stride << row.rank);
    double slant = (Math.abs(beside) + Math.abs(below) + ROADSIDE) / ahead + turn;
    double pixelsFaceOn = lens.focal * FINEST_SPACING / (FINE_REACH * lens.detail);
    return clamp(slant * pixelsFaceOn / SHORTEST_FACET, MIN_REACH, 1);
  }
}
