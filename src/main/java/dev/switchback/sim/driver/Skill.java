package dev.switchback.sim.driver;

import dev.switchback.sim.Car;
import java.util.List;

/** How near the limit a line driver goes. It never changes with the state of the race. */
public enum Skill {
  NOVICE(0.52, 0.8),
  CLUB(0.7, 0.9),
  PRO(0.9, 1);

  /** Settings keep a skill by its place here. */
  public static final List<Skill> ALL = List.of(values());

  /** The shares of the car's grip and of its top speed that it uses. */
  final double grip;

  private final double pace;

  Skill(double grip, double pace) {
    this.grip = grip;
    this.pace = pace;
  }

  /** The most that a driver in some form asks of a car. */
  double topSpeed(Car car, double form) {
    return pace < 1 ? car.performance().topSpeed() * pace * form : Route.FLAT_OUT;
  }
}
