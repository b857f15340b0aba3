package dev.switchback.vehicle;

/**
 * The vehicles that can be painted: the racing cars, and then the traffic. Sizes leave out mirrors.
 */
public enum Bodywork {
  /** A low mid-engined supercar. */
  COMET(4.4, 1.98, 1.12),
  /** A light, curvy roadster. */
  VIXEN(4.2, 1.92, 1.22),
  /** A muscle car with stripes. */
  BRUTE(4.6, 2.02, 1.32),
  /** A rally hatchback. */
  DINGO(4.05, 2.0, 1.52),
  /** A single-seater with open wheels. */
  GECKO(4.3, 2.0, 1.12),
  /** A long-tailed endurance racer. */
  ZENITH(4.7, 2.02, 1.1),
  /** A small family car. */
  HATCHBACK(3.9, 1.8, 1.48),
  /** A four-door car with a boot. */
  SALOON(4.6, 1.86, 1.42),
  /** A truck with an open bed. */
  PICKUP(5.1, 2.0, 1.86),
  /** A delivery van. */
  VAN(5.0, 2.0, 2.2),
  /** A box lorry. */
  LORRY(8.0, 2.4, 3.4),
  /** A touring coach. */
  BUS(8.4, 2.4, 3.1);

  private final double length;
  private final double width;
  private final double height;

  Bodywork(double length, double width, double height) {
    this.length = length;
    this.width = width;
    this.height = height;
  }

  /** Whether it is one of the racing cars, which have stripes, and not traffic. */
  public boolean isRacer() {
    return compareTo(HATCHBACK) < 0;
  }

  /** Returns the distance from tail to nose, in metres. */
  public double length() {
    return length;
  }

  /** Returns the distance from side to side, in metres. */
  public double width() {
    return width;
  }

  /** Returns the height above the road, in metres. */
  public double height() {
    return height;
  }
}
