package dev.switchback.game.sound;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.support.Dice;

/** The short sounds. */
public enum Cue {
  COUNT(0.3),
  GO(0.9),
  CHIME(0.8),
  FANFARE(1.5),
  SCORE(0.25),
  PASS(0.55),
  IMPACT(0.45),
  MOVE(0.05),
  CHOOSE(0.16);

  final double seconds;

  Cue(double seconds) {
    this.seconds = seconds;
  }

  /** The whole sound, from silence to silence. */
  float[] render() {
    Dice noise = new Dice(7);
    Signal.Filter filter = new Signal.Filter();
    float[] samples = new float[(int) (seconds * Mixer.RATE)];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (float) at(i * Signal.TICK, noise.between(-1, 1), filter);
    }
    return samples;
  }

  private double at(double time, double hiss, Signal.Filter filter) {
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
              * filter.pass(hiss, 2000 - 1650 * share, 0.7)
              * smoothstep(0, 0.2, share)
              * (1 - share)
              * (1 - share);
      case IMPACT ->
          Signal.pluck(time, seconds)
              * (0.5 * Signal.sine(time * (85 - 45 * share))
                  + 1.1
                      * filter.pass(hiss, 3000 * (1 - share) * (1 - share) + 200, 0.8)
                      * (1 - share));
      case MOVE -> 0.12 * tone(time, 990, seconds);
      case CHOOSE -> 0.16 * (tone(time, 660, 0.07) + tone(time - 0.05, 990, 0.1));
    };
  }

  private static double tone(double time, double hertz, double length) {
    return time < 0
        ? 0
        : Signal.pluck(time, length)
            * (Signal.sine(hertz * time) + 0.25 * Signal.sine(3 * hertz * time));
  }
}
