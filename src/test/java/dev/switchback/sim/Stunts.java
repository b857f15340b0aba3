package dev.switchback.sim;

import java.util.List;

/** Puts a car straight into a state, for tests outside the simulation's package. */
public final class Stunts {
  private Stunts() {}

  public static SimCar place(SimCar car, double distance, double offset, double speed) {
    return car.place(distance, offset, speed);
  }

  /** Gives it the events of a step, with the speed of any hit or landing. */
  public static SimCar meet(SimCar car, double speed, SimEvent... events) {
    car.events = 0;
    car.impact = List.of(events).contains(SimEvent.HIT_WALL) ? speed : 0;
    car.landing = speed;
    for (SimEvent event : events) {
      car.raise(event);
    }
    return car;
  }

  public static SimCar lift(SimCar car, double metres) {
    car.flight.lift = metres;
    return car;
  }

  public static SimCar skidOnBoost(SimCar car) {
    car.appearance.skid = 1;
    car.boosting = true;
    return car;
  }
}
