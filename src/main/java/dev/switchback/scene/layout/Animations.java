package dev.switchback.scene.layout;

import dev.switchback.scene.theme.Animation;
import java.util.Arrays;

/** The animation of each of a section's placements, in the same order. It is reused. */
public final class Animations {
  private Animation[] all = new Animation[16];
  private boolean anyCable;
  private int size;

  void clear() {
    size = 0;
    anyCable = false;
  }

  void add(Animation animation) {
    if (size == all.length) {
      all = Arrays.copyOf(all, 2 * size);
    }
    all[size++] = animation;
    anyCable |= animation.cable() != null;
  }

  /** The animation of the placement at an index. */
  public Animation of(int index) {
    return index < size ? all[index] : Animation.NONE;
  }

  /** Whether any has a cable. */
  public boolean hasCables() {
    return anyCable;
  }
}
