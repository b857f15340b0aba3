package dev.switchback.sim.traffic;

import dev.switchback.sim.SimCar;
import dev.switchback.sim.TrafficVehicle;
import dev.switchback.sim.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The vehicles of one direction. All are made at the start, and those off the road are parked. */
final class Fleet<V extends TrafficVehicle> {
  private final World world;
  private final List<V> driving = new ArrayList<>();
  private final List<V> parked = new ArrayList<>();

  Fleet(World world, double count, Supplier<V> maker) {
    this.world = world;
    for (int i = 0; i < count; i++) {
      parked.add(maker.get());
    }
  }

  /** How many are on the road. */
  int size() {
    return driving.size();
  }

  V get(int index) {
    return driving.get(index);
  }

  /** Those on the road and those that are parked. */
  Stream<SimCar> cars() {
    return Stream.concat(driving.stream(), parked.stream()).map(vehicle -> vehicle.car);
  }

  boolean hasSpare() {
    return !parked.isEmpty();
  }

  /** Takes a parked one, which must then enter the world. */
  V takeSpare() {
    V vehicle = parked.remove(parked.size() - 1);
    driving.add(vehicle);
    return vehicle;
  }

  void park(int index) {
    world.remove(driving.get(index).car);
    parked.add(driving.remove(index));
  }

  void move() {
    for (int i = 0; i < driving.size(); i++) {
      driving.get(i).step(world);
    }
  }
}
