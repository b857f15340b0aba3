package dev.switchback.sim;

/** Drives a car with the same controls and physics as a player. One driver serves one car. */
public interface Driver {
  /** Sets the car's controls for the next step. */
  void drive(World world, SimCar car);
}
