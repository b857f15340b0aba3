package dev.switchback.road.built;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Country;

/** A generated road whose branches a driver can choose on the way. */
public interface Forking extends Road {
  /**
   * A copy whose branches change as they are taken. Unlike any other road it is not a pure
   * function, but nothing changes nearer than {@link Road#FORK_LENGTH} beyond the fork, except for
   * which of two mirror images the road follows.
   */
  Forking steerable();

  /** Takes a branch at a fork, if this road is steerable. */
  void take(double fork, Side side);

  /** Whether a branch at a fork leads to the harder of its two landscapes. */
  boolean isHarder(double fork, Side side);

  /** Whether it follows the {@link GrandMap}. */
  boolean isGrand();

  /** The landscape of a turn of the road, if a branch is taken at the fork before that. */
  Country landscape(long turn, Side branch);

  /** Whether any road follows the {@link GrandMap}. */
  static boolean isGrand(Road road) {
    return road instanceof Forking forking && forking.isGrand();
  }
}
