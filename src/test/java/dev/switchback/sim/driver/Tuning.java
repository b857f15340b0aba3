package dev.switchback.sim.driver;

import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Liveries;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.Driver;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.GrandTour;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Measures how well skill pays, and how the cars and rivals compare. See {@code scripts/tuning}.
 */
public final class Tuning {
  /** The game's usual race. */
  static final int RIVALS = 11;

  static final int LAPS = 2;

  private static final double LONGEST_SECONDS = 900;
  private static final Themes THEMES = new Themes();

  /** A circuit with its racing line. */
  record Venue(Track track, RacingLine line, long seed) {
    static Venue of(Recipe recipe) {
      return of((Track) recipe.build(), recipe.seed());
    }

    static Venue of(Track track, long seed) {
      return new Venue(track, new RacingLine(track, RacingLine.DRIVING_MARGIN), seed);
    }

    /** A default circuit, from each generator in turn. */
    static Venue numbered(long seed) {
      return of((seed % 2 == 1 ? Recipe.hull() : Recipe.radial()).withSeed(seed));
    }

    /** One lap from the grid. */
    Timing alone(CarType type, Driver driver) {
      Race race = new Race(track, 1);
      Timing timing = race.enter(driven(type, driver), true);
      finish(race);
      return timing;
    }

    Timing alone(Function<RacingLine, Driver> driver) {
      return alone(CarType.COMET, driver.apply(line));
    }

    /** Where a driver finishes the usual race, from the back. */
    int place(Function<RacingLine, Driver> driver, DriverSkill skill) {
      Race race = grid(skill, RIVALS, false);
      Timing timing = race.enter(driven(CarType.COMET, driver.apply(line)), true);
      return finish(race).position(timing);
    }

    Race grid(DriverSkill skill, int rivals, boolean awaited) {
      Race race = new Race(track, LAPS);
      IntStream.range(0, rivals)
          .forEach(place -> race.enter(Rival.at(Rules.CURRENT, line, skill, seed, place), awaited));
      return race;
    }

    CarType bestCar() {
      return CarType.ALL.stream().min(Comparator.comparingDouble(this::proTime)).orElseThrow();
    }

    double proTime(CarType type) {
      return alone(type, new LineDriver(line, DriverSkill.PRO, 1)).finishTime();
    }
  }

  private Tuning() {}

  static SimCar driven(CarType type, Driver driver) {
    SimCar car = new SimCar(type, RIVALS);
    car.handTo(driver);
    return car;
  }

  static Race finish(Race race) {
    while (!race.isOver() && race.clock() < LONGEST_SECONDS) {
      race.step();
    }
    return race;
  }

  static Driver assisted(Driver driver) {
    return (world, car) -> {
      driver.drive(world, car);
      BrakingAssist.apply(world, car);
    };
  }

  /** An Arcade run as the game has it, with its scenery and weather. */
  static Run arcade(RunRoad road, long seed, Driver driver) {
    Surroundings around =
        Surroundings.of(
            EndlessCourse.of(ArcadeMode.recipe(road, seed)), Look.USUAL, new Themes(), 11);
    SimCar car = new SimCar(CarType.COMET);
    Run run = new Run(Surroundings.layoutOf(around.scene()), car, seed, true, 600);
    drive(around, run, car, driver);
    return run;
  }

  private static void drive(Surroundings around, Run run, SimCar car, Driver driver) {
    GameDrive drive = new GameDrive(around, run, List.of(car), new CarArt());
    car.handTo(driver);
    while (!run.isOver() && run.clock() < LONGEST_SECONDS) {
      drive.advance(100_000_000, () -> {}, () -> {});
    }
  }

