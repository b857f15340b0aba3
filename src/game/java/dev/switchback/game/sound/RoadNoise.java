package dev.switchback.game.sound;

import static dev.switchback.game.sound.dsp.Signal.SAMPLE_SECONDS;
import static dev.switchback.game.sound.dsp.Signal.sine;

import dev.switchback.game.sound.dsp.Filter;

/** The noises of a car's body and tyres. The parameter of each is a speed in metres a second. */
final class RoadNoise {
  /** Metres from one ridge of a kerb to the next. */
  static final double RIDGE = 1;

  private RoadNoise() {}

  /** Air, which rises in pitch with speed. */
  static final class Wind extends ContinuousSound {
    private final Filter air = new Filter();
    private final Filter highCut = new Filter().tune(2500, Filter.FLAT);

    Wind(long seed) {
      super(0.08, seed);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      air.tune(300 + 9 * speed, 1.4);
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) (0.22 * highCut.low(air.band(hiss())));
      }
    }
  }

  /** Sliding rubber: two wavering notes. */
  static final class Squeal extends ContinuousSound {
    private final Filter front = new Filter();
    private final Filter rear = new Filter();

    Squeal(long seed) {
      super(0.035, seed);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      double hertz = 1000 + 3 * speed + 45 * sine(13 * time) + 30 * sine(4.7 * time);
      front.tune(hertz, 0.03);
      rear.tune(1.87 * hertz, 0.03);
      for (int i = 0; i < samples.length; i++) {
        double hiss = hiss();
        samples[i] = (float) (1.7 * front.band(hiss) + 0.5 * rear.band(hiss));
      }
    }
  }

  /** A rumble, and stones that hit the car's floor. */
  static final class Gravel extends ContinuousSound {
    private final Filter rumble = new Filter().tune(170, 1);
    private final Filter stones = new Filter().tune(1700, 1);
    private double stone;

    Gravel(long seed) {
      super(0.035, seed);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      for (int i = 0; i < samples.length; i++) {
        stone = dice.chance(3 * speed * SAMPLE_SECONDS) ? dice.unit() : 0.99 * stone;
        double hiss = hiss();
        samples[i] = (float) (0.9 * rumble.band(hiss) + 0.6 * stones.band(stone * hiss));
      }
    }
  }

  /** A thump for each ridge, which at speed runs into a buzz. */
  static final class Kerb extends ContinuousSound {
    private final Filter tyre = new Filter().tune(150, 0.45);
    private final Filter arch = new Filter().tune(620, 0.5);
    private double travelled;
    private double knock;

    Kerb(long seed) {
      super(0.015, seed);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      for (int i = 0; i < samples.length; i++) {
        travelled += speed * SAMPLE_SECONDS;
        knock *= 0.985;
        if (travelled >= RIDGE) {
          travelled -= RIDGE;
          knock = 1;
        }
        samples[i] = (float) (1.1 * tyre.band(knock) + 0.8 * arch.band(knock));
      }
    }
  }

  /** Metal on a wall: a grinding band, and a panel that shrieks. */
  static final class Scrape extends ContinuousSound {
    private final Filter grind = new Filter().tune(1500, 0.9);
    private final Filter panel = new Filter();
    private final Filter highCut = new Filter().tune(5500, Filter.FLAT);
    private double bite;

    Scrape(long seed) {
      super(0.03, seed);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      panel.tune(2500 + 8 * speed + 160 * sine(7 * time), 0.04);
      double wanted = dice.between(0.1, 1.4);
      for (int i = 0; i < samples.length; i++) {
        bite += 0.02 * (wanted - bite);
        double hiss = bite * hiss();
        samples[i] = (float) highCut.low(0.4 * grind.band(hiss) + 0.7 * panel.band(hiss));
      }
    }
  }

  /** A steady hiss round one pitch: water off the tyres, or the jet of a boost. */
  static final class Hiss extends ContinuousSound {
    private final Filter band, highCut;

    Hiss(double hertz, long seed) {
      super(0.1, seed);
      band = new Filter().tune(hertz, 0.9);
      highCut = new Filter().tune(2 * hertz, Filter.FLAT);
    }

    @Override
    void render(float[] samples, double speed, double time) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] = (float) (0.1 * highCut.low(band.band(hiss())));
      }
    }
  }
}
