package dev.switchback.game.view;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.drive.view.Framing;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.Knocked;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Colours;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The particles of a drive, and the scenery that cars knock flying. None affects the simulation.
 */
public final class Effects {
  public static final List<Sprite> SPRITES =
      List.of(
          Puffs.SMOKE,
          Debris.SPARK,
          Debris.FLASH,
          Debris.SHARD,
          SpeedLines.STREAK,
          PrizePaints.UNDERGLOW,
          PrizePaints.GLINT);

  /** The time for which a bush or a sign flies. */
  private static final double FLIGHT_SECONDS = 1.5;

  /** Metres a second. */
  private static final double UPWARD_SPEED = 9;

  /** Metres a second squared. */
  private static final double GRAVITY = 12;

  /** It leaves at this many times the car's speed. */
  private static final double LAUNCH_SPEED_RATIO = 1.35;

  /** The share of that speed that it loses each second. */
  private static final double DRAG = 0.6;

  /** Metres a second. */
  private static final double SIDEWAYS_SPEED = 3.5;

  /** Radians a second. */
  private static final double SPIN = 8;

  /** Whether a piece of the roadside has been knocked down. */
  final Predicate<Placement> isKnockedDown;

  private final World world;
  private final Scene scene;
  private final Puffs puffs;
  private final Debris debris = new Debris();

  /**
   * The roadside's placements near the things in flight, which give those their sprites and tints.
   */
  private final Placements looks = new Placements();

  public Effects(World world, Scene scene) {
    puffs = new Puffs(scene);
    this.world = world;
    this.scene = scene;
    isKnockedDown = Framing.knockedDown(world);
  }

  /** Takes away all that is in the air. */
  public void clear() {
    puffs.clear();
    debris.clear();
  }

  /** Ages everything by one step. */
  public void step() {
    puffs.step();
    debris.step();
  }

  /** Adds what a car that is in view has done in a step. */
  public void follow(SimCar car, long step, Conditions conditions) {
    puffs.trail(car, step, conditions);
    debris.follow(car, step);
  }

  void addTo(Placements placements, Camera camera, double between) {
    puffs.addTo(placements, between);
    debris.addTo(placements, world, camera, between);
    for (int age = 0; age < world.knocked.size(); age++) {
      Knocked.Thing thing = world.knocked.get(age);
      double seconds = ((double) (world.steps() - 1 - thing.step()) + between) * World.STEP;
      if (seconds < FLIGHT_SECONDS) {
        fling(thing, seconds, placements, camera);
      } else if (age == 0) {
        looks.clear();
      }
    }
  }

  /** How a thing looked while it stood; null if its theme has no picture for it. */
  private @Nullable Placement lookOf(Knocked.Thing thing) {
    if (find(thing) == null) {
      double step = scene.road().segmentLength();
      scene.roadside(thing.distance() - 2 * step, thing.distance() + step, looks);
    }
    return find(thing);
  }

  private @Nullable Placement find(Knocked.Thing thing) {
    for (int i = 0; i < looks.size(); i++) {
      Placement look = looks.get(i);
      if (look.loose() && look.distance() == thing.distance() && look.offset() == thing.offset()) {
        return look;
      }
    }
    return null;
  }

  private void fling(Knocked.Thing thing, double seconds, Placements placements, Camera camera) {
    Placement look = lookOf(thing);
    if (look == null) {
      return;
    }
    double side = thing.aside() < 0 ? -1 : 1;
    double distance =
        thing.distance() + thing.along() * LAUNCH_SPEED_RATIO * seconds * (1 - DRAG * seconds / 2);
    double opacity =
        smoothstep(FLIGHT_SECONDS, 0.8 * FLIGHT_SECONDS, seconds)
            * smoothstep(2, 6, Debris.ahead(world, camera, distance));
    placements
        .add(
            look.sprite(),
            distance,
            thing.offset() + (thing.across() + side * SIDEWAYS_SPEED) * seconds,
            look.height())
        .lift(seconds * (UPWARD_SPEED - GRAVITY * seconds / 2))
        .roll(side * SPIN * seconds)
        .mirrored(look.mirrored())
        .tint(Colours.withAlpha(look.tint(), opacity));
  }
}
