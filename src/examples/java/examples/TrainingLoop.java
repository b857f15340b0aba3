package examples;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.drive.*;
import dev.switchback.kit.*;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.*;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.*;
import javax.imageio.ImageIO;

/**
 * A reset-and-step loop for training a driver, with land and traffic, on one thread and with no
 * display. Each step is 1/30 s, and gives one 96x96 observation. It plays the same episodes for
 * several rounds, and prints each round's speed and a hash of all its pixels. With a file name, it
 * plays short episodes, and saves the first observation of each.
 */
public final class TrainingLoop {
  private static final int SIDE_PIXELS = 96;
  private static final double STEP_SECONDS = 1 / 30.0;
  private static final int EPISODES = 15;
  private static final int ROUNDS = 5;
  private static final int SHEET_COLUMNS = 5;

  private final Drive drive;
  private final Car car;
  private final Projector projector;
  private final List<Drive.State> starts = new ArrayList<>();
  private final CpuRenderer renderer = new CpuRenderer();
  private final Conditions noon = new Conditions();
  private final Placements cars = new Placements();
  private final int[] observation = new int[SIDE_PIXELS * SIDE_PIXELS];
  private final BufferedImage sheet =
      new BufferedImage(
          SHEET_COLUMNS * SIDE_PIXELS,
          EPISODES / SHEET_COLUMNS * SIDE_PIXELS,
          BufferedImage.TYPE_INT_RGB);

  private TrainingLoop(long seed) {
    Scene scene = Scene.of(Recipe.endless().withSeed(seed).build(), Theme.builtIn("coast"), seed);
    drive = new Drive(scene.withLand().withoutRacing(), seed);
    car = drive.add(CarSpec.CAR, new Vehicle(VehicleModel.builtIn("comet")).colour(0xfff5222d));
    car.chase().camera().drawDistance(300);
    drive.traffic(car, 60);
    projector = drive.newProjector();
    // The autopilot drives, and the state after every 8 s is saved as an episode's start.
    while (starts.size() < EPISODES) {
      car.autopilot(Skill.NOVICE);
      drive.step(8);
      car.autopilot(null);
      drive.step(STEP_SECONDS);
      starts.add(drive.save());
    }
  }

  private void reset(int episode) {
    drive.restore(starts.get(episode));
    observe();
  }

  /** Takes an action, and says whether the episode goes on. A reward might be the metres gained. */
  private boolean step(double steer, double throttle) {
    car.controls(steer, throttle, 0);
    drive.step(STEP_SECONDS);
    observe();
    return !car.did(Event.CRASH) && !car.isOffRoad();
  }

  private void observe() {
    Camera camera = car.chase().camera();
    cars.clear();
    drive.addTo(cars, camera, noon.seconds(drive.seconds()));
    renderer.render(projector.project(camera, noon, cars, SIDE_PIXELS, SIDE_PIXELS), observation);
  }

  /** Your learner goes here. This one steers for the centre line, with some noise. */
  private double policy(Random random) {
    double steer = random.nextGaussian() / 3 - 0.15 * car.offset() - 8 * car.heading();
    return Math.max(-1, Math.min(1, steer));
  }

  private long playEpisodes(int maxSteps) {
    Random random = new Random(1);
    long hash = 0;
    long steps = 0;
    long began = System.nanoTime();
    for (int episode = 0; episode < EPISODES; episode++) {
      reset(episode);
      int left = episode % SHEET_COLUMNS * SIDE_PIXELS, top = episode / SHEET_COLUMNS * SIDE_PIXELS;
      sheet.setRGB(left, top, SIDE_PIXELS, SIDE_PIXELS, observation, 0, SIDE_PIXELS);
      boolean running = true;
      for (int step = 0; step < maxSteps && running; step++, steps++) {
        running = step(policy(random), 0.5);
        hash = 31 * hash + Arrays.hashCode(observation);
      }
    }
    double rate = 1e9 * (double) steps / (double) (System.nanoTime() - began);
    System.out.printf("%d steps, %.0f a second, pixels %016x%n", steps, rate, hash);
    return hash;
  }

  public static void main(String[] args) throws IOException {
    TrainingLoop loop = new TrainingLoop(7);
    int maxSteps = args.length > 0 ? 4 : 400;
    // The first round also paints the sprites, and warms up the JVM.
    long first = loop.playEpisodes(maxSteps);
    for (int round = 1; round < ROUNDS; round++) {
      if (loop.playEpisodes(maxSteps) != first) {
        throw new IllegalStateException("the episodes did not repeat");
      }
    }
    if (args.length > 0) {
      ImageIO.write(loop.sheet, "png", new File(args[0]));
    }
  }
}
