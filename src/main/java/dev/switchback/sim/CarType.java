package dev.switchback.sim;

import java.util.List;

/**
 * The cars that can be driven. Ghosts replay through these figures, so changing one needs new
 * {@link Rules}.
 */
public enum CarType {
  COMET(78, 13.0, 23.0, 1.0),
  VIXEN(72, 13.5, 26.5, 0.85),
  BRUTE(85, 14.5, 20.0, 1.3);

  /** Settings keep a car by its place here, so a new one goes at the end. */
  public static final List<CarType> ALL = List.of(values());

  /** Metres a second. */
  public final double topSpeed;

  /** From rest, in metres a second squared. */
  public final double acceleration;

  /** The most sideways acceleration on a dry road, in metres a second squared. */
  public final double grip;

  /** Against an ordinary car's. */
  public final double mass;

  CarType(double topSpeed, double acceleration, double grip, double mass) {
    this.topSpeed = topSpeed;
    this.acceleration = acceleration;
    this.grip = grip;
    this.mass = mass;
  }
}
