package dev.switchback.sim.driver;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Track;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Trains a network to imitate the rays' rule, from logs of its laps. The same seed gives the same
 * weights.
 */
public final class Training {
  private static final int SECONDS_A_TRACK = 90;
  private static final int ITERATIONS = 1_500_000;
  private static final double FIRST_LEARNING_RATE = 0.03;
  private static final double LAST_LEARNING_RATE = 0.002;

  /** The teacher is jolted this often, so that the logs show how to recover. */
  private static final int STEPS_A_JOLT = 300;

  private Training() {}

  public static NeuralNetwork train(List<Track> tracks, long seed) {
    SeededRandom dice = new SeededRandom(seed);
    List<double[]> log = new ArrayList<>();
    tracks.forEach(track -> record(track, dice, log));
    NeuralNetwork network = NeuralNetwork.random(dice);
    double[] wanted = new double[2];
    double[] error = new double[2];
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] readings = log.get(dice.below(log.size()));
      RayDriver.rule(readings, wanted);
      network.respond(readings, error);
      for (int out = 0; out < error.length; out++) {
        // The controls stop at full, so overshooting a full response is no error.
        error[out] =
            Math.abs(wanted[out]) == 1 && error[out] * wanted[out] > 1
                ? 0
                : error[out] - wanted[out];
      }
      network.learn(
          readings,
          error,
          lerp(FIRST_LEARNING_RATE, LAST_LEARNING_RATE, (double) iteration / ITERATIONS));
    }
    return network;
  }

  /** The teacher's laps are driven under rules 1, so that a seed keeps its weights. */
  private static void record(Track track, SeededRandom dice, List<double[]> log) {
    World world = new World(track, null, Rules.ONE);
    RayDriver teacher = RayDriver.byRule();
    SimCar car = world.add(new SimCar(CarType.COMET));
    car.handTo(teacher);
    for (int step = 0; step < SECONDS_A_TRACK * World.STEPS_A_SECOND; step++) {
      if (step % STEPS_A_JOLT == 0) {
        world.upset(car, dice.between(-0.3, 0.3), dice.chance(0.1));
      }
      world.step();
      if (step % Rays.STEPS_A_LOOK == 0) {
        log.add(teacher.rays.readings.clone());
      }
    }
  }
}
