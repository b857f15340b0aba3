package dev.switchback.game.sound;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.support.Dice;
import java.util.stream.IntStream;

/** A loop of sixteen bars in A minor: drums, bass, an arpeggio, and a tune in the second half. */
final class Music {
  static final double BEATS_A_MINUTE = 126;

  private static final int STEPS_A_BAR = 16, BARS = 16;
  private static final int SAMPLES_A_STEP = (int) (Mixer.RATE * 15 / BEATS_A_MINUTE);
  static final int LOOP_SAMPLES = SAMPLES_A_STEP * STEPS_A_BAR * BARS;

  /** Each bar's chord, as semitones above A: Am, F, C, G, Dm, F, G, E. */
  private static final int[][] CHORDS = {
    {0, 3, 7}, {-4, 0, 3}, {3, 7, 10}, {-2, 2, 5}, {5, 8, 12}, {-4, 0, 3}, {-2, 2, 5}, {-5, -1, 2}
  };

  /** The tune in eighth notes: semitones above A in base 36, with a dash to hold. */
  private static final String TUNE =
      "c--ac-f-"
          + "c--8-7-3"
          + "7--ac-a7"
          + "5--2-57a"
          + "c--ac-h-"
          + "f--c-8-c"
          + "e--a-e-h"
          + "j--e-b-e";

  private final Dice noise = new Dice(3);
  private final Signal.Filter bassFilter = new Signal.Filter();
  private final Signal.Filter keysFilter = new Signal.Filter();
  private final Signal.Filter drumFilter = new Signal.Filter();
  private final float[] echo = new float[3 * SAMPLES_A_STEP];
  private final double[] hertz =
      IntStream.range(-12, 40)
          .mapToDouble(semitones -> 55 * StrictMath.pow(2, semitones / 12.0))
          .toArray();
  private int sample;
  private int echoAt;

  double left, right;

  /** Works out the next sample of each channel. */
  void next() {
    int step = sample / SAMPLES_A_STEP;
    int bar = step / STEPS_A_BAR;
    int[] chord = CHORDS[bar % CHORDS.length];
    double eighth = since(2);
    double bass =
        bassFilter.pass(
                Signal.saw(pitch(chord[0] + (step % 4 >= 2 ? 12 : 0)) * eighth),
                180 + 900 * Signal.pluck(eighth, 0.2),
                0.7)
            * Signal.pluck(eighth, 0.235);
    double arpeggio =
        Signal.saw(8 * pitch(chord[step % 3] + (step % 8 >= 6 ? 12 : 0)) * since(1))
            * Signal.pluck(since(1), 0.115);
    double keys =
        keysFilter.pass(
            0.09 * arpeggio + (bar >= BARS / 2 ? 0.11 * tune(step / 2 % TUNE.length()) : 0),
            2600,
            1);
    double repeat = echo[echoAt];
    echo[echoAt] = (float) (keys + 0.35 * repeat);
    echoAt = (echoAt + 1) % echo.length;
    double middle = drums(step) + 0.3 * bass;
    left = middle + keys + 0.15 * repeat;
    right = middle + 0.7 * keys + 0.5 * repeat;
    sample = (sample + 1) % LOOP_SAMPLES;
  }

  /** The seconds since the last multiple of so many steps. */
  private double since(int steps) {
    return sample % (steps * SAMPLES_A_STEP) * Signal.TICK;
  }

  private double pitch(int semitones) {
    return hertz[semitones + 12];
  }

  private double tune(int eighth) {
    int start = eighth;
    int end = eighth + 1;
    while (TUNE.charAt(start) == '-') {
      start--;
    }
    while (end < TUNE.length() && TUNE.charAt(end) == '-') {
      end++;
    }
    double length = 2 * SAMPLES_A_STEP * Signal.TICK;
    double time = (eighth - start) * length + since(2);
    double turns =
        8
            * pitch(Character.digit(TUNE.charAt(start), 36))
            * (time + 0.00015 * Signal.sine(5.5 * time));
    return (Signal.saw(turns) + Signal.saw(turns * 1.005))
        * clamp(time * 150, 0, 1)
        * clamp(((end - start) * length - time) * 25, 0, 1)
        / (1 + time);
  }

  private double drums(int step) {
    double hiss = noise.between(-1, 1);
    double bright = hiss - drumFilter.pass(hiss, 4500, 1.2);
    double beat = since(4);
    double kick = Signal.sine(46 * beat + 3.2 * beat / (beat + 0.022)) * Signal.pluck(beat, 0.26);
    double snare =
        step % 8 >= 4
            ? (drumFilter.low + 0.4 * Signal.sine(190 * beat)) * Signal.pluck(beat, 0.2)
            : 0;
    double hat = bright * Signal.pluck(since(1), step % 4 == 2 ? 0.11 : 0.03);
    return 0.42 * kick + 0.3 * snare + 0.05 * hat;
  }
}
