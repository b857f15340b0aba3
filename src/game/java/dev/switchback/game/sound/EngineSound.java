package dev.switchback.game.sound;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.sound.dsp.Wavetable;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.SeededRandom;

/**
 * What one kind of engine sounds like. A car's is derived from its mass, speed, grip and
 * acceleration, so a new car needs no sound to be written for it.
 *
 * @param gearing the ratio of the revs that are heard to those on the dial
 * @param pipe the exhaust's resonance in hertz, which stays put as the revs change
 * @param rasp the share of noise under load
 * @param cycle the exhaust's pressure over two revolutions, in which each cylinder fires once
 */
record EngineSound(int cylinders, double gearing, double pipe, double rasp, Wavetable cycle) {
  /** A car with this top speed, in metres a second, gets four more cylinders unless it is heavy. */
  private static final double EXOTIC_SPEED = 82;

  private static final double HEAVY_MASS = 1.25;

  /** The share by which every second cylinder is louder. */
  private static final double BANK_IMBALANCE = 0.7;

  /** A heavier car has more cylinders, which turn slower and fire less evenly in a deeper pipe. */
  static EngineSound of(CarType type) {
    int byMass =
        type.mass < 0.78
            ? 3
            : type.mass < 0.9 ? 4 : type.mass < 0.98 ? 5 : type.mass < 1.17 ? 6 : 8;
    return build(
        byMass + (type.topSpeed >= EXOTIC_SPEED && type.mass < HEAVY_MASS ? 4 : 0),
        Math.pow(type.mass, -0.9),
        clamp(0.17 + 0.6 * (type.mass - 0.85), 0.12, 0.45),
        30 * type.grip / type.mass,
        clamp((type.acceleration - 10) / 8, 0.15, 0.8),
        type.name().hashCode());
  }

  /** For the cars of the traffic. */
  static EngineSound runabout() {
    return build(4, 1, 0.08, 450, 0.15, 1);
  }

  /** For the lorries and buses of the traffic. */
  static EngineSound diesel() {
    return build(6, 0.45, 0.3, 240, 0.7, 2);
  }

  /**
   * Sums a sawtooth pulse for each cylinder. Identical pulses would leave only the firing note and
   * its harmonics. {@code lope} makes them unequal, which adds the partials in between that are
   * heard as a growl.
   */
  private static EngineSound build(
      int cylinders, double gearing, double lope, double pipe, double rasp, long seed) {
    SeededRandom dice = new SeededRandom(seed);
    double[] sines = new double[Wavetable.MAX_HARMONICS];
    double[] cosines = new double[sines.length];
    for (int cylinder = 0; cylinder < cylinders; cylinder++) {
      // Two banks take turns, and the nearer is louder, which puts a note an octave below.
      double strength =
          1 + BANK_IMBALANCE * (cylinder % 2) + lope * dice.sign() * dice.between(0.5, 1);
      double timing = (cylinder + 0.3 * lope * dice.between(-1, 1)) / cylinders;
      for (int k = 1; k <= sines.length; k++) {
        // An open pipe gives out little of what is far below the firing note.
        double amplitude = strength / Math.hypot(k, cylinders / 2.0);
        sines[k - 1] += amplitude * Math.cos(TAU * k * timing);
        cosines[k - 1] -= amplitude * Math.sin(TAU * k * timing);
      }
    }
    return new EngineSound(cylinders, gearing, pipe, rasp, new Wavetable(sines, cosines));
  }

  /** Four-stroke cycles a second, at the dial's revs a minute. A cycle is two revolutions. */
  double cycles(double revs) {
    return gearing * revs / 120;
  }
}
