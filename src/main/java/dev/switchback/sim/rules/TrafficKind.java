package dev.switchback.sim.rules;

import dev.switchback.support.SeededRandom;
import java.util.List;

/** The vehicles that share an endless road. */
public enum TrafficKind {
  // Length, width, mass and pace.
  HATCHBACK(3.9, 1.8, 1.0, 33),
  SALOON(4.6, 1.86, 1.2, 37),
  PICKUP(5.1, 2.0, 1.6, 31),
  VAN(5.0, 2.0, 1.8, 29),
  LORRY(8.0, 2.4, 5, 24),
  BUS(8.4, 2.4, 5, 26);

  public static final List<TrafficKind> ALL = List.of(values());

  private static final List<TrafficKind> MIX =
      List.of(HATCHBACK, HATCHBACK, SALOON, SALOON, SALOON, PICKUP, PICKUP, VAN, LORRY, BUS);

  /** Metres. No vehicle is longer. */
  public static final double LONGEST = 8.5;

  /** Metres. */
  public final double length, width;

  /** As a multiple of an ordinary car's. */
  public final double mass;

  /** Its usual speed in metres a second. */
  public final double pace;

  TrafficKind(double length, double width, double mass, double pace) {
    this.length = length;
    this.width = width;
    this.mass = mass;
    this.pace = pace;
  }

  /** One at random; cars are the commonest. */
  public static TrafficKind draw(SeededRandom random) {
    return MIX.get(random.below(MIX.size()));
  }
}
