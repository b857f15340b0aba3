package dev.switchback.projection;

import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;

/** Maps between places on the road and pixels of the last frame. */
final class Locator {

  /** Land hides a place only if its depth is under this share of the place's. */
  private static final double NEARER = 0.9;

  /** It must be nearer by this much too, so that the ground under a place never hides it. */
  private static final double MARGIN_METRES = 1;

  private final Frame frame;
  private final Spine spine;
  private final Lens lens;
  private final LandMesh mesh;
  private final GroundPoint spot = new GroundPoint();
  private final Location pixel = new Location();

  Locator(Frame frame, Spine spine, Lens lens, LandMesh mesh) {
    this.frame = frame;
    this.spine = spine;
    this.lens = lens;
    this.mesh = mesh;
  }

  boolean toScreen(double distance, double offset, double lift, Location dest) {
    double place = spine.placeOf(distance);
    if (place < 0 || place >= spine.last) {
      return false;
    }
    if (!mesh.stand(spot, place, offset)) {
      spot.locate(spine, place, offset);
    }
    if (spot.z < Lens.NEAR) {
      return false;
    }
    dest.set(
        distance,
        offset,
        lens.column(spot.x, spot.z) * lens.stretch,
        lens.row(spot.y + lift, spot.z),
        lens.focal / spot.z);
    boolean overCrests = dest.y <= spine.clip[spot.node] + 1e-6;
    boolean seen =
        spine.shaped
            ? (overCrests || !isOnRow(dest.x, dest.y)) && !isBehindLand(dest.x, dest.y, spot.z)
            : overCrests;
    turn(dest, false);
    return seen;
  }

  /** Moves a location from the frame as it is laid out to the frame as it is drawn, or back. */
  private void turn(Location location, boolean back) {
    if (lens.lean != 0) {
      double scale = back ? 1 / lens.zoom : lens.zoom;
      double sin = Maths.sin(back ? -lens.lean : lens.lean) * scale;
      double cos = Maths.cos(lens.lean) * scale;
      double right = location.x / lens.stretch - lens.centreX;
      double down = location.y - lens.height / 2.0;
      location.x = (lens.centreX + right * cos + down * sin) * lens.stretch;
      location.y = lens.height / 2.0 + down * cos - right * sin;
      location.scale *= scale;
    }
  }

  private boolean isOnRow(double column, double row) {
    Rows rows = frame.rows();
    int y = (int) row;
    return row >= rows.top()
        && row < frame.height()
        && column >= rows.endColumn(y, Side.LEFT)
        && column <= rows.endColumn(y, Side.RIGHT);
  }

  private boolean isBehindLand(double column, double row, double depth) {
    for (int i = 0; i < frame.quads().size(); i++) {
      Quad quad = frame.quads().quad(i);
      if (quad.facet && quad.mayHold(column, row)) {
        double a = inside(quad, 1, 2, column, row);
        double b = inside(quad, 2, 0, column, row);
        double c = inside(quad, 0, 1, column, row);
        if (a >= 0
            && b >= 0
            && c >= 0
            && (a + b + c) / (a / quad.depth(0) + b / quad.depth(1) + c / quad.depth(2))
                < NEARER * depth - MARGIN_METRES) {
          return true;
        }
      }
    }
    return false;
  }

  private static double inside(Quad facet, int from, int to, double column, double row) {
    return (facet.x(to) - facet.x(from)) * (row - facet.y(from))
        - (facet.y(to) - facet.y(from)) * (column - facet.x(from));
  }

  boolean toRoad(double column, double row, Location dest) {
    pixel.set(0, 0, column, row, 1);
    turn(pixel, true);
    if (!(column >= 0 && column <= frame.width() && row >= 0 && row < frame.height())
        || !isOnRow(pixel.x, pixel.y)) {
      return false;
    }
    double z = frame.rows().depth((int) pixel.y);
    if (isBehindLand(pixel.x, pixel.y, z)) {
      return false;
    }
    double x = (pixel.x / lens.stretch - lens.centreX) * z / lens.focal;
    double nearest = Double.POSITIVE_INFINITY;
    for (int node = 0; node < spine.last; node++) {
      // The point lies on a normal wherever it passes from ahead of one node to behind the next.
      double ahead = (x - spine.x[node]) * spine.sin[node] + (z - spine.z[node]) * spine.cos[node];
      double next =
          (x - spine.x[node + 1]) * spine.sin[node + 1]
              + (z - spine.z[node + 1]) * spine.cos[node + 1];
      if (ahead >= 0 && next < 0) {
        double place = node + ahead / (ahead - next);
        spot.locate(spine, place, 0);
        double offset =
            Math.copySign(
                Maths.length(x - spot.x, z - spot.z),
                (x - spot.x) * spine.cos[node] - (z - spot.z) * spine.sin[node]);
        if (Math.abs(offset) < nearest) {
          nearest = Math.abs(offset);
          dest.set(
              spine.direction * ((double) spine.firstSegment + place) * spine.step,
              offset,
              column,
              row,
              lens.focal * lens.zoom / z);
        }
      }
    }
    return Double.isFinite(nearest);
  }
}
