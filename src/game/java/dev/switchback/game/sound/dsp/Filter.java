package dev.switchback.game.sound.dsp;

/** A two-pole state-variable filter, integrated by trapezoids so that it is stable at any pitch. */
public final class Filter {
  /** The damping that gives the flattest pass band. */
  public static final double FLAT = Math.sqrt(2);

  private static final double HIGHEST_HERTZ = 0.45 * Signal.RATE;

  private double slope, scale, damping;
  private double bandState, lowState;
  private double band;

  /** Sets the corner or the centre, and returns this filter. Less damping rings more. */
  public Filter tune(double hertz, double newDamping) {
    damping = newDamping;
    slope = Math.tan(Math.PI * Math.min(hertz, HIGHEST_HERTZ) * Signal.SAMPLE_SECONDS);
    scale = 1 / (1 + slope * (slope + damping));
    return this;
  }

  /** Low-passes a sample. Give each sample to only one of this, {@link #band} and {@link #high}. */
  public double low(double sample) {
    band = scale * (bandState + slope * (sample + Signal.ANTI_DENORMAL - lowState));
    double low = lowState + slope * band;
    bandState = 2 * band - bandState;
    lowState = 2 * low - lowState;
    return low;
  }

  /** Band-passes, with a gain of 1 at the centre. */
  public double band(double sample) {
    low(sample);
    return damping * band;
  }

  public double high(double sample) {
    return sample - low(sample) - damping * band;
  }

  public void clear() {
    bandState = 0;
    lowState = 0;
  }
}
