package dev.switchback.projection.road;

import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.scene.layout.Section;
import java.util.Arrays;

/**
 * The sections in view. As the camera moves, new ones are described ahead and take the place of
 * those behind.
 */
final class SectionStream {
  private final SceneLayout layout;
  private Section[] ring = new Section[0];
  private long[] held = new long[0];
  private double lastFork = Double.NaN;
  private Side lastBranch = Side.LEFT;
  private boolean backwards;

  SectionStream(SceneLayout layout) {
    this.layout = layout;
  }

  /** Makes room for {@code count} consecutive sections at once. */
  void reserve(int count) {
    if (count > ring.length) {
      ring = new Section[Integer.highestOneBit(count) * 2];
      Arrays.setAll(ring, i -> new Section());
      held = new long[ring.length];
      Arrays.fill(held, Long.MIN_VALUE);
    }
  }

  /**
   * Forgets every section if the road has switched branches at a fork. A game does that when the
   * player chooses a side.
   */
  void follow(double fork, Side branch) {
    if (fork != lastFork) {
      Forks.check(layout.course().road, fork);
    }
    if (fork == lastFork && branch != lastBranch) {
      Arrays.fill(held, Long.MIN_VALUE);
    }
    lastFork = fork;
    lastBranch = branch;
  }

  /** Chooses between the road's sections and those of its mirror image. */
  void face(boolean back) {
    if (back != backwards) {
      backwards = back;
      Arrays.fill(held, Long.MIN_VALUE);
    }
  }

  Section at(long segment) {
    int slot = (int) (segment & (ring.length - 1));
    if (held[slot] != segment) {
      // A road that throws must not leave a half-filled section marked as good.
      held[slot] = Long.MIN_VALUE;
      if (backwards) {
        layout.describeBackwards(segment, ring[slot]);
      } else {
        layout.describe(segment, ring[slot]);
      }
      held[slot] = segment;
    }
    return ring[slot];
  }
}
