package dev.switchback.game.free;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_N;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_TAB;

import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.save.RunRoad;

/**
 * The two keys that the cruises and the time trial share: one swaps the kind of drive, and one
 * takes a new seed.
 */
public final class FreeDriving {
  static final int SWAP_KEY = GLFW_KEY_TAB;
  static final int RESEED_KEY = GLFW_KEY_N;
  static final String KEY_HINT =
      "While driving, Tab swaps endless and circuit, and N takes a new seed";

  static final String REAL_ROAD_HINT =
      "While driving, Tab swaps cruise and time trial, and N takes new scenery";

  private FreeDriving() {}

  /** Whether a key, by its GLFW code, is one of the two that start another drive. */
  public static boolean leavesTheRun(int key) {
    return key == SWAP_KEY || key == RESEED_KEY;
  }

  /** A cruise if the road is endless or public, and otherwise a time trial with no last lap. */
  public static Setup on(Course course, Look look) {
    if (!(course instanceof Circuit circuit)) {
      return CruiseMode.on(course, look);
    }
    return circuit.publicRoad
        ? JourneyMode.on(circuit, look)
        : TimeTrialMode.free(circuit, look, RunRoad.TOUR);
  }
}
