package dev.switchback.sim.rules;

import java.util.List;

/**
 * The cars that can be driven, with their figures under the current rules. Ghosts replay through
 * these, so changing one needs new {@link Rules}.
 */
public enum CarType {
  // Top speed, acceleration, grip and mass.
  COMET(78, 13.0, 23.0, 1.0),
  VIXEN(66, 13.5, 26.5, 0.85),
  BRUTE(88, 15.5, 20.0, 1.3),
  DINGO(75, 20, 20.5, 0.95),
  GECKO(64, 10.5, 31, 0.7),
  ZENITH(96, 10.5, 22.5, 1.1);

  /** Settings store a car by its index here, so a new one goes at the end. */
  public static final List<CarType> ALL = List.of(values());

  /** Metres a second. */
  public final double topSpeed;

  /** From rest, in metres a second squared. */
  public final double acceleration;

  /** The most sideways acceleration on a dry road, in metres a second squared. */
  public final double grip;

  /** As a multiple of an ordinary car's. */
  public final double mass;

  CarType(double topSpeed, double acceleration, double grip, double mass) {
    this.topSpeed = topSpeed;
    this.acceleration = acceleration;
    this.grip = grip;
    this.mass = mass;
  }

  /** Its performance under some rules: their roster's figures if it has any, or else its own. */
  public Performance under(Rules rules) {
    Performance own = new Performance(topSpeed, acceleration, grip);
    return rules.roster.figures().getOrDefault(this, own);
  }
}
