package dev.switchback.projection.land;

import static dev.switchback.course.land.Profile.FOOT;
import static dev.switchback.course.land.Profile.POINTS;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.course.land.Profile;
import dev.switchback.projection.land.LandLine.Vertex;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.road.Side;
import java.util.stream.IntStream;

/**
 * The land in view, as one unbroken surface. Each point of the cross-section is followed along the
 * road as a {@link LandLine}, and neighbouring lines are joined by triangles.
 */
public final class LandMesh {
  /** The strip between the two sides: under the road, or over a tunnel. */
  static final int MIDDLE = -1;

  /**
   * Metres beyond the foot within which a sprite is still level with the road, as a sign at a
   * cliff's edge is.
   */
  private static final double OVERHANG = 0.95;

  /** The ground runs on this many metres beyond the draw distance, which no line outruns. */
  private static final double HORIZON = 1000;

  /** However far below the ground ahead lies, the horizon sinks by less than this slope. */
  private static final double DEEPEST_DIP = 0.16;

  /** Receives the triangles. */
  interface Visitor {
    /**
     * Takes one, with two corners on one line and the third on its neighbour.
     *
     * @param winding 1 if the corners run clockwise seen from above, and else -1
     */
    void visit(Vertex near, Vertex far, Vertex apex, int winding, int strip);
  }

  private final Spine spine;
  private final Lens lens;
  private final LandRows rows;
  private final SmoothedSpine centre;
  private final LandLine[] left, right;
  private final Visitor findGround = this::findGround;

  private double ground;

  /** The slope down to the horizon, which sinks when the ground ahead lies far below. */
  public double dip;

  public LandMesh(Spine spine, Lens lens) {
    this.spine = spine;
    this.lens = lens;
    rows = new LandRows(spine, lens);
    centre = new SmoothedSpine(spine);
    left = lines(Side.LEFT);
    right = lines(Side.RIGHT);
  }

  private LandLine[] lines(Side side) {
    return IntStream.range(0, POINTS)
        .mapToObj(point -> new LandLine(spine, centre, side, point))
        .toArray(LandLine[]::new);
  }

  /** The line of a point of the cross-section. */
  public LandLine line(Side side, int point) {
    return (side == Side.LEFT ? left : right)[point];
  }

  /** Lays the land out, and stands the camera on it. */
  public void build(double cameraOffset, double cameraHeight) {

    rows.choose();
    centre.sum();
    double slope = -meanFarLevel() / spine.drawDistance / DEEPEST_DIP;
    dip = DEEPEST_DIP * slope / Math.sqrt(Math.sqrt(1 + slope * slope * slope * slope));
    double horizon = spine.drawDistance + HORIZON;
    for (int point = 0; point < POINTS; point++) {
      left[point].follow(rows, lens, horizon, -dip * horizon);
      right[point].follow(rows, lens, horizon, -dip * horizon);
    }
    if (Math.abs(cameraOffset)
        > Math.abs(line(Side.of(cameraOffset), FOOT).at(spine.cameraAt).offset)) {
      ground = -cameraHeight;
      visit(findGround);
      double lift = ground + cameraHeight;
      spine.raiseCamera(lift);
      dip += lift / horizon;
      for (int point = 0; point < POINTS; point++) {
        left[point].raiseCamera(lift);
        right[point].raiseCamera(lift);
      }
    }
  }

  /** The height of the far ground, averaged over the view so that the horizon moves slowly. */
  private double meanFarLevel() {
    double sum = 0;
    double weights = 0;
    for (int node = (int) spine.cameraAt + 1; node < spine.endPlace(); node++) {
      double weight = (node - spine.cameraAt) * (node - spine.cameraAt) * (spine.endPlace() - node);
      sum += weight * spine.sections[node].relief * spine.farLevel(node);
      weights += weight;
    }
    return sum / weights;
  }

  /** If a triangle lies under the camera, takes the ground's height from it. */
  private void findGround(Vertex a, Vertex b, Vertex c, int winding, int strip) {
    // The camera's barycentric weights, seen from above.
    double ofA = winding * (c.x * b.z - b.x * c.z);
    double ofB = winding * (a.x * c.z - c.x * a.z);
    double ofC = winding * (b.x * a.z - a.x * b.z);
    if (ofA >= 0 && ofB >= 0 && ofC >= 0 && ofA + ofB + ofC > 0) {
      ground = Math.max(ground, (ofA * a.y + ofB * b.y + ofC * c.y) / (ofA + ofB + ofC));
    }
  }

  /** Works out where each vertex lies against the clip line and the frame's sides. */
  void classify() {
    for (int point = 0; point < POINTS; point++) {
      left[point].classify(lens);
      right[point].classify(lens);
    }
  }

  /** Visits every triangle, from the outside in. */
  void visit(Visitor visitor) {
    for (int strip = POINTS - 2; strip >= 0; strip--) {
      zip(left[strip + 1], left[strip], strip, visitor);
      zip(right[strip], right[strip + 1], strip, visitor);
    }
    zip(left[0], right[0], MIDDLE, visitor);
  }

  /**
   * Joins two lines, always advancing the one whose next vertex comes first. A vertex that has
   * merged with the one before can then be left out without moving any other triangle.
   */
  private static void zip(LandLine onLeft, LandLine onRight, int strip, Visitor visitor) {
    Vertex[] a = onLeft.vertices;
    Vertex[] b = onRight.vertices;
    for (int i = 1, j = 1; i < onLeft.count || j < onRight.count; ) {
      if (j == onRight.count || (i < onLeft.count && a[i].order < b[j].order)) {
        visitor.visit(a[i - 1], a[i], b[j - 1], 1, strip);
        i++;
      } else {
        visitor.visit(b[j - 1], b[j], a[i - 1], -1, strip);
        j++;
      }
    }
  }

  /**
   * Moves a spot onto the land at a place and an offset. Returns false, and leaves the spot alone,
   * if that is on the level ground beside the road.
   */
  public boolean stand(GroundPoint spot, double place, double offset) {
    if (!spine.shaped) {
      return false;
    }
    LandLine[] lines = offset < 0 ? left : right;
    double aside = Math.abs(offset);
    Profile profile = spine.sections[(int) place].flank(Side.of(offset)).profile;
    if (aside <= profile.offset[FOOT] + OVERHANG) {
      return false;
    }
    // The lines stray a little from the profile between their samples, so this is a first guess.
    int point = Math.max(FOOT, profile.stripAt(aside)) + 1;
    while (point > FOOT + 1 && Math.abs(lines[point - 1].offsetAt(place)) >= aside) {
      point--;
    }
    while (point < POINTS - 1 && Math.abs(lines[point].offsetAt(place)) < aside) {
      point++;
    }
    Vertex inner = lines[point - 1].at(place);
    Vertex outer = lines[point].at(place);
    double share =
        (aside - Math.abs(inner.offset))
            / Math.max(0.1, Math.abs(outer.offset) - Math.abs(inner.offset));
    spot.x = lerp(inner.x, outer.x, share);
    spot.y = lerp(inner.y, outer.y, Math.max(0, Math.min(1, share)));
    spot.z = lerp(inner.z, outer.z, share);
    spot.node = spine.nodeAt(spot.z, (int) place);
    return true;
  }
}
