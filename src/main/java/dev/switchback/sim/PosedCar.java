package dev.switchback.sim;

import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;

/** A car that is in no world, and stands wherever a picture wants it. */
public final class PosedCar {
  public final SimCar car;

  public PosedCar(CarType type, int livery) {
    car = new SimCar(type, livery);
  }

  /** Makes it a vehicle of the traffic. */
  public void become(TrafficKind kind) {
    car.become(kind);
  }

  /** Turns it to face back along the road. */
  public void turnRound() {
    car.oncoming = true;
  }

  /** Puts it at a place, pointing along the road, with its steering from -1 to 1. */
  public SimCar pose(double distance, double offset, double speed, double steering) {
    car.steering = steering;
    return car.place(distance, offset, speed);
  }
}
