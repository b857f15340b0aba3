package dev.switchback.sim;

/** The state of a car that is only seen or heard: its paint, its lamps and its tyre noise. */
public final class Appearance {
  int livery;
  int signal;
  int scrape;
  boolean braking;
  boolean flashing;
  double skid;
  double touchAhead, touchRight;

  Appearance() {}

  /** A number to pick its colour by. Drivers also use it, to take turns at planning. */
  public int livery() {
    return livery;
  }

  /** The side to which it is signalling: -1 for left, 1 for right, or 0. */
  public int signal() {
    return signal;
  }

  /** The side on which it last scraped something: -1 for left, or 1 for right. */
  public int scrape() {
    return scrape;
  }

  /** Metres along the road from the car's middle to its last point of contact. */
  public double touchAhead() {
    return touchAhead;
  }

  /** Metres to the right from the car's middle to its last point of contact. */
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

  /** How hard its tyres are skidding, from 0 to 1. */
  public double skid() {
    return skid;
  }
}
