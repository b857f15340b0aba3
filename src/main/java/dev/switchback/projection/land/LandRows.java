package dev.switchback.projection.land;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.projection.road.Spine;
import dev.switchback.road.Side;
import dev.switchback.scene.layout.Section;

/**
 * Chooses the nodes at which the land is sampled. With each doubling of distance every other one is
 * left out. They are chosen by segment number, so nothing crawls, and each merges with the one
 * before it before it goes, so nothing pops.
 */
final class LandRows {
  /** Metres. The finest spacing is about this. */
  private static final double FINEST = 4;

  /** Metres to which it lasts, in a view with full detail. */
  private static final double FINE_REACH = 100;

  /** The share of its reach from which a row merges. */
  private static final double MERGE_FROM = 0.6;

  /** What lies behind the camera counts as this many times further off. */
  private static final double BEHIND = 3;

  private static final int HIGHEST_RANK = 20;

  /** Metres: the radius of a bend outside which no line is coarser than one doubling. */
  private static final double TIGHT = 45;

  /** The same for two doublings. */
  private static final double BENT = 110;

  private final Spine spine;

  /** The finest spacing, in segments: a power of two. */
  int stride;

  int count;
  int[] node = new int[0];

  /** How many doublings of the spacing each row belongs to. */
  int[] rank = node;

  /** How far each row has merged, from 0 to 1. */
  double[] merged = new double[0];

  private double[] bend = merged;

  /** Whether each row is one of the two at a tunnel's mouth, which stay at any distance. */
  boolean[] fixed = new boolean[0];

  LandRows(Spine spine) {
    this.spine = spine;
  }

  /**
   * The most doublings by which a row may be sampled coarsely. Outside a tight bend the land fans
   * out, and needs more rows.
   */
  int coarsest(int row, Side side) {
    double outward = -side.sign() * bend[row];
    return outward > 1 / TIGHT ? 1 : outward > 1 / BENT ? 2 : HIGHEST_RANK;
  }

  void choose(double detail) {
    if (node.length < spine.last) {
      node = new int[spine.last];
      rank = new int[spine.last];
      merged = new double[spine.last];
      bend = new double[spine.last];
      fixed = new boolean[spine.last];
    }
    count = 0;
    double reach = FINE_REACH * detail;
    stride = Integer.highestOneBit((int) Math.max(1, Math.sqrt(2) * FINEST / spine.step));
    int finestRank = Integer.numberOfTrailingZeros(stride);
    for (int at = 1; at < spine.endPlace(); at++) {
      Section section = spine.sections[at];
      int own = Math.min(HIGHEST_RANK, Long.numberOfTrailingZeros(section.segment) - finestRank);
      double ahead = (at - spine.cameraAt) * spine.step;
      double spent = own < 0 ? 1 : Math.max(ahead, -BEHIND * ahead) / (reach * (1 << own));
      boolean mouth =
          section.isBored() != spine.sections[at - 1].isBored()
              || section.isBored() != spine.sections[at + 1].isBored();
      if (spent < 1 || mouth) {
        node[count] = at;
        rank[count] = spent < 1 ? own : -1;
        merged[count] = smoothstep(MERGE_FROM, 1, spent);
        bend[count] = wrapAngle(spine.sections[at + 1].heading - section.heading) / spine.step;
        fixed[count++] = mouth;
      }
    }
  }
}