  /** A Grand Tour as the game has it, along a route of an L or an R for each fork. */
  static GrandTour grandTour(long seed, String route, Driver driver) {
    EndlessCourse course =
        EndlessCourse.of(ArcadeMode.recipe(RunRoad.GRAND, seed).with("route", route));
    Surroundings around =
        Surroundings.of(course, Look.USUAL, THEMES, Departure.USUAL.hour(), Rules.THREE);
    SimCar car = SimCar.at(CarType.COMET, Liveries.FIRST_PLAYER, Departure.USUAL.distance(), 0, 0);
    Run run = new Run(Surroundings.layoutOf(around.scene()), car, seed, true, 600, Rules.THREE);
    GrandTour tour = run.makeGrandTour(seed);
    drive(around, run, car, driver);
    return tour;
  }

  /** The best time through a hairpin, at any share of the grip that keeps the car on the road. */
  static double hairpin(double radius, boolean drifts) {
    Venue venue =
        Venue.of(new RoadBuilder().straight(200).right(radius, Math.PI).straight(200).build(), 0);
    return IntStream.rangeClosed(90, 130)
        .filter(percent -> percent % 2 == 0)
        .mapToObj(percent -> new Temperament(percent / 100.0, 1, 0, drifts, 0))
        .map(temperament -> venue.alone(line -> new Rival(line, DriverSkill.PRO, temperament, 0)))
        .filter(timing -> timing.car.tally.offRoadSteps() == 0 && timing.car.tally.wallHits() == 0)
        .mapToDouble(Timing::finishTime)
        .min()
        .orElseThrow();
  }

  /**
   * Takes the number of seeds, and then any of laps, races, arcade, tour, hairpins, cars and
   * rivals.
   */
  public static void main(String[] arguments) {
    int seeds = Integer.parseInt(arguments[0]);
    List<String> parts = List.of(arguments).subList(1, arguments.length);
    List<Venue> venues = LongStream.rangeClosed(1, seeds).mapToObj(Venue::numbered).toList();
    for (String part :
        parts.isEmpty()
            ? List.of("laps", "races", "arcade", "tour", "hairpins", "cars", "rivals")
            : parts) {
      switch (part) {
        case "laps" -> laps(venues);
        case "races" -> races(venues);
        case "arcade" -> RunRoad.ALL.forEach(road -> runs(road, seeds));
        case "tour" -> tours(seeds);
        case "hairpins" -> hairpins();
        case "cars" -> cars(venues);
        case "rivals" -> rivals(venues);
        default -> throw new IllegalArgumentException("there is no part called " + part);
      }
    }
  }

  private static void laps(List<Venue> venues) {
    List<Timing> keys = venues.stream().map(venue -> venue.alone(KeyDriver::braking)).toList();
    show("keys: wall hits a lap", keys, lap -> lap.car.tally.wallHits());
    compare("flat_out", venues, keys, KeyDriver::flatOut);
    compare("flat_out, assisted", venues, keys, line -> assisted(KeyDriver.flatOut(line)));
    for (DriverSkill skill : DriverSkill.ALL) {
      compare(skill.name(), venues, keys, line -> new LineDriver(line, skill, 1));
    }
    compare(
        "PRO, drifting",
        venues,
        keys,
        line -> new Rival(line, DriverSkill.PRO, new Temperament(1, 1, 0, true, 0), 0));
  }

  private static void compare(
      String name, List<Venue> venues, List<Timing> keys, Function<RacingLine, Driver> driver) {
    List<Timing> laps = venues.stream().map(venue -> venue.alone(driver)).toList();
    show(
        name + ": % slower than keys",
        laps,
        lap -> 100 * (lap.bestLap() / keys.get(laps.indexOf(lap)).bestLap() - 1));
    show(name + ": wall hits a lap", laps, lap -> lap.car.tally.wallHits());
    show(name + ": crashes a lap", laps, lap -> lap.car.tally.crashes());
  }

  private static void races(List<Venue> venues) {
    for (DriverSkill skill : DriverSkill.ALL) {
      tell(
          "keys against " + skill + ": places",
          venues.stream().map(venue -> venue.place(KeyDriver::braking, skill)));
    }
    tell(
        "flat_out against NOVICE: places",
        venues.stream().map(venue -> venue.place(KeyDriver::flatOut, DriverSkill.NOVICE)));
  }

