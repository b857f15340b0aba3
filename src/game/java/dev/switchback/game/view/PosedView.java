package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.course.Forks;
import dev.switchback.projection.Frame;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.shape.Origin;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.PosedCar;
import dev.switchback.sim.TrafficKind;
import dev.switchback.support.Hash;
import java.util.ArrayList;
import java.util.List;

/**
 * A posed picture of a road, with the player's car and others. It is a function of seed, place and
 * time alone.
 */
public final class PosedView {
  /** The speeds in metres a second at which the player and the others seem to go. */
  public static final double SPEED = 60;

  private static final double OTHERS_SPEED = 34, OTHERS_SPACING = 55;

  private static final double CLEAR_VIEW = 16;

  private final Scene scene;
  private final Conditions conditions;
  private final long seed;
  private final boolean publicRoad;
  private final PosedCar player = new PosedCar(CarType.COMET, Liveries.FIRST_PLAYER);
  private final Viewer viewer;

  public PosedView(Scene scene, Conditions conditions, long seed) {

    this.conditions = conditions;
    publicRoad = Origin.isPublic(scene.road());
    this.scene = publicRoad ? scene.withoutRacing() : scene;
    this.seed = Hash.of(seed, Hash.TRAFFIC);

    viewer = new Viewer(this.scene, conditions, new CarArt(), player.car);
  }

  /**
   * Projects the view from a distance along the road, having moved {@code travel} metres since the
   * last frame.
   */
  public Frame at(double distance, double travel, int width, int height) {
    Road road = scene.road();
    double centre = distance + ChaseCamera.BEHIND;
    player.pose(
        centre, Forks.middle(road, centre), SPEED, clamp(road.curvature(centre + 8) * 130, -1, 1));
    viewer.follow(1, Double.POSITIVE_INFINITY, width, height);
    viewer.chase.camera.travel(travel);
    List<Car> cars = new ArrayList<>(List.of(player.car));
    double spacing =
        road.closed() ? road.length() / Math.ceil(road.length() / OTHERS_SPACING) : OTHERS_SPACING;
    double driven = OTHERS_SPEED * conditions.seconds();
    long first = (long) Math.floor((distance - driven) / spacing) - 1;
    for (long slot = first;
        (double) (slot - first - 2) * spacing
            < Math.min(viewer.chase.camera.drawDistance(), road.length() / 2);
        slot++) {
      long hash =
          Hash.of(
              seed,
              road.closed() ? Math.floorMod(slot, Math.round(road.length() / spacing)) : slot);
      double at = ((double) slot + 0.7 * Hash.unit(hash, 0)) * spacing + driven;
      // In a still, one that is passing the camera would only be in the way.
      if (travel != 0 || at > distance + CLEAR_VIEW) {
        cars.add(other(hash, at));
      }
    }
    return viewer.project(cars, null, new Puffs(), 1, width, height);
  }

  /** Rivals on a circuit, and traffic elsewhere, in the outermost lanes. */
  private Car other(long hash, double distance) {
    PosedCar car =
        new PosedCar(
            CarType.ALL.get(Hash.below(hash, 1, CarType.ALL.size())), Hash.below(hash, 3, 1000));
    if (!scene.road().closed() || publicRoad) {
      car.become(TrafficKind.ALL.get(Hash.below(hash, 2, TrafficKind.ALL.size())));
    }
    Side side = Hash.unit(hash, 4) < 0.5 ? Side.LEFT : Side.RIGHT;
    return car.pose(
        distance,
        Forks.commitment(scene.road(), distance) > 0
            ? side.sign() * (scene.road().edge(distance, side) - 2)
            : Forks.middle(scene.road(), distance)
                + side.sign() * Math.max(2.4, scene.road().width(distance) / 2 - 2),
        OTHERS_SPEED,
        0);
  }
}
