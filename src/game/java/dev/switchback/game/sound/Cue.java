package dev.switchback.game.sound;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.sound.dsp.Filter;
import dev.switchback.game.sound.dsp.Signal;
import dev.switchback.support.SeededRandom;

/** The one-shot sound effects. */
public enum Cue {
  COUNT(0.3),
  GO(0.9),
  CHIME(0.8),
  FANFARE(1.5),
  SCORE(0.25),
  PASS(0.55),
  IMPACT(0.45),
  LAND(0.5),
  CRASH(1.4),
  KNOCK(0.5),
  MOVE(0.05),
  CHOOSE(0.16);

  final double seconds;

  Cue(double seconds) {
    this.seconds = seconds;
  }

  /** Synthesises the whole sound, which begins and ends in silence. */
  float[] render() {
    SeededRandom noise = new SeededRandom(7);
    Filter filter = new Filter();
    float[] samples = new float[(int) (seconds * Mixer.RATE)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) sampleAt(i * Signal.SAMPLE_SECONDS, noise.between(-1, 1), filter);
    }
    return samples;
  }

  private double sampleAt(double time, double hiss, Filter filter) {
    double share = time / seconds;
    return switch (this) {
      case COUNT -> 0.4 * tone(time, 440, seconds);
      case GO -> 0.4 * tone(time, 880, seconds);
      case CHIME ->
          0.25 * (tone(time, 784, 0.4) + tone(time - 0.1, 988, 0.4) + tone(time - 0.2, 1319, 0.6));
      case FANFARE ->
          0.2
              * (tone(time, 523, 0.4)
                  + tone(time - 0.14, 659, 0.4)
                  + tone(time - 0.28, 784, 1.1)
                  + tone(time - 0.42, 1047, 1.05));
      case SCORE -> 0.16 * (tone(time, 1319, 0.1) + tone(time - 0.06, 1760, 0.18));
      case PASS ->
          0.9
              * filter.tune(2000 - 1650 * share, 0.7).low(hiss)
              * smoothstep(0, 0.2, share)
              * (1 - share)
              * (1 - share);
      case IMPACT ->
          Signal.pluck(time, seconds)
              * (0.45 * Signal.sine(time * (85 - 45 * share))
                  + 0.75
                      * filter.tune(3000 * (1 - share) * (1 - share) + 200, 0.8).low(hiss)
                      * (1 - share));
      case LAND ->
          0.55 * thud(time, 70, 0.28)
              + 0.3 * thud(time - 0.07, 95, 0.2)
              + filter.tune(1300, 0.15).band(hiss) * Signal.pluck(time - 0.02, 0.22)
              + 0.04 * clang(time, 310, seconds);
      case CRASH ->
          0.4 * thud(time, 80, 0.4)
              + 0.3 * thud(time - 0.31, 100, 0.25)
              + 0.1 * (clang(time, 233, 0.8) + clang(time - 0.31, 347, 0.6))
              + 0.6
                  * filter.tune(4500 - 3500 * share, 1).low(hiss)
                  * (Signal.pluck(time, 0.45) + 0.5 * Signal.pluck(time - 0.31, 0.5))
              + glass(time);
      case KNOCK ->
          0.22 * thud(time, 170, 0.09)
              + 0.13 * clang(time, 520, 0.3)
              + 0.05 * clang(time - 0.21, 610, 0.25)
              + 0.4 * filter.tune(2400, 1).band(hiss) * Signal.pluck(time, 0.25);
      case MOVE -> 0.12 * tone(time, 990, seconds);
      case CHOOSE -> 0.16 * (tone(time, 660, 0.07) + tone(time - 0.05, 990, 0.1));
    };
  }

  /** A low note whose pitch falls. */
  private static double thud(double time, double hertz, double length) {
    return Signal.pluck(time, length) * Signal.sine(hertz * time * (1 - 0.25 * time / length));
  }

  /** Struck sheet metal, which has inharmonic partials. */
  private static double clang(double time, double hertz, double length) {
    return Signal.pluck(time, length)
            * (Signal.sine(hertz * time) + 0.7 * Signal.sine(2.32 * hertz * time))
        + Signal.pluck(time, length / 2)
            * 0.6
            * (Signal.sine(3.87 * hertz * time) + Signal.sine(5.43 * hertz * time));
  }

  /** Splinters of glass that land at lengthening intervals. */
  private static double glass(double time) {
    double sum = 0;
    for (int i = 1; i <= 9; i++) {
      double since = time - 0.05 - 0.014 * i * i;
      sum += 0.035 * Signal.pluck(since, 0.12) * Signal.sine((3100 + 1777 * i % 3400) * since);
    }
    return sum;
  }

  private static double tone(double time, double hertz, double length) {
    return time < 0
        ? 0
        : Signal.pluck(time, length)
            * (Signal.sine(hertz * time) + 0.25 * Signal.sine(3 * hertz * time));
  }
}
