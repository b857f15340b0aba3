package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.drive.view.Framing;
import dev.switchback.kit.ChaseCamera;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;

/** Makes cameras that show a road's hills and land as the game does. */
public final class Cameras {
  private static final double LEAN = Math.toRadians(3);

  /** A camera with no car takes up this share of the slope before it. */
  private static final double SLOPE_SHARE = 0.55;

  private Cameras() {}

  /** One that follows a car. */
  public static ChaseCamera chase(Scene scene) {
    ChaseCamera chase = new ChaseCamera(scene).lean(LEAN);
    Framing.fit(chase.camera(), scene.road());
    return chase;
  }

  /** One for a picture with no car. */
  public static Camera cameraFor(Road road) {
    return Framing.fit(new Camera(), road);
  }

  /** The same, as much higher or lower than the usual as a view is. */
  public static Camera cameraFor(Road road, View view) {
    Camera camera = cameraFor(road);
    return camera.height(camera.height() * (view.height / View.CHASE.height));
  }

  /** The pitch for such a camera where it is. */
  public static double pitchFor(Road road, Camera camera) {
    double at = camera.distance() + View.CHASE.behind;
    double slope = camera.exaggeration() * (road.height(at + 14) - road.height(at - 6)) / 20;
    return clamp(SLOPE_SHARE * slope, -0.8, 0.8);
  }
}
