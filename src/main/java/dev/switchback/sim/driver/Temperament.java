package dev.switchback.sim.driver;

import dev.switchback.support.Hash;
import dev.switchback.support.SeededRandom;

/**
 * What sets one rival apart from another of the same skill.
 *
 * @param cornering the share that it uses of the grip that its skill allows
 * @param pace likewise, of the speed
 * @param defence its chance of covering the inside when a car closes on it before a corner
 * @param drifts whether it drifts the tight corners
 * @param errors its chance of braking too late for a corner, which doubles with a car behind it
 */
public record Temperament(
    double cornering, double pace, double defence, boolean drifts, double errors) {
  /** One of a seed's rivals. The bold are faster in corners, and pay for it in mistakes. */
  public static Temperament of(long seed, int number) {
    SeededRandom dice = new SeededRandom(Hash.of(seed, Rival.TEMPERAMENT_STREAM, number));
    double boldness = dice.unit();
    boolean drifts = dice.chance(0.45);
    return new Temperament(
        (drifts ? 0.86 : 0.92) + 0.08 * boldness,
        dice.between(0.96, 1),
        dice.unit(),
        drifts,
        0.005 + 0.025 * boldness);
  }
}
