package dev.switchback.sim;

import static dev.switchback.support.Maths.wrap;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A world's cars in their order along the road, as they stood when the step began. */
final class RoadOrder {
  /** One car's place in the order. On a lap the links form a ring. */
  static final class Link {
    private @Nullable SimCar next, previous;
    private double distance;
  }

  private final List<SimCar> cars = new ArrayList<>();
  private final double lap;

  /** {@code lap} is the length of a lap in metres, or 0 for an open road. */
  RoadOrder(double lap) {
    this.lap = lap;
  }

  void add(SimCar car) {
    cars.add(car);
  }

  void remove(SimCar car) {
    cars.remove(car);
  }

  SimCar get(int place) {
    return cars.get(place);
  }

  /** An insertion sort, which is linear because the order barely changes in a step. */
  void sort() {
    int count = cars.size();
    for (int i = 0; i < count; i++) {
      SimCar car = cars.get(i);
      car.link.distance = lap > 0 ? wrap(car.distance, lap) : car.distance;
      for (int at = i; at > 0 && cars.get(at - 1).link.distance > car.link.distance; at--) {
        cars.set(at, cars.set(at - 1, car));
      }
    }
    boolean ring = lap > 0 && count > 1;
    for (int i = 0; i < count; i++) {
      Link link = cars.get(i).link;
      link.next = i + 1 < count ? cars.get(i + 1) : ring ? cars.get(0) : null;
      link.previous = i > 0 ? cars.get(i - 1) : ring ? cars.get(count - 1) : null;
    }
  }

  @Nullable SimCar after(SimCar car) {
    return car.link.next;
  }

  @Nullable SimCar before(SimCar car) {
    return car.link.previous;
  }

  /** How far one car is ahead of another, going forwards. */
  double lead(SimCar from, SimCar to) {
    double lead = to.link.distance - from.link.distance;
    return lead < 0 ? lead + lap : lead;
  }
}
