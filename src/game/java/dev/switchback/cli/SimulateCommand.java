package dev.switchback.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.driver.KeyDriver;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.NeuralNetwork;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.sim.driver.RayDriver;
import dev.switchback.sim.driver.Rival;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchback simulate}. */
@Command(
    name = "simulate",
    description = "Lets drivers race with no window, as fast as they can be computed.")
final class SimulateCommand implements Task {
  private static final int MAX_CARS = 200;
  private static final int MAX_LAPS = 100_000;
  private static final double MAX_KM = 1e7;
  private static final double USUAL_KM = 10;

  /** A car slower than this on average, in metres a second, is given up on. */
  private static final double MIN_MEAN_SPEED = 4;

  /** Seconds that are added to the time limit. */
  private static final double GRACE_SECONDS = 120;

  /** Seconds that each car adds to the time limit, since a long grid is slow to clear. */
  private static final double GRACE_SECONDS_PER_CAR = 10;

  enum DriverKind {
    LINE,
    RAYS,
    NEURAL,
    KEYS,
    FLAT_OUT;

    boolean usesKeys() {
      return this == KEYS || this == FLAT_OUT;
    }
  }

  @Mixin RoadOptions road = new RoadOptions();

  @Option(names = "--laps", paramLabel = "N", description = "Laps of a circuit; 1 by default.")
  @Nullable Integer laps;

  @Option(
      names = "--km",
      paramLabel = "N",
      description = "Kilometres to drive; on an endless road, 10 by default.")
  @Nullable Double kilometres;

  @Option(names = "--cars", paramLabel = "N", description = "1 by default.")
  int cars = 1;

  @Option(
      names = "--driver",
      paramLabel = "KIND",
      description = "line (the default), rays, neural, keys or flat_out.")
  DriverKind driver = DriverKind.LINE;

  @Option(
      names = "--skill",
      paramLabel = "LEVEL",
      description = "For line: novice, club or pro (the default).")
  DriverSkill skill = DriverSkill.PRO;

  @Option(
      names = "--network",
      paramLabel = "F.toml",
      description = "For neural: weights from `switchback train`, in place of the built-in ones.")
  @Nullable String network;

  @Option(
      names = "--rules",
      paramLabel = "N",
      description =
          "1 for those of release 1.0.0, 2 for the game's, or 3 for the grand road's. By default 3 on that road, 2 for keys and flat_out, and otherwise 1.")
  @Nullable Integer rules;

  @Option(names = "--json", description = "Prints JSON in place of a table.")
  boolean json;

  @Override
  public void run(Console console) {
    Check.range("--cars", cars, 1, MAX_CARS);
    Recipe recipe = road.recipe(console);
    Road built = RoadOptions.build(recipe, console::note, console);
    double goal = goal(built);
    Race race = new Race(built, laps != null ? laps : Race.NO_LAP_LIMIT, rules(built));
    IntFunction<SimCar> field = field(built, recipe.seed());
    for (int place = 0; place < cars; place++) {
      race.enter(field.apply(place), true);
    }
    JsonArray results = new JsonArray();
    drive(race, goal, console).forEach(results::add);
    if (json) {
      JsonObject report = new JsonObject();
      report.add("cars", results);
      report.addProperty("state_hash", race.world().stateHash());
      report.addProperty("seed", recipe.seed());
      report.addProperty("seconds", race.clock());
      report.addProperty("rules", race.world().rules.number);
      console.printJson(report);
    } else {
      printTable(results, console);
    }
  }

  /** Scripts rely on the races of release 1.0.0, so its drivers keep its rules by default. */
  private Rules rules(Road built) {
    if (rules == null) {
      return (driver.usesKeys() ? Rules.TWO : Rules.ONE).on(built);
    }
    Check.range("--rules", rules, Rules.ONE.number, Rules.THREE.number);
    return Rules.numbered(rules).orElseThrow();
  }

  /** The distance at which a car has finished. */
  private double goal(Road built) {
    if (laps != null
        && (kilometres != null || (!built.closed() && (laps != 1 || !(built instanceof Track))))) {
      throw new BadInputException(
          kilometres != null
              ? "give --laps or --km, not both"
              : "this road is not a lap; give --km in place of --laps");
    }
    if (kilometres != null || !(built instanceof Track)) {
      return Math.min(
          1000 * Check.range("--km", kilometres == null ? USUAL_KM : kilometres, 0.01, MAX_KM),
          built.closed() ? Double.POSITIVE_INFINITY : built.length());
    }
    return built.length() * (laps == null ? 1 : Check.range("--laps", laps, 1, MAX_LAPS));
  }

