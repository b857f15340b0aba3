package dev.switchback.scene.layout;

import dev.switchback.scene.theme.Animation;
import java.util.Arrays;

/** The animations of what stands in a section, in the same order. Filled again and again. */
public final class Animations {
  private Animation[] all = new Animation[16];
  private boolean cabled;
  private int size;

  void clear() {
    size = 0;
    cabled = false;
  }

  void add(Animation animation) {
    if (size == all.length) {
      all = Arrays.copyOf(all, 2 * size);
    }
    all[size++] = animation;
    cabled |= animation.cable() != null;
  }

  /** That of the placement with an index. */
  public Animation of(int index) {
    return index < size ? all[index] : Animation.NONE;
  }

  /** Whether any has a cable. */
  public boolean isCabled() {
    return cabled;
  }
}
