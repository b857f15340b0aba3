package dev.switchback.game.sound;

import static dev.switchback.support.Maths.wrap;

import dev.switchback.sim.Car;
import dev.switchback.support.Dice;

/** A car's own sound: an engine that follows its revs, with tyres, gravel and wind. */
public final class CarVoice {
  /** How many times the engine fires in a revolution. Its pitch is revs / 60 times this. */
  static final int FIRINGS = 2;

  /** The share of the way to a new value that is covered in one sample: about 35 ms in all. */
  private static final double GLIDE = 0.00065;

  private final Dice noise = new Dice(1);
  private final Signal.Filter exhaust = new Signal.Filter();
  private final Signal.Filter tyre = new Signal.Filter();
  private final Signal.Filter air = new Signal.Filter();

  // Set by the game's thread and read by the sound's.
  private volatile float wantedRevs = (float) Gearbox.IDLE,
      wantedLoad,
      wantedSkid,
      wantedRush,
      wantedLevel;
  private double revs = Gearbox.IDLE, load, skid, rush, level;
  private double phase;
  private double time;

  public void follow(Car car) {
    double pace = Math.abs(car.speed()) / 85;
    wantedRevs = (float) Gearbox.revs(car);
    wantedLoad = (float) (car.isBoosting() ? 1.3 : car.controls.throttle());
    wantedSkid = (float) (car.isOffRoad() ? 0 : car.appearance.skid());
    wantedRush =
        (float)
            (0.5 * pace * pace
                + (car.isOffRoad() ? Math.min(0.9, 3 * pace) : 0)
                + (car.isBoosting() ? 0.5 : 0));
    wantedLevel = 1;
  }

  public void silence() {
    wantedLevel = 0;
  }

  double next() {
    level += (wantedLevel - level) * GLIDE;
    if (level < 1e-4) {
      level = wantedLevel == 0 ? 0 : level;
      return 0;
    }
    revs += (wantedRevs - revs) * GLIDE;
    load += (wantedLoad - load) * GLIDE;
    skid += (wantedSkid - skid) * GLIDE;
    rush += (wantedRush - rush) * GLIDE;
    time += Signal.TICK;
    double pitch = revs / 60 * FIRINGS;
    phase = wrap(phase + pitch * Signal.TICK, 2);
    double hiss = noise.between(-1, 1);

    // The half order is the unevenness between cylinders, which makes the growl.
    double firing =
        Signal.sine(phase)
            + 0.55 * Signal.saw(phase)
            + 0.3 * Signal.sine(phase / 2)
            + 0.25 * Signal.sine(1.5 * phase)
            + 0.2 * hiss * load * Signal.saw(phase);
    double engine =
        exhaust.pass(Signal.soften(firing * (1 + 1.2 * load)), pitch * (3 + 7 * load), 0.9)
            * (0.2 + 0.13 * load);
    tyre.pass(hiss, 1150 + 90 * Signal.sine(13 * time), 0.035);
    return level
        * (engine + 0.16 * skid * tyre.band + 0.4 * rush * air.pass(hiss, 380 + 500 * rush, 1.4));
  }
}
