package dev.switchback.game.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.drive.view.CarPose;
import dev.switchback.kit.Vehicle;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Colours;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows the simulation's cars to one camera, each as a {@link Vehicle}. */
final class CarLayout {
  private static final double GHOST_OPACITY = 0.85;

  /**
   * The opacity of a ghost that is in the way, or of a car that is being lifted back to the road.
   */
  private static final double FAINT_OPACITY = 0.35;

  /**
   * A ghost that is this near the camera, and in line with it, is faint so as not to hide the road.
   */
  private static final double GHOST_FAINT_METRES = 9;

  private static final double GHOST_CLEAR_METRES = 16;

  private static final double GHOST_FAINT_ASIDE_METRES = 1.5;
  private static final double GHOST_CLEAR_ASIDE_METRES = 2.8;

  /** More than any race or traffic has. */
  private static final int MAX_CARS = 64;

  private final CarArt art;
  private final Road road;
  private final Camera camera;
  private final Conditions conditions;
  private final Placements placements;

  /**
   * Sized for all cars, as the pool of spares is, so a car that joins a drive allocates nothing.
   */
  private final IdentityHashMap<SimCar, Vehicle> vehicles = new IdentityHashMap<>(MAX_CARS);

  private final Deque<Vehicle> spares = new ArrayDeque<>(MAX_CARS);

  CarLayout(CarArt art, Road road, Camera camera, Conditions conditions, Placements placements) {
    this.art = art;
    this.road = road;
    this.camera = camera;
    this.conditions = conditions;
    this.placements = placements;
  }

  /** Forgets what was shown, so that the next picture does not depend on the last. */
  void cut() {
    vehicles.clear();
  }

  /** A car's vehicle, moved to where the car is {@code between} the last two steps. */
  Vehicle placed(SimCar car, double between) {
    return CarPose.place(vehicleOf(car).model(art.modelOf(car)), car, between);
  }

  private Vehicle vehicleOf(SimCar car) {
    Vehicle vehicle = vehicles.get(car);
    if (vehicle == null) {
      for (int i = spares.isEmpty() ? 0 : MAX_CARS; i < MAX_CARS; i++) {
        spares.add(new Vehicle(art.modelOf(car)));
      }
      vehicle = spares.remove();
      vehicles.put(car, vehicle);
    }
    return vehicle;
  }

  /** Adds a ghost, if there is one, and all the cars but any that is left out. */
  void addAll(List<SimCar> cars, @Nullable SimCar leftOut, @Nullable SimCar ghost, double between) {
    if (ghost != null) {
      int first = placements.size();
      add(ghost, between, Liveries.GHOST, Colours.WHITE, ghostOpacity(ghost, between));
      for (int layer = first; layer < placements.size(); layer++) {
        placements.get(layer).glowing(true);
      }
    }
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      if (!car.equals(leftOut)) {
        add(
            car,
            between,
            Liveries.of(car),
            Liveries.stripesOf(car),
            car.isRecovering() ? FAINT_OPACITY : 1);
      }
    }
  }

  private void add(SimCar car, double between, int colour, int stripes, double opacity) {
    double arrival = CarPose.arrival(car, between, road, camera, Rules.CURRENT.traffic.ahead());
    Vehicle vehicle = vehicleOf(car).model(art.modelOf(car)).colour(colour).stripes(stripes);
    CarPose.show(vehicle, car, between, opacity * arrival)
        .addTo(placements, road, camera, conditions);
  }

  private double ghostOpacity(SimCar ghost, double between) {
    double aside = Math.abs(ghost.offsetAt(between) - camera.offset());
    double clear =
        Math.max(
            smoothstep(
                GHOST_FAINT_METRES,
                GHOST_CLEAR_METRES,
                CarPose.fromCamera(ghost, between, road, camera)),
            smoothstep(GHOST_FAINT_ASIDE_METRES, GHOST_CLEAR_ASIDE_METRES, aside));
    return lerp(FAINT_OPACITY, GHOST_OPACITY, clear);
  }
}
