package dev.switchback.sim;

/** What is seen and heard of a car, beyond where it is: its paint, its lamps and its tyres. */
public final class Appearance {
  int livery;
  int signal;
  int scrape;
  boolean braking, flashing;
  double skid;
  double touchAhead, touchRight;

  Appearance() {}

  /** A number to pick its colour by. Drivers also use it, to take turns at planning. */
  public int livery() {
    return livery;
  }

  /** The side to which it is signalling, or 0. */
  public int signal() {
    return signal;
  }

  /** The side on which it last scraped something. */
  public int scrape() {
    return scrape;
  }

  /** Where it last touched anything: the metres along the road from its middle. */
  public double touchAhead() {
    return touchAhead;
  }

  /** The metres across the road from its middle to that place. */
  public double touchRight() {
    return touchRight;
  }

  /** Whether its brake lights are on. */
  public boolean isBraking() {
    return braking;
  }

  /** Whether it is flashing its headlights at a car in its way. */
  public boolean isFlashing() {
    return flashing;
  }

  /** How hard its tyres are protesting, from 0 to 1. */
  public double skid() {
    return skid;
  }
}
