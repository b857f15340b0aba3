package dev.switchback.road.fork;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.LandscapeKind;

/** A generated road whose branches a driver can choose on the way. */
public interface Forking extends Road {
  /**
   * A copy whose branches change as they are taken, so that unlike any other road it is not a pure
   * function. For {@link Road#FORK_LENGTH} beyond a fork, a choice changes only which of two mirror
   * images the road follows.
   */
  Forking steerable();

  /** Takes a branch at a fork, if this road is steerable. */
  void take(double fork, Side side);

  /** Whether a branch at a fork leads to the harder of its two landscapes. */
  boolean isHarder(double fork, Side side);

  /** Whether it follows the {@link GrandMap}. */
  boolean isGrand();

  /** The landscape of a leg of the road, given the branch taken at the fork before it. */
  LandscapeKind landscape(long leg, Side branch);

  /** Whether a road of any kind follows the {@link GrandMap}. */
  static boolean isGrand(Road road) {
    return road instanceof Forking forking && forking.isGrand();
  }
}
