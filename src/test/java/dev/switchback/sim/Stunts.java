package dev.switchback.sim;

import java.util.List;

/** Puts a car straight into a state, for tests outside the simulation's package. */
public final class Stunts {
  private Stunts() {}

  public static Car place(Car car, double distance, double offset, double speed) {
    return car.place(distance, offset, speed);
  }

  /** Gives it the events of a step, with the speed of any hit or landing. */
  public static Car meet(Car car, double speed, Event... events) {
    car.events = 0;
    car.impact = List.of(events).contains(Event.HIT_WALL) ? speed : 0;
    car.landing = speed;
    for (Event event : events) {
      car.raise(event);
    }
    return car;
  }

  public static Car lift(Car car, double metres) {
    car.flight.lift = metres;
    return car;
  }

  public static Car skidOnBoost(Car car) {
    car.appearance.skid = 1;
    car.boosting = true;
    return car;
  }
}
