package dev.switchback.projection.road;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.frame.RowTable;
import dev.switchback.projection.view.Lens;

/**
 * The classic segment projection of OutRun and Top Gear. The road is a chain of short, flat
 * segments, which the {@link Spine} has placed in front of the camera.
 *
 * <ol>
 *   <li>Each segment's far end is divided by its depth, which gives its row of the picture.
 *   <li>The highest row reached so far is the <i>clip line</i>. A segment shows only in the rows
 *       above the clip line of the one before, and that is how a crest hides the road behind it.
 *   <li>Each of those rows sees one depth, so one scale suits all of it. The {@link RowFiller} uses
 *       that to place the road's edges, and colours the row.
 * </ol>
 */
public final class SegmentProjection {
  private final Spine spine;
  private final Lens lens;
  private final RowFiller filler;

  public SegmentProjection(Spine spine, Lens lens, RowFiller filler) {
    this.spine = spine;
    this.lens = lens;
    this.filler = filler;
  }

  /** Finds the clip line at each node. Sprites and land are cut at it too. */
  public void findClipLine() {
    double highest = Double.POSITIVE_INFINITY;
    for (int node = 0; node <= spine.last + 1; node++) {
      if (spine.z[node] > Lens.NEAR) {
        double row = lens.row(spine.y[node], spine.z[node]);
        highest = row < highest ? row : highest;
      }
      spine.clip[node] = highest;
    }
  }

  /** Fills the rows from the bottom of the picture up, which is from near to far. */
  public void fill(RowTable rows) {
    int row = lens.height - 1;
    // Flat ground runs on to the horizon, but shaped land has its own.
    int last = spine.shaped ? spine.last - 1 : spine.last;
    for (int node = 0; node <= last && row >= 0; node++) {
      if (spine.clip[node + 1] <= row + 0.5) {
        row = fillSegment(rows, node, row);
      }
    }
    rows.top = row + 1;
  }

  /** Fills the rows that one segment shows in, from a row up, and returns the next. */
  private int fillSegment(RowTable rows, int node, int from) {
    double perFocal = 1 / lens.focal;
    double perDepth = 1 / (spine.z[node + 1] - spine.z[node]);
    double gradient = (spine.y[node + 1] - spine.y[node]) * perDepth;
    // How far the segment's plane passes below the camera.
    double drop = gradient * spine.z[node] - spine.y[node];
    int row = from;
    for (; row >= 0 && spine.clip[node + 1] <= row + 0.5; row--) {
      // The metres of depth in which the ray through this row gets one metre nearer to the plane.
      double run = 1 / clamp((row + 0.5 - lens.horizonY) * perFocal + gradient, 1e-9, 1e9);
      double depth = clamp(drop * run, Lens.NEAR / 8, spine.z[node + 1]);
      double share = clamp((depth - spine.z[node]) * perDepth, 0, 1);
      double metresOfRoad = depth * run * perFocal * perDepth * spine.step;
      filler.fill(rows.entry(row), node, share, depth, run * perFocal, metresOfRoad);
    }
    return row;
  }
}
