package dev.switchback.scene;

import java.util.Arrays;
import java.util.Objects;

/**
 * A list of sprites in the world, made to be cleared and refilled every frame without allocating.
 * Of two at the same place, the one added later is drawn on top.
 *
 * @since 1.0.0
 */
public final class Placements {
  private Placement[] pool = new Placement[0];
  private int size;

  /** Makes an empty list. */
  public Placements() {
    grow(8);
  }

  /**
   * Adds a sprite standing on the ground.
   *
   * @param distance metres along the road
   * @param offset metres right of the centre line
   * @param height its height in metres, from 0 to 10,000
   * @return the placement, for further settings
   * @throws dev.switchback.BadInputException if a figure is out of range
   */
  public Placement add(Sprite sprite, double distance, double offset, double height) {
    if (size == pool.length) {
      grow(2 * size);
    }
    Placement placement = pool[size].reset(sprite, distance, offset, height);
    size++;
    return placement;
  }

  private void grow(int capacity) {
    pool = Arrays.copyOf(pool, capacity);
    for (int i = size; i < capacity; i++) {
      pool[i] = new Placement();
    }
  }

  /** Empties the list. */
  public void clear() {
    size = 0;
  }

  /** The number of placements. */
  public int size() {
    return size;
  }

  /**
   * A placement, in the order of adding.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to one less than the size
   */
  public Placement get(int index) {
    return pool[Objects.checkIndex(index, size)];
  }
}
