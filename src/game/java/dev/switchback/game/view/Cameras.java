package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.drive.view.Framing;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;

/** Makes cameras that show a road's hills and land as the game does. */
public final class Cameras {
  private static final double LEAN = Math.toRadians(3);

  /** A camera with no car pitches by this share of the road's slope. */
  private static final double SLOPE_SHARE = 0.55;

  /** That slope is measured from behind where a car would be to ahead of it. */
  private static final double SLOPE_AHEAD_METRES = 14;

  private static final double SLOPE_BEHIND_METRES = 6;

  /** The most radians of pitch that a {@link Camera} accepts. */
  static final double MAX_PITCH = 0.8;

  /** The most radians of yaw that it accepts. */
  static final double MAX_YAW = 1.2;

  /** Metres that a camera keeps from a wall, so as not to look from behind it. */
  private static final double WALL_MARGIN = 0.7;

  private Cameras() {}

  /** A camera that follows a car. */
  public static ChaseCamera chase(Scene scene) {
    ChaseCamera chase = new ChaseCamera(scene).lean(LEAN);
    Framing.fit(chase.camera(), scene.road());
    return chase;
  }

  /** A camera for a picture with no car. */
  public static Camera cameraFor(Road road) {
    return Framing.fit(new Camera(), road);
  }

  /** The same, with its height scaled by a view's height over the chase view's. */
  public static Camera cameraFor(Road road, CameraMount view) {
    Camera camera = cameraFor(road);
    return camera.height(camera.height() * (view.height / CameraMount.CHASE.height));
  }

  /** The pitch for a camera with no car, at its place on the road. */
  public static double pitchFor(Road road, Camera camera) {
    double at = camera.distance() + CameraMount.CHASE.behind;
    double slope =
        camera.exaggeration()
            * (road.height(at + SLOPE_AHEAD_METRES) - road.height(at - SLOPE_BEHIND_METRES))
            / (SLOPE_AHEAD_METRES + SLOPE_BEHIND_METRES);
    return clamp(SLOPE_SHARE * slope, -MAX_PITCH, MAX_PITCH);
  }

  /** The offset nearest to a wanted one at which a camera is clear of the walls. */
  static double withinWalls(Scene scene, double distance, double offset) {
    return clamp(
        offset,
        WALL_MARGIN - scene.barrier(distance, Side.LEFT),
        scene.barrier(distance, Side.RIGHT) - WALL_MARGIN);
  }
}
