package dev.switchback.drive;

import dev.switchback.BadInputException;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.Performance;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Check;

/**
 * The figures of a kind of car. Start from {@link #CAR} or {@link #MOTORBIKE}, and change what
 * differs. They are an arcade game's: grip and acceleration are two or three times a real car's.
 * Immutable.
 *
 * @since 1.2.0
 */
public final class CarSpec {
  /** The game's Comet: 4.4 by 1.95 m, 1,200 kg, 78 m/s, an acceleration of 13 and a grip of 23. */
  public static final CarSpec CAR = new CarSpec(4.4, 1.95, 1200, 78, 13, 23, 0);

  /** 2.1 by 0.8 m, 280 kg, 80 m/s, an acceleration of 17, a grip of 22 and a lean of 0.8. */
  public static final CarSpec MOTORBIKE = new CarSpec(2.1, 0.8, 280, 80, 17, 22, 0.8);

  final double length;
  final double width;
  final double mass;
  final double topSpeed;
  final double acceleration;
  final double grip;
  final double lean;

  private CarSpec(
      double length,
      double width,
      double mass,
      double topSpeed,
      double acceleration,
      double grip,
      double lean) {
    this.length = Check.range("a car's length in metres", length, 1, 8.5);
    this.width = Check.range("a car's width in metres", width, 0.4, 3);
    this.mass = Check.range("a car's mass in kg", mass, 50, 40_000);
    this.topSpeed = Check.range("a car's top speed in m/s", topSpeed, 5, 120);
    this.acceleration = Check.range("a car's acceleration in m/s^2", acceleration, 3, 40);
    this.grip = Check.range("a car's grip in m/s^2", grip, 5, 50);
    this.lean = Check.range("a car's lean in radians", lean, 0, 1.2);
  }

  /**
   * The same with another body, which is the box that hits things.
   *
   * @throws BadInputException unless the length is from 1 to 8.5 m, and the width from 0.4 to 3 m
   */
  public CarSpec withSize(double length, double width) {
    return new CarSpec(length, width, mass, topSpeed, acceleration, grip, lean);
  }

  /**
   * The same with another mass. It settles only which car gives way in a hit. Traffic weighs from
   * 1,200 to 6,000 kg.
   *
   * @throws BadInputException unless it is from 50 to 40,000 kg
   */
  public CarSpec withMass(double kilograms) {
    return new CarSpec(length, width, kilograms, topSpeed, acceleration, grip, lean);
  }

  /**
   * The same with another top speed on the level. Boost and a slipstream add to it.
   *
   * @throws BadInputException unless it is from 5 to 120 m/s
   */
  public CarSpec withTopSpeed(double metresASecond) {
    return new CarSpec(length, width, mass, metresASecond, acceleration, grip, lean);
  }

  /**
   * The same with another acceleration from rest.
   *
   * @throws BadInputException unless it is from 3 to 40 m/s²
   */
  public CarSpec withAcceleration(double metresASecondSquared) {
    return new CarSpec(length, width, mass, topSpeed, metresASecondSquared, grip, lean);
  }

  /**
   * The same with another grip: the most sideways acceleration on a dry road. Braking goes with it.
   *
   * @throws BadInputException unless it is from 5 to 50 m/s²
   */
  public CarSpec withGrip(double metresASecondSquared) {
    return new CarSpec(length, width, mass, topSpeed, acceleration, metresASecondSquared, lean);
  }

  /**
   * The same, shown leaning into a turn by this angle at the limit of its grip. It handles no
   * differently.
   *
   * @throws BadInputException unless it is from 0 to 1.2 radians
   */
  public CarSpec withLean(double radians) {
    return new CarSpec(length, width, mass, topSpeed, acceleration, grip, radians);
  }

  /** Makes the simulation's car, which counts its mass against an ordinary car's. */
  SimCar build(Rules rules, int number) {
    Performance performance = new Performance(topSpeed, acceleration, grip);
    return SimCar.custom(rules, performance, length, width, mass / CAR.mass, number);
  }
}
