package dev.switchback.drive.view;

import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;
import dev.switchback.sim.Exaggeration;
import dev.switchback.sim.World;
import java.util.function.Predicate;

/** Makes the picture of a road agree with what its cars meet. */
public final class Framing {
  /** Metres; far enough to show the next valley. */
  private static final double DRAW_DISTANCE = 800;

  private Framing() {}

  /** Makes a camera show a road's hills as high as cars jump them, and returns it. */
  public static Camera fit(Camera camera, Road road) {
    return fit(camera, Exaggeration.of(road));
  }

  /** The same for an exaggeration that is known, since finding it surveys the road. */
  public static Camera fit(Camera camera, double exaggeration) {
    return camera.exaggeration(exaggeration).drawDistance(DRAW_DISTANCE);
  }

  /** Tells which pieces of the roadside a world's cars have knocked down. */
  public static Predicate<Placement> knockedDown(World world) {
    return standing ->
        standing.loose() && world.knocked.has(standing.distance(), standing.offset());
  }
}