  private static void runs(RunRoad road, int seeds) {
    List<Run> keys = new ArrayList<>();
    List<Run> flatOut = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      keys.add(arcade(road, seed, KeyDriver.braking(null)));
      flatOut.add(arcade(road, seed, KeyDriver.flatOut(null)));
    }
    show(road + " keys: minutes", keys, run -> run.clock() / 60);
    show(road + " keys: km", keys, run -> run.metres() / 1000);
    show(road + " keys: crashes", keys, run -> run.world().cars().get(0).tally.crashes());
    show(road + " flat_out: km", flatOut, run -> run.metres() / 1000);
    show(
        road + " keys over flat_out",
        keys,
        run -> run.metres() / flatOut.get(keys.indexOf(run)).metres());
    tell(
        road + " keys half as far again",
        keys.stream().map(run -> run.metres() >= 1.5 * flatOut.get(keys.indexOf(run)).metres()));
  }

  private static void tours(int seeds) {
    for (String route : List.of("LLL", "LLR", "LRL", "RLL", "LRR", "RLR", "RRL", "RRR")) {
      List<GrandTour> keys =
          LongStream.rangeClosed(1, seeds)
              .mapToObj(seed -> grandTour(seed, route, KeyDriver.braking(null)))
              .toList();
      tell(route + " keys arrives", keys.stream().map(GrandTour::hasArrived));
      show(route + " keys: rivals caught", keys, GrandTour::caught);
      tell(
          route + " flat_out arrives",
          LongStream.rangeClosed(1, seeds)
              .mapToObj(seed -> grandTour(seed, route, KeyDriver.flatOut(null)).hasArrived()));
    }
  }

  private static void hairpins() {
    for (int radius : List.of(15, 20, 30, 45)) {
      System.out.printf(
          Locale.ROOT,
          "hairpin of %d m: braking %.2f s, drifting %.2f s%n",
          radius,
          hairpin(radius, false),
          hairpin(radius, true));
    }
  }

  private static void cars(List<Venue> venues) {
    tell("fastest car, alone", venues.stream().map(Venue::bestCar));
    for (CarType type : CarType.ALL) {
      show(
          type + ": % slower than COMET",
          venues,
          venue -> 100 * (venue.proTime(type) / venue.proTime(CarType.COMET) - 1));
    }
  }

  private static void rivals(List<Venue> venues) {
    for (DriverSkill skill : DriverSkill.ALL) {
      List<Race> races =
          venues.stream().map(venue -> finish(venue.grid(skill, RIVALS + 1, true))).toList();
      tell(skill + " winner's car", races.stream().map(race -> race.standings().get(0).car.type));
      tell(
          skill + " winner's place on the grid",
          races.stream().map(race -> 1 + race.entrants().indexOf(race.standings().get(0))));
      show(
          skill + " crashes a race",
          races,
          race -> race.world().cars().stream().mapToInt(car -> car.tally.crashes()).sum());
      show(
          skill + " excursions: s off road a race",
          races,
          race ->
              race.world().cars().stream().mapToInt(car -> car.tally.offRoadSteps()).sum()
                  * World.STEP);
      show(
          skill + " wall hits a race",
          races,
          race -> race.world().cars().stream().mapToInt(car -> car.tally.wallHits()).sum());
    }
  }

  private static <T> void show(String name, List<T> cases, ToDoubleFunction<T> measure) {
    double[] sorted = cases.stream().mapToDouble(measure).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-44s least %6.2f  median %6.2f  most %6.2f%n",
        name,
        sorted[0],
        (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2,
        sorted[sorted.length - 1]);
  }

  /** Prints each outcome with the number of times that it came. */
  private static <T> void tell(String name, Stream<T> outcomes) {
    Map<T, Long> counts =
        outcomes.collect(
            Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    System.out.printf("%-44s %s%n", name, counts);
  }
}
