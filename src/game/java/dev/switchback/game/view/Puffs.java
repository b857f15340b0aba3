package dev.switchback.game.view;

import dev.switchback.road.Paving;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Ground;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Weather;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.List;
import java.util.stream.Stream;

/** Particles of tyre smoke, dust and spray. They touch nothing in the simulation. */
final class Puffs {
  static final Sprite SMOKE = Sprite.decode("smoke", Assets.bytes("assets/kit/smoke.svg"), 128);

  private static final int MAX_PUFFS = 64;
  private static final int STEPS_A_PUFF = 4;
  private static final double LIFE_SECONDS = 0.36;
  private static final double HALF_AXLE_METRES = 0.82;
  private static final int TYRE_SMOKE = 0xb0ffffff;
  private static final int DUST = 0xb0e0c890;
  private static final int EARTH = 0xb0a08c60;
  private static final int SPRAY = 0x48dce8f8;
  private static final int POWDER = 0x80ffffff;
  private static final int STEAM = 0xe8c4c4cc;

  /** Metres a second at which dust and spray are thickest. */
  private static final double FULL_STRENGTH_SPEED = 30;

  private static final double MIN_SMOKING_SKID = 0.2;
  private static final double MIN_POWDER_SNOW = 0.3;
  private static final double MIN_STRENGTH = 0.15;

  private static final class Puff {
    /** Metres along the road, right of its centre line, and above it. */
    double distance, offset, lift;

    /** Its velocity, in metres a second. */
    double along, across;

    /** Metres. */
    double size;

    /** Metres that it climbs in its life. */
    double rise;

    double age = LIFE_SECONDS;
    int colour;
  }

  private final List<Puff> puffs = Stream.generate(Puff::new).limit(MAX_PUFFS).toList();
  private final SeededRandom random = new SeededRandom(0);
  private final Scene scene;
  private int next;

  Puffs(Scene scene) {
    this.scene = scene;
  }

  void clear() {
    for (int i = 0; i < MAX_PUFFS; i++) {
      puffs.get(i).age = LIFE_SECONDS;
    }
  }

  /** Ages every puff by one step. */
  void step() {
    for (int i = 0; i < MAX_PUFFS; i++) {
      Puff puff = puffs.get(i);
      if (puff.age < LIFE_SECONDS) {
        puff.age += World.STEP;
        puff.distance += puff.along * World.STEP;
        puff.offset += puff.across * World.STEP;
      }
    }
  }

  /** Lets a car's engine smoke after a crash, and its wheels throw up what they are running on. */
  void trail(SimCar car, long step, Conditions conditions) {
    if (car.crash.damage() > 0 && step % (2 * STEPS_A_PUFF) == 1) {
      emitFromEngine(car);
    }
    if (!car.flight.isAirborne() && car.crash.liftAt(1) == 0 && car.crash.presenceAt(1) > 0) {
      emitFromWheels(car, step, conditions);
    }
  }

  private void emitFromEngine(SimCar car) {
    Puff puff = take();
    puff.distance = car.distance();
    puff.offset = car.offset() + random.between(-0.4, 0.4);
    puff.along = car.along() - random.between(2, 5);
    puff.across = car.across() + random.between(-0.8, 0.8);
    puff.size = random.between(1.3, 1.9);
    puff.lift = 0.9 + car.flight.liftAt(1) + car.crash.liftAt(1);
    puff.rise = 1.3;
    puff.colour =
        Colours.withAlpha(
            STEAM, Colours.alpha(STEAM) * Math.sqrt(car.crash.damage()) * car.crash.presenceAt(1));
  }

  private Puff take() {
    Puff puff = puffs.get(next);
    next = (next + 1) % MAX_PUFFS;
    puff.age = 0;
    puff.lift = 0;
    puff.rise = 0.25;
    return puff;
  }

  private void emitFromWheels(SimCar car, long step, Conditions conditions) {
    double pace = Math.min(1, Math.abs(car.speed()) / FULL_STRENGTH_SPEED);
    boolean snowy = conditions.amount(Weather.SNOW) > MIN_POWDER_SNOW;
    Paving paving = scene.road().paving(car.distance());
    boolean loose = car.isOffRoad() || (paving != null && paving.surface() == Paving.Surface.DIRT);
    int colour =
        loose
            ? (snowy ? POWDER : DUST)
            : car.appearance.skid() > MIN_SMOKING_SKID ? TYRE_SMOKE : snowy ? POWDER : SPRAY;
    double strength =
        loose
            ? pace
            : car.appearance.skid() > MIN_SMOKING_SKID
                ? car.appearance.skid()
                : pace * (conditions.amount(Weather.RAIN) + 0.5 * conditions.amount(Weather.SNOW));
    if (strength > MIN_STRENGTH && step % STEPS_A_PUFF == 0) {
      int side = step % (2 * STEPS_A_PUFF) == 0 ? -1 : 1;
      if (colour == DUST && scene.ground(car.distance(), car.offset()) == Ground.LAND) {
        colour = EARTH;
      }
      Puff puff = take();
      double turned = car.heading() + car.crash.yawAt(1);
      puff.distance = car.distance() - car.length() / 2 * Maths.cos(car.heading()) - 0.05;
      puff.offset = car.offset() - car.length() / 2 * Maths.sin(turned) + side * HALF_AXLE_METRES;
      // Puffs are dragged along behind the car, or the camera would pass each in a frame.
      puff.along = car.along() - random.between(1.5, 4.5);
      puff.across = 0.9 * car.across() + side * random.between(0, 1.6);
      puff.size = random.between(0.75, 1.15) * (car.crash.isUnderWay() ? 1.7 : 1);
      puff.colour = Colours.withAlpha(colour, Colours.alpha(colour) * Math.min(1, strength));
    }
  }

  void addTo(Placements placements, double between) {
    for (int i = 0; i < MAX_PUFFS; i++) {
      Puff puff = puffs.get(i);
      if (puff.age < LIFE_SECONDS) {
        double life = puff.age / LIFE_SECONDS;
        double lag = (1 - between) * World.STEP;
        placements
            .add(
                SMOKE,
                puff.distance - puff.along * lag,
                puff.offset - puff.across * lag,
                puff.size * (0.45 + 0.65 * life))
            .lift(puff.lift + puff.rise * life)
            .mirrored(i % 3 == 0)
            .tint(Colours.withAlpha(puff.colour, Colours.alpha(puff.colour) * (1 - life)));
      }
    }
  }
}
