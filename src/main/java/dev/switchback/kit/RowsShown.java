package dev.switchback.kit;

import dev.switchback.scene.Camera;
import dev.switchback.support.Rewindable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The row of {@link Poses} that a vehicle last showed to each of the last few cameras. */
@Rewindable
final class RowsShown {
  /** Four players, each with a mirror. */
  private static final int CAMERAS = 8;

  private final @Nullable Camera[] cameras = new Camera[CAMERAS];
  private final int[] rows = new int[CAMERAS];
  private int oldest;

  /** The row, or -1 for a camera that has not seen it. */
  int to(Camera camera) {
    int slot = slotOf(camera);
    return slot < 0 ? -1 : rows[slot];
  }

  void note(Camera camera, int row) {
    int slot = slotOf(camera);
    if (slot < 0) {
      slot = oldest;
      oldest = (oldest + 1) % CAMERAS;
      cameras[slot] = camera;
    }
    rows[slot] = row;
  }

  void clear() {
    Arrays.fill(cameras, null);
  }

  private int slotOf(Camera camera) {
    for (int slot = 0; slot < CAMERAS; slot++) {
      if (camera.equals(cameras[slot])) {
        return slot;
      }
    }
    return -1;
  }
}
