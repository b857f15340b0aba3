package dev.switchback.pins;

import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import java.util.Random;

/**
 * A driver who every few seconds makes for another line, often one far off the road, and who
 * drifts, boosts and brakes at random. It owes nothing to the game's drivers, which may be retuned.
 */
final class Stray implements Driver {
  private static final int STEPS_A_WHIM = 300;

  private final Random random;
  private final double reach;
  private double line;
  private int whim;
  private int step;

  /** Makes a driver whose lines lie up to {@code reach} metres from the centre. */
  Stray(long seed, double reach) {
    random = new Random(seed);
    this.reach = reach;
  }

  @Override
  public void drive(World world, SimCar car) {
    if (step++ % STEPS_A_WHIM == 0) {
      line = (2 * random.nextDouble() - 1) * (random.nextBoolean() ? reach : 4);
      whim = random.nextInt(10);
    }
    double[] state = car.snapshot();
    double heading = Math.max(-0.5, Math.min(0.5, 0.05 * (line - state[1])));
    boolean braking = whim == 0 && step % STEPS_A_WHIM < STEPS_A_WHIM / 2;
    car.controls.set(
        4 * (heading - state[2]),
        braking ? 0 : 1,
        braking ? 1 : 0,
        whim == 1 || whim == 2,
        whim > 6);
  }
}
