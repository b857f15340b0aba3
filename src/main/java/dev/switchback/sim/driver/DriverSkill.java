package dev.switchback.sim.driver;

import dev.switchback.sim.SimCar;
import java.util.List;

/** How near the limit a line driver goes. It never changes with the state of the race. */
public enum DriverSkill {
  NOVICE(/* grip= */ 0.52, /* pace= */ 0.8),
  CLUB(/* grip= */ 0.7, /* pace= */ 0.9),
  PRO(/* grip= */ 0.9, /* pace= */ 1);

  /** Settings store a skill by its index here. */
  public static final List<DriverSkill> ALL = List.of(values());

  /** The share of the car's grip that it uses. */
  final double grip;

  /** The share of the car's top speed that it uses. */
  private final double pace;

  DriverSkill(double grip, double pace) {
    this.grip = grip;
    this.pace = pace;
  }

  /** The top speed that a driver asks of a car. {@code form} is a factor near 1. */
  double topSpeed(SimCar car, double form) {
    return pace < 1 ? car.performance().topSpeed() * pace * form : PathPlanner.FLAT_OUT;
  }
}
