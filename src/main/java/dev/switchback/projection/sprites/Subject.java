package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.LineOfSight;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;

/** What the camera watches. Scenery fades where it would hide that, or the road beyond it. */
final class Subject {

  /** Metres on either side of the line of sight's edge over which scenery fades. */
  private static final double MARGIN = 0.3;

  /** Metres above the camera from which a sign or a banner hides nothing. */
  private static final double OVERHEAD = 1;

  /**
   * Metres beyond the subject at which scenery starts to fade, so that it has faded when it covers
   * it.
   */
  private static final double EARLY = 0.7;

  private final Spine spine;
  private final LandMesh land;
  private final GroundPoint spot = new GroundPoint();
  private boolean present;

  Subject(Spine spine, LandMesh land) {
    this.spine = spine;
    this.land = land;
  }

  /** Finds it for a frame. */
  void find(Camera camera) {
    double place = spine.cameraAt + camera.subjectAhead() / spine.step;
    present = camera.subjectAhead() > 0 && place < spine.last;
    if (present && !land.stand(spot, place, camera.subjectOffset())) {
      spot.locate(spine, place, camera.subjectOffset());
    }
  }

  void forget() {
    present = false;
  }

  /** The share of its opacity that scenery keeps, given its place among the nodes and its foot. */
  double opacityOf(Placement scenery, double place, GroundPoint foot) {
    if (!present || foot.z >= spot.z + EARLY || isUnderRoof((int) place)) {
      return 1;
    }
    double share = foot.z / spot.z;
    double bottom = foot.y + scenery.lift();
    double hiding =
        smoothstep(MARGIN, -MARGIN, LineOfSight.gap(foot.x, scenery.width(), share, spot.x))
            * smoothstep(0, MARGIN, bottom + scenery.height() - share * spot.y)
            * smoothstep(OVERHEAD, 0, bottom);
    return LineOfSight.opacity(hiding, foot.z, spot.z + EARLY);
  }

  /** A tunnel's mouth is seen through, and without it the land would have a hole. */
  private boolean isUnderRoof(int node) {
    return spine.sections[node].structure.covered() || spine.sections[node + 1].structure.covered();
  }
}
