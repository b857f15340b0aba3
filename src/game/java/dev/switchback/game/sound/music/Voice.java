package dev.switchback.game.sound.music;

import static dev.switchback.game.sound.dsp.Signal.BLOCK;
import static dev.switchback.game.sound.dsp.Signal.BLOCK_SECONDS;
import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.game.sound.dsp.Wavetable;
import dev.switchback.support.SeededRandom;

/** Plays one note on an {@link Instrument}: up to three oscillators, a modulator and a filter. */
final class Voice {
  /** A note ends 60 dB down. */
  private static final double END_LEVEL = 1e-3;

  private static final double MIDDLE_C_HERTZ = Signal.hertz(60);

  /** Vibrato fades in on a held note. */
  private static final double VIBRATO_FROM_SECONDS = 0.15;

  private static final double VIBRATO_FULL_SECONDS = 0.5;
  private static final double VIBRATO_HERTZ = 5.4;

  private static final double SCOOP_SECONDS = 0.03;

  /** The gain of each of the two detuned oscillators, relative to the one that is in tune. */
  private static final float DETUNED_GAIN = 0.45f;

  private static final double CENTS_AN_OCTAVE = 1200;

  private final float[] sine;
  private final SeededRandom noise;
  private final Filter filter = new Filter();
  private double hertz;
  private double velocity;

  /** Seconds for which the note is held before its release. */
  private double held;

  /** Seconds since the note began. */
  private double time;

  private double level;
  private int phase, sharpPhase, flatPhase, modulatorPhase;

  Voice(Wavetable sine, long seed) {
    this.sine = sine.cycleFor(1);
    noise = new SeededRandom(seed);
  }

  void start(Note note, double heldSeconds) {
    hertz = Signal.hertz(note.pitch());
    velocity = note.velocity();
    held = heldSeconds;
    time = 0;
    level = 0;
    phase = 0;
    modulatorPhase = 0;
    // Random phases for the detuned pair make each note a little different.
    sharpPhase = (int) noise.next() / 2;
    flatPhase = (int) noise.next() / 2;
    filter.clear();
  }

  /** Fills a block with the next samples. Returns false once the note has ended. */
  boolean render(Instrument instrument, float[] block) {
    double brightness = brightness(instrument, time);
    oscillate(instrument, brightness, brightness(instrument, time + BLOCK_SECONDS), block);
    Instrument.Tone tone = instrument.tone();
    filter.tune(
        tone.cutoff() * Math.sqrt(hertz / MIDDLE_C_HERTZ) * Math.pow(2, tone.sweep() * brightness),
        tone.damping());
    time += BLOCK_SECONDS;
    double gain = level;
    level = nextLevel(instrument.envelope());
    double step = (level - gain) / BLOCK;
    double breath = instrument.breath();
    for (int i = 0; i < BLOCK; i++) {
      gain += step;
      block[i] =
          (float)
              (gain * filter.low(breath > 0 ? block[i] + breath * noise.between(-1, 1) : block[i]));
    }
    return level > 0;
  }

  private double brightness(Instrument instrument, double at) {
    return velocity * Math.exp(-at / instrument.tone().fall());
  }

  private double nextLevel(Instrument.Envelope envelope) {
    if (time < envelope.attack() && time <= held) {
      return velocity * time / envelope.attack();
    }
    double next =
        time > held
            ? level * Signal.decayPerBlock(envelope.release())
            : velocity
                * (envelope.sustain()
                    + (1 - envelope.sustain())
                        * Math.exp((envelope.attack() - time) / envelope.decay()));
    return next < END_LEVEL ? 0 : next;
  }

  private void oscillate(Instrument instrument, double bright, double nextBright, float[] block) {
    double cents =
        instrument.vibrato()
                * smoothstep(VIBRATO_FROM_SECONDS, VIBRATO_FULL_SECONDS, time)
                * Signal.sine(VIBRATO_HERTZ * time)
            - instrument.scoop() * Math.exp(-time / SCOOP_SECONDS);
    double now = hertz * Math.pow(2, cents / CENTS_AN_OCTAVE);
    float[] cycle = instrument.wave().cycleFor(hertz);
    int step = Wavetable.step(now);
    Instrument.Modulation modulation = instrument.modulation();
    if (modulation.index() + modulation.strike() > 0) {
      // The table's sine peaks at the root of 2, and an index is in radians.
      double scale = 1 / (TAU * Math.sqrt(2));
      double depth = scale * (modulation.index() + modulation.strike() * bright);
      double change = scale * modulation.strike() * (nextBright - bright) / BLOCK;
      int modulatorStep = Wavetable.step(now * modulation.ratio());
      for (int i = 0; i < BLOCK; i++) {
        phase += step;
        modulatorPhase += modulatorStep;
        depth += change;
        block[i] =
            Wavetable.read(
                cycle, phase + Wavetable.turns(depth * Wavetable.read(sine, modulatorPhase)));
      }
    } else {
      for (int i = 0; i < BLOCK; i++) {
        phase += step;
        block[i] = Wavetable.read(cycle, phase);
      }
    }
    if (instrument.detune() > 0) {
      addDetuned(cycle, now, Math.pow(2, instrument.detune() / CENTS_AN_OCTAVE), block);
    }
  }

  private void addDetuned(float[] cycle, double now, double ratio, float[] block) {
    int sharpStep = Wavetable.step(now * ratio);
    int flatStep = Wavetable.step(now / ratio);
    for (int i = 0; i < BLOCK; i++) {
      sharpPhase += sharpStep;
      flatPhase += flatStep;
      block[i] +=
          DETUNED_GAIN * (Wavetable.read(cycle, sharpPhase) + Wavetable.read(cycle, flatPhase));
    }
  }
}
