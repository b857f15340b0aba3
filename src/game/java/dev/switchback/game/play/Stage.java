package dev.switchback.game.play;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Puffs;
import dev.switchback.game.view.Viewer;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Ghost;
import dev.switchback.sim.Race;
import dev.switchback.sim.Run;
import dev.switchback.sim.Session;
import dev.switchback.sim.TimeTrial;
import dev.switchback.sim.Timing;
import dev.switchback.sim.World;
import dev.switchback.sim.driver.LineDriver;
import dev.switchback.sim.driver.Skill;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An outing under way: its scene, its session, and a view for each player. */
public final class Stage {
  /** Rivals within this many metres of a player throw up smoke. */
  private static final double PUFF_REACH = 40;

  /**
   * A run starts this far before its gantry, which is then low enough to be clear of the countdown.
   */
  private static final double RUN_UP = 42;

  public final Outing outing;
  public final Scene scene;
  public final Session session;
  public final Conditions conditions = new Conditions();
  public final List<Viewer> viewers;

  /** The players' laps; empty on an endless road. */
  public final List<Timing> timings = new ArrayList<>();

  public final @Nullable TimeTrial trial;

  private final Climate climate;
  private final StepClock clock = new StepClock();
  private final Puffs puffs = new Puffs();
  private long steps;
  private double sinceDrawn = Double.POSITIVE_INFINITY;

  /** Sets a stage; {@code ghost} is the lap to run against in a time trial. */
  public Stage(Outing outing, Settings settings, @Nullable Ghost ghost, Themes themes, CarArt art) {
    this.outing = outing;
    Circuit circuit = outing.circuit();
    long seed = outing.recipe().seed();
    Theme asked = outing.look().theme();
    List<Theme> dress =
        asked != null
            ? List.of(asked)
            : circuit != null ? List.of(themes.named(circuit.theme)) : themes.tour(seed);
    scene = Scene.of(circuit != null ? circuit.track : outing.recipe().build(), dress, seed);
    climate = new Climate(outing, scene);
    List<Car> players =
        IntStream.range(0, outing.mode() == Mode.TWO_PLAYERS ? 2 : 1)
            .mapToObj(player -> playerCar(settings, player))
            .toList();
    session =
        circuit == null ? startRun(players.get(0), seed) : fillGrid(circuit, players, settings);
    trial =
        outing.mode() == Mode.TIME_TRIAL
            ? new TimeTrial(session.world(), timings.get(0), ghost)
            : null;
    viewers = players.stream().map(car -> new Viewer(scene, conditions, art, car)).toList();
    setClimate();
    if (outing.mode() == Mode.DEMO) {
      autopilot(0);
    }
  }

  private Car playerCar(Settings settings, int player) {
    return Car.at(
        CarType.ALL.get(settings.get(player == 0 ? Setting.CAR : Setting.SECOND_CAR)),
        player == 0 ? Liveries.FIRST_PLAYER : Liveries.SECOND_PLAYER,
        -RUN_UP,
        0,
        outing.mode() == Mode.DEMO ? 50 : 0);
  }

  private Run startRun(Car player, long seed) {
    return new Run(scene, player, seed, outing.mode() == Mode.ARCADE, new Camera().drawDistance());
  }

  /** The players start at the back, behind rivals whose form improves towards the front. */
  private Race fillGrid(Circuit circuit, List<Car> players, Settings settings) {
    Race race = new Race(circuit.track, outing.laps());
    int rivals =
        outing.mode() == Mode.TIME_TRIAL
            ? 0
            : Math.min(settings.get(Setting.RIVALS), Race.MOST_CARS - players.size());
    for (int place = 0; place < rivals; place++) {
      race.enter(
          LineDriver.rival(circuit.line(), Skill.ALL.get(settings.get(Setting.SKILL)), place),
          false);
    }
    players.forEach(car -> timings.add(race.enter(car, true)));
    return race;
  }

  /** Hands a player's car to the line driver. */
  public void autopilot(int player) {
    Circuit circuit = outing.circuit();
    viewers
        .get(player)
        .car
        .handTo(new LineDriver(circuit == null ? null : circuit.line(), Skill.PRO, 0.9));
  }

  /** Lets real time pass. {@code before} and {@code after} run round each step that falls due. */
  public void advance(long nanos, Runnable before, Runnable after) {
    sinceDrawn += nanos * 1e-9;
    for (int due = clock.advance(nanos); due > 0; due--) {
      before.run();
      step();
      after.run();
    }
    conditions.seconds(((double) steps + clock.between()) * World.STEP);
  }

  private void step() {
    session.step();
    steps++;
    if (trial != null) {
      trial.update();
    }
    setClimate();
    puffs.step();
    List<Car> cars = session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      if (cars.get(i).kind() == null && isWatched(cars.get(i))) {
        puffs.trail(cars.get(i), steps, conditions);
      }
    }
    for (int i = 0; i < viewers.size(); i++) {
      viewers.get(i).chase.jolt(viewers.get(i).car.impact());
    }
  }

  private boolean isWatched(Car car) {
    for (int i = 0; i < viewers.size(); i++) {
      double ahead = session.world().gap(viewers.get(i).car.distance(), car.distance());
      if (ahead >= 0 && ahead < PUFF_REACH) {
        return true;
      }
    }
    return false;
  }

  private void setClimate() {
    climate.set(conditions, viewers.get(0).car.distance(), (double) steps * World.STEP);
    session.world().grip = World.gripIn(conditions);
  }

  /** Projects a player's view. Each player's must be asked for once a frame, in order. */
  public Frame project(int player, int width, int height) {
    Viewer viewer = viewers.get(player);
    viewer.follow(clock.between(), sinceDrawn, width, height);
    sinceDrawn = player == viewers.size() - 1 ? 0 : sinceDrawn;
    return viewer.project(
        session.world().cars(),
        trial == null ? null : trial.ghostCar(),
        puffs,
        clock.between(),
        width,
        height);
  }
}
