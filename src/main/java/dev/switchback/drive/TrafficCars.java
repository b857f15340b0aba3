package dev.switchback.drive;

import static java.util.Objects.requireNonNull;

import dev.switchback.drive.view.TrafficPaint;
import dev.switchback.kit.Vehicle;
import dev.switchback.kit.VehicleModel;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.sim.traffic.Traffic;
import dev.switchback.support.Rewindable;
import java.util.IdentityHashMap;
import java.util.List;

/** A {@link Car} for each vehicle of the traffic. All are made at once, so no step allocates. */
@Rewindable
final class TrafficCars {
  /** The metres ahead that the traffic fills. */
  final double filled;

  /** In the order of {@link TrafficKind#ALL}. */
  private final List<VehicleModel> models;

  private final List<Car> cars;
  private final IdentityHashMap<SimCar, Car> byBody = new IdentityHashMap<>();

  TrafficCars(Drive drive, Traffic traffic, double filled, List<VehicleModel> models) {
    this.filled = filled;
    this.models = models;
    cars =
        traffic.cars().stream()
            .map(body -> new Car(drive, body, new Vehicle(models.get(0)), null))
            .toList();
    cars.forEach(car -> byBody.put(car.body, car));
  }

  void clearEvents() {
    for (int i = 0; i < cars.size(); i++) {
      cars.get(i).clearEvents();
    }
  }

  /** Adds to a list those that are on the road, each with the model and colour that it has now. */
  void addOnRoad(World world, List<Car> into) {
    for (int i = 0; i < world.cars().size(); i++) {
      TrafficKind kind = world.cars().get(i).kind();
      if (kind != null) {
        Car car = requireNonNull(byBody.get(world.cars().get(i)));
        car.vehicle()
            .model(models.get(TrafficKind.ALL.indexOf(kind)))
            .colour(TrafficPaint.of(car.body));
        into.add(car);
      }
    }
  }
}
