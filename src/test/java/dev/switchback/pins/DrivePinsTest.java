package dev.switchback.pins;

import dev.switchback.game.play.Surroundings;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Session;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Words;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Under each edition of the rules a car that is driven badly meets the same rails, water, scenery
 * and traffic, at the same steps, and is timed and scored the same. The themes are samples of
 * version 1, since the built-in ones may be redrawn.
 */
class DrivePinsTest {
  private static final double VIEW = 600;
  private static final int RACERS = 4, LAPS = 2, MAX_STEPS = 240 * World.STEPS_A_SECOND;

  /** Those of release 1.0.0. */
  private static final List<SimEvent> EVENTS =
      List.of(
          SimEvent.HIT_WALL,
          SimEvent.HIT_CAR,
          SimEvent.HIT_SCENERY,
          SimEvent.PASS,
          SimEvent.CLOSE_PASS,
          SimEvent.DRIFT_END,
          SimEvent.COUNT,
          SimEvent.GO,
          SimEvent.SPLIT,
          SimEvent.LAP_START,
          SimEvent.LAP,
          SimEvent.CHECKPOINT,
          SimEvent.FINISH);

  @TestFactory
  Stream<DynamicTest> everyDriveGoesAsItDidWhenReleased() throws IOException {
    return PinTable.tests("drives.txt", drive -> measure(drive, Rules.ONE));
  }

  @TestFactory
  Stream<DynamicTest> everyDriveUnderRulesTwoGoesAsItAlwaysHas() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "drives.txt", drive -> measure(drive, Rules.TWO));
  }

  /** Drives {@code MODE CAR GRIP REACH THEMES ROAD}. */
  static String measure(String drive, Rules rules) {
    String[] words = drive.split(" ", 6);
    Recipe recipe = PinTable.recipe(words[5]);
    Scene scene = Scene.of(recipe.build(), themes(words[4]), recipe.seed());
    double reach = Double.parseDouble(words[3]);
    SimCar player = stray(CarType.valueOf(words[1].toUpperCase(Locale.ROOT)), recipe.seed(), reach);
    Session session =
        words[0].equals("race")
            ? race(scene.road(), player, reach, rules)
            : new Run(
                Surroundings.layoutOf(scene),
                player,
                recipe.seed(),
                words[0].equals("arcade"),
                VIEW,
                rules);
    session.world().grip = Double.parseDouble(words[2]);

    Digest story = new Digest();
    Map<String, Integer> hits = new TreeMap<>();
    for (int step = 0; step < MAX_STEPS && !session.isOver(); step++) {
      session.step();
      for (int i = 0; i < EVENTS.size(); i++) {
        if (player.did(EVENTS.get(i))) {
          story.add(step, i);
          story.add(player.snapshot());
          story.add(standing(session));
        }
      }
      hit(player, scene).forEach(what -> hits.merge(what, 1, Integer::sum));
    }
    story.add(standing(session));
    return session.world().stateHash() + " " + story + " " + hits;
  }

  private static List<Theme> themes(String folders) {
    return Stream.of(folders.split(",", -1))
        .map(folder -> Theme.load(PinTable.SAMPLES.resolve(folder)))
        .toList();
  }

  private static SimCar stray(CarType type, long seed, double reach) {
    SimCar car = new SimCar(type);
    car.handTo(new Stray(seed, reach));
    return car;
  }

  private static Race race(Road road, SimCar player, double reach, Rules rules) {
    Race race = new Race(road, LAPS, rules);
    for (int place = 1; place < RACERS; place++) {
      race.enter(stray(CarType.ALL.get(place - 1), -place, reach), false);
    }
    race.enter(player, true);
    return race;
  }

  /** The figures that the player is shown. */
  private static double[] standing(Session session) {
    if (session instanceof Run run) {
      return new double[] {(double) run.score(), run.timeLeft(), run.checkpoints(), run.chain()};
    }
    Race race = (Race) session;
    Timing timing = race.entrants().get(RACERS - 1);
    return new double[] {
      race.position(timing), timing.lastSplit(), timing.splitGain(), timing.finishTime()
    };
  }

  /** What the car hit in this step, which shows in the table what each line covers. */
  private static Stream<String> hit(SimCar car, Scene scene) {
    Stream.Builder<String> hits = Stream.builder();
    if (car.did(SimEvent.HIT_WALL)) {
      double[] state = car.snapshot();
      Side side = Side.of(state[1]);
      boolean bySea = side == Side.LEFT && scene.themeAt(state[0]).name().equals("shore");
      hits.add(
          Double.isFinite(scene.barrier(state[0], side)) ? "barrier" : bySea ? "shore" : "bounds");
    }
    if (car.did(SimEvent.HIT_SCENERY)) {
      hits.add("scenery");
    }
    if (car.did(SimEvent.HIT_CAR)) {
      hits.add("car");
    }
    Stream.of(SimEvent.LAND, SimEvent.CRASH, SimEvent.KNOCK)
        .filter(car::did)
        .map(Words::lower)
        .forEach(hits);
    return hits.build();
  }
}
