package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.SmoothedValue;
import dev.switchback.game.sound.dsp.Wavetable;
import dev.switchback.sim.SimCar;
import dev.switchback.support.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * One running engine, somewhere between the speakers. The game's thread tells it of a car, and the
 * sound's thread plays it.
 */
final class EngineVoice {
  private static final double GAIN = 0.07;
  private static final double COASTING_GAIN = 0.68;

  /** The load that stands in for the throttle, on which 1 is fully open. */
  private static final double BOOSTED_LOAD = 1.3;

  private static final double TRAFFIC_LOAD = 0.3;

  /** The share by which the revs rise at full throttle in the air. */
  private static final double AIRBORNE_REV_RISE = 0.16;

  /** The depth of the low-passed noise that makes each cycle's strength differ. */
  private static final double ROUGHNESS = 1.6;

  private static final double ROUGHNESS_HERTZ = 45;

  /** A voice fades out and in at this rate when it changes cars. */
  private static final double FADE_A_BLOCK = 0.04;

  private final SmoothedValue revs = new SmoothedValue(0.035);
  private final SmoothedValue load = new SmoothedValue(0.05);
  private final SmoothedValue dopplerShift = new SmoothedValue(0.02);
  private final SmoothedValue gain = new SmoothedValue(0.03);
  private final SmoothedValue pan = new SmoothedValue(0.02);
  private final SmoothedValue tyreGain = new SmoothedValue(0.1);
  private final SeededRandom noise;
  private final Filter muffler = new Filter();
  private final Filter pipe = new Filter();
  private final Filter tyres = new Filter();
  private final Filter wander = new Filter().tune(ROUGHNESS_HERTZ, Filter.FLAT);
  private final Panner panner = new Panner();
  private final float[] block = new float[BLOCK];

  // Written by the game's thread. The count of changes marks a new car, even with the same engine.
  private @Nullable SimCar car;
  private int gear;
  private volatile @Nullable EngineSound wanted;
  private volatile int changes;

  private @Nullable EngineSound engine;

  /** How many changes of car the sound's thread has acted on. */
  private int changesMade;

  private int phase;
  private double fade;

  EngineVoice(long seed) {
    noise = new SeededRandom(seed);
  }

  /** The car that it follows, if any. */
  @Nullable SimCar car() {
    return car;
  }

  /**
   * Follows a car.
   *
   * @param doppler what its pitch is multiplied by
   * @param tyreLoudness how loud its tyres are, beside its engine
   */
  void follow(
      SimCar followed,
      EngineSound sound,
      double loudness,
      double side,
      double doppler,
      double tyreLoudness) {
    gear = Gearbox.gear(followed, gear);
    revs.set(
        Gearbox.revs(followed, gear)
            * (followed.flight.isAirborne()
                ? 1 + AIRBORNE_REV_RISE * followed.controls.throttle()
                : 1));
    load.set(
        followed.kind() != null
            ? TRAFFIC_LOAD
            : followed.isBoosting() ? BOOSTED_LOAD : followed.controls.throttle());
    gain.set(loudness);
    pan.set(side);
    dopplerShift.set(doppler);
    tyreGain.set(tyreLoudness);
    if (!followed.equals(car)) {
      car = followed;
      wanted = sound;
      int count = changes;
      changes = count + 1;
    }
  }

  void silence() {
    car = null;
    gain.set(0);
  }

  void addTo(Bus bus) {
    int asked = changes;
    boolean silent = fade * gain.value() == 0;
    if (asked != changesMade && silent) {
      changesMade = asked;
      engine = wanted;
      fade = 0;
      revs.jump();
      dopplerShift.jump();
      pan.jump();
    }
    fade =
        asked == changesMade ? Math.min(1, fade + FADE_A_BLOCK) : Math.max(0, fade - FADE_A_BLOCK);
    double loudness = fade * gain.next();
    EngineSound playing = engine;
    if (playing != null && (loudness > 0 || !silent)) {
      double effort = load.next();
      render(playing, effort);
      panner.add(
          block, GAIN * loudness * (COASTING_GAIN + (1 - COASTING_GAIN) * effort), pan.next(), bus);
    }
  }

  private void render(EngineSound playing, double effort) {
    double doppler = dopplerShift.next();
    double cycles = playing.cycles(revs.next()) * doppler;
    double firing = cycles * playing.cylinders();
    muffler.tune((450 + 2.6 * firing) * (1 + 1.1 * effort), 1.1);
    pipe.tune(playing.pipe() * doppler, 0.5);
    tyres.tune(800 * doppler, 1);
    float[] cycle = playing.cycle().cycleFor(cycles);
    int step = Wavetable.step(cycles);
    double rasp = playing.rasp() * (0.25 + 0.5 * effort);
    double tyreLoudness = tyreGain.next();
    for (int i = 0; i < BLOCK; i++) {
      phase += step;
      double hiss = noise.between(-1, 1);
      double pulses =
          Wavetable.read(cycle, phase) * (1 + ROUGHNESS * wander.low(hiss) + rasp * hiss);
      block[i] =
          (float) (muffler.low(pulses + pipe.band(pulses) * 0.7) + tyreLoudness * tyres.band(hiss));
    }
  }
}
