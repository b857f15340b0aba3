package dev.switchback.game.play;

import static java.util.Objects.requireNonNull;

import dev.switchback.game.sound.AudioScene;
import dev.switchback.game.view.CarArt;
import dev.switchback.game.view.Effects;
import dev.switchback.game.view.Mirror;
import dev.switchback.game.view.PlayerView;
import dev.switchback.projection.Frame;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Weather;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.StepClock;
import dev.switchback.sim.World;
import dev.switchback.sim.session.Session;
import dev.switchback.support.Rewindable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A session under way in real time, with its surroundings and a view for each player. */
@Rewindable
public final class GameDrive {
  /** Rivals up to this many metres ahead of a player throw up smoke and sparks. */
  private static final double EFFECTS_REACH = 60;

  public final Scene scene;
  public final Session session;
  public final Conditions conditions = new Conditions();
  public final List<PlayerView> viewers;

  /** Whether the other cars are traffic, and not rivals. */
  public final boolean hasTraffic;

  public final Rewind rewind = new Rewind(this);

  /** Sprites that its mode shows, and its scene does not list, for preloading. */
  public transient List<Sprite> modeSprites = List.of();

  /** What a rewind restores besides the session. */
  private final List<Object> alsoRewound = new ArrayList<>();

  private final List<Mirror> mirrors;
  private final Climate climate;
  private final Recorder recorder;
  private final StepClock clock = new StepClock();
  private final Effects effects;
  private final List<Runnable> everyStep = new ArrayList<>();
  private final transient @Nullable Frame[] lastViews;
  private String ghostName = "";
  private @Nullable SimCar ghost;
  private long steps;
  private transient double sinceDrawn = Double.POSITIVE_INFINITY;

  public GameDrive(Surroundings surroundings, Session session, List<SimCar> players, CarArt art) {
    this.session = session;
    lastViews = new Frame[players.size()];
    effects = new Effects(session.world(), surroundings.scene());
    scene = surroundings.scene();
    climate = surroundings.climate();
    recorder = new Recorder(session, players);
    viewers = players.stream().map(car -> new PlayerView(scene, conditions, art, car)).toList();
    mirrors = viewers.stream().map(viewer -> new Mirror(scene, conditions, art, viewer)).toList();
    hasTraffic = session.world().cars().stream().anyMatch(car -> car.kind() != null);
    setClimate();
  }

  public int players() {
    return viewers.size();
  }

  /** A player's car, from 0. */
  public SimCar car(int player) {
    return viewers.get(player).car;
  }

  /** Its sources of sound. */
  public AudioScene sources() {
    return new AudioScene(
        session.world(), conditions, viewers.stream().map(view -> view.car).toList());
  }

  /** Runs an action after each step of the session, whichever screen is showing. */
  public void onEveryStep(Runnable action) {
    everyStep.add(action);
  }

  /** Has rewinding and seeking restore something {@link Rewindable} that follows the steps. */
  public void includeInRewind(Object follower) {
    alsoRewound.add(follower);
  }

  /** Brings the views up to date with a restored state, {@code seconds} of real time later. */
  void showRestored(double seconds) {
    sinceDrawn += seconds;
    effects.clear();
    setClimate();
    conditions.seconds((double) steps * World.STEP);
  }

  /** Shows a car that is not in the session's world, or with null none. */
  public void showGhost(@Nullable SimCar car, String name) {
    ghost = car;
    ghostName = name;
  }

  public String ghostName() {
    return ghostName;
  }

  public @Nullable SimCar ghost() {
    return ghost;
  }

  /** All that the players have done so far. */
  public Recording recording() {
    return recorder.soFar();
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
    recorder.follow();
    for (int i = 0; i < everyStep.size(); i++) {
      everyStep.get(i).run();
    }
    setClimate();
    rewind.follow();
    effects.step();
    List<SimCar> cars = session.world().cars();
    for (int i = 0; i < cars.size(); i++) {
      if (cars.get(i).kind() == null && isJustAheadOfAPlayer(cars.get(i))) {
        effects.follow(cars.get(i), steps, conditions);
      }
    }
    for (int i = 0; i < viewers.size(); i++) {
      viewers.get(i).chase.jolt(car(i).impact() + car(i).landing());
    }
  }

  private boolean isJustAheadOfAPlayer(SimCar car) {
    for (int i = 0; i < viewers.size(); i++) {
      double ahead = session.world().gap(car(i).distance(), car.distance());
      if (ahead >= 0 && ahead < EFFECTS_REACH) {
        return true;
      }
    }
    return false;
  }

  private void setClimate() {
    climate.set(conditions, car(0).distance(), (double) steps * World.STEP);
    World world = session.world();
    world.grip = world.rules.grip(conditions.amount(Weather.RAIN), conditions.amount(Weather.SNOW));
  }

  /** Projects each view and discards it, so that its scenery is laid out and its cars are built. */
  public void warmUp() {
    for (int player = 0; player < players(); player++) {
      project(player, 64, 36);
    }
    sinceDrawn = Double.POSITIVE_INFINITY;
  }

  /** Projects what a player's mirror shows. It comes after their view. */
  public Frame projectMirror(int player, int width, int height) {
    return mirrors
        .get(player)
        .project(session.world().cars(), ghost, effects, clock.between(), width, height);
  }

  /** Projects a player's view. Each player's must be asked for once a frame, in order. */
  public Frame project(int player, int width, int height) {
    PlayerView viewer = viewers.get(player);
    viewer.follow(clock.between(), sinceDrawn, width, height);
    sinceDrawn = player == viewers.size() - 1 ? 0 : sinceDrawn;
    Frame view =
        viewer.project(session.world().cars(), ghost, effects, clock.between(), width, height);
    lastViews[player] = view;
    return view;
  }

  /** A player's view as it was last projected. */
  public Frame lastView(int player) {
    return requireNonNull(lastViews[player], "no view has been projected");
  }
}