  private IntFunction<SimCar> field(Road built, long seed) {
    if (driver == DriverKind.RAYS) {
      return comets(RayDriver::byRule);
    }
    if (driver == DriverKind.NEURAL) {
      NeuralNetwork weights =
          network == null
              ? NeuralNetwork.builtIn()
              : NeuralNetwork.parse(network, InputFile.text(InputFile.path(network), 1));
      return comets(() -> RayDriver.by(weights));
    }
    RacingLine line =
        built instanceof Track track ? new RacingLine(track, RacingLine.DRIVING_MARGIN) : null;
    if (driver.usesKeys()) {
      return comets(
          () -> driver == DriverKind.KEYS ? KeyDriver.braking(line) : KeyDriver.flatOut(line));
    }
    Rules edition = rules(built);
    return edition == Rules.ONE
        ? place -> LineDriver.rival(line, skill, place % Race.MAX_CARS)
        : place -> Rival.at(edition, line, skill, seed, place);
  }

  private static IntFunction<SimCar> comets(Supplier<Driver> drivers) {
    return place -> {
      SimCar car = new SimCar(CarType.COMET);
      car.handTo(drivers.get());
      return car;
    };
  }

  /**
   * Races until every car has reached the goal or run out of time. Each is reported as it stood
   * then.
   */
  private List<JsonObject> drive(Race race, double goal, Console console) {
    JsonObject[] reports = new JsonObject[cars];
    double limit = GRACE_SECONDS + GRACE_SECONDS_PER_CAR * cars + goal / MIN_MEAN_SPEED;
    for (int racing = cars; racing > 0; ) {
      race.step();
      for (int i = 0; i < cars; i++) {
        Timing timing = race.entrants().get(i);
        boolean finished = timing.isFinished() || timing.car.distance() >= goal;
        if (reports[i] == null && (finished || race.clock() > limit)) {
          reports[i] = report(timing, finished, race);
          racing--;
        }
      }
      if (race.world().steps() % 100_000 == 99_999) {
        console.progress(
            "simulating",
            (long) Math.min(goal - 1, race.standings().get(cars - 1).car.distance()),
            (long) goal);
      }
    }
    // Clears the line of progress.
    console.progress("simulating", 2, 2);
    return List.of(reports);
  }

  private static JsonObject report(Timing timing, boolean finished, Race race) {
    JsonArray lapSeconds = new JsonArray();
    IntStream.range(0, timing.lapsDone()).forEach(lap -> lapSeconds.add(timing.lapSeconds(lap)));
    JsonObject car = new JsonObject();
    car.addProperty("finished", finished);
    car.add("lap_seconds", lapSeconds);
    car.addProperty(
        "off_road_share",
        (double) timing.car.tally.offRoadSteps() / (double) Math.max(1, race.world().steps()));
    car.addProperty("wall_hits", timing.car.tally.wallHits());
    car.addProperty("crashes", timing.car.tally.crashes());
    car.addProperty("car", Words.lower(timing.car.type));
    car.addProperty("position", race.position(timing));
    car.addProperty("seconds", race.clock());
    car.addProperty("metres", timing.car.distance());
    return car;
  }

  private static void printTable(JsonArray results, Console console) {
    console.out().println("place  car    finished    seconds  off road  wall hits");
    results.asList().stream()
        .map(JsonElement::getAsJsonObject)
        .sorted(Comparator.comparingInt(car -> car.get("position").getAsInt()))
        .forEach(
            car ->
                console
                    .out()
                    .printf(
                        Locale.ROOT,
                        "%5d  %-6s %-8s %10.2f  %7.2f%%  %9d%n",
                        car.get("position").getAsInt(),
                        car.get("car").getAsString(),
                        car.get("finished").getAsBoolean() ? "yes" : "no",
                        car.get("seconds").getAsDouble(),
                        100 * car.get("off_road_share").getAsDouble(),
                        car.get("wall_hits").getAsInt()));
  }
}
