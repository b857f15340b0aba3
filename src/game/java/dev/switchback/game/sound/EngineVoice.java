package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;

import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Glide;
import dev.switchback.game.sound.dsp.Panner;
import dev.switchback.game.sound.dsp.Wavetable;
import dev.switchback.sim.Car;
import dev.switchback.support.Dice;
import org.jspecify.annotations.Nullable;

/**
 * One running engine, somewhere between the speakers. The game's thread tells it of a car, and the
 * sound's thread plays it.
 */
final class EngineVoice {
  private static final double LEVEL = 0.07, COASTING = 0.68, BOOSTED_LOAD = 1.3, TRAFFIC_LOAD = 0.3;

  /** With its wheels off the road, an engine races by this share. */
  private static final double FLARE = 0.16;

  /** No two cycles are alike: the share by which their strength wanders, and how fast. */
  private static final double ROUGHNESS = 1.6, ROUGHNESS_HERTZ = 45;

  /** On changing cars it first fades out, by this much in each block. */
  private static final double HANDOVER = 0.04;

  private final Glide revs = new Glide(0.035), load = new Glide(0.05), shift = new Glide(0.02);
  private final Glide gain = new Glide(0.03), pan = new Glide(0.02), roar = new Glide(0.1);
  private final Dice noise;
  private final Filter muffler = new Filter(), pipe = new Filter(), tyres = new Filter();
  private final Filter wander = new Filter().tune(ROUGHNESS_HERTZ, Filter.FLAT);
  private final Panner panner = new Panner();
  private final float[] block = new float[BLOCK];

  // Written by the game's thread. The count tells of a new car, even with the same engine.
  private @Nullable Car car;
  private int gear;
  private volatile @Nullable Engine wanted;
  private volatile int changes;

  private @Nullable Engine engine;
  private int changesMade, phase;
  private double presence;

  EngineVoice(long seed) {
    noise = new Dice(seed);
  }

  /** The car that it follows, if any. */
  @Nullable Car car() {
    return car;
  }

  /**
   * Follows a car.
   *
   * @param doppler what its pitch is multiplied by
   * @param rolling how loud its tyres are, beside its engine
   */
  void follow(Car heard, Engine its, double loudness, double side, double doppler, double rolling) {
    gear = Gearbox.gear(heard, gear);
    revs.set(
        Gearbox.revs(heard, gear)
            * (heard.flight.isAirborne() ? 1 + FLARE * heard.controls.throttle() : 1));
    load.set(
        heard.kind() != null
            ? TRAFFIC_LOAD
            : heard.isBoosting() ? BOOSTED_LOAD : heard.controls.throttle());
    gain.set(loudness);
    pan.set(side);
    shift.set(doppler);
    roar.set(rolling);
    if (!heard.equals(car)) {
      car = heard;
      wanted = its;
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
    boolean silent = presence * gain.value() == 0;
    if (asked != changesMade && silent) {
      changesMade = asked;
      engine = wanted;
      presence = 0;
      revs.jump();
      shift.jump();
      pan.jump();
    }
    presence =
        asked == changesMade ? Math.min(1, presence + HANDOVER) : Math.max(0, presence - HANDOVER);
    double loudness = presence * gain.next();
    Engine playing = engine;
    if (playing != null && (loudness > 0 || !silent)) {
      double effort = load.next();
      render(playing, effort);
      panner.add(block, LEVEL * loudness * (COASTING + (1 - COASTING) * effort), pan.next(), bus);
    }
  }

  private void render(Engine playing, double effort) {
    double doppler = shift.next();
    double cycles = playing.cycles(revs.next()) * doppler;
    double firing = cycles * playing.cylinders();
    muffler.tune((450 + 2.6 * firing) * (1 + 1.1 * effort), 1.1);
    pipe.tune(playing.pipe() * doppler, 0.5);
    tyres.tune(800 * doppler, 1);
    float[] cycle = playing.cycle().cycleFor(cycles);
    int step = Wavetable.step(cycles);
    double rasp = playing.rasp() * (0.25 + 0.5 * effort);
    double rolling = roar.next();
    for (int i = 0; i < BLOCK; i++) {
      phase += step;
      double hiss = noise.between(-1, 1);
      double pulses =
          Wavetable.read(cycle, phase) * (1 + ROUGHNESS * wander.low(hiss) + rasp * hiss);
      block[i] =
          (float) (muffler.low(pulses + pipe.band(pulses) * 0.7) + rolling * tyres.band(hiss));
    }
  }
}
