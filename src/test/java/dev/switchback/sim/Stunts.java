package dev.switchback.sim;

/** Puts a car straight into a state, for tests outside the simulation's package. */
public final class Stunts {
  private Stunts() {}

  public static Car place(Car car, double distance, double offset, double speed) {
    return car.place(distance, offset, speed);
  }

  /** Gives it the events of a step, and the closing speed of its hardest hit. */
  public static Car meet(Car car, double impact, Event... events) {
    car.events = 0;
    car.impact = impact;
    for (Event event : events) {
      car.raise(event);
    }
    return car;
  }

  public static Car skidOnBoost(Car car) {
    car.appearance.skid = 1;
    car.boosting = true;
    return car;
  }
}
