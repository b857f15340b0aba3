package dev.switchback.road.endless;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

/**
 * What shapes an endless road.
 *
 * @param width metres across three lanes; stretches of two and of four occur
 * @param difficulty 0 for straights and sweepers, to 1 for esses
 * @param hills 0 for level, to 1 for gradients of 11%
 * @param ramp metres over which the difficulty rises to 1; 0 keeps it steady
 * @param structures whether there are tunnels and bridges
 */
public record EndlessSettings(
    long seed, double width, double difficulty, double hills, double ramp, boolean structures) {

  double difficultyAt(double distance) {
    return ramp > 0 ? lerp(difficulty, 1, clamp(distance / ramp, 0, 1)) : difficulty;
  }
}
