package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.Frame;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.built.Origin;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.sim.PosedCar;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.TrafficKind;
import dev.switchback.support.Hash;
import java.util.ArrayList;
import java.util.List;

/**
 * A posed picture of a road, with the player's car and others. It is a function of seed, place and
 * time alone.
 */
public final class PosedView {
  /** Metres a second at which the player seems to go. */
  public static final double SPEED = 60;

  /** Metres a second. */
  private static final double OTHERS_SPEED = 34;

  private static final double OTHERS_SPACING_METRES = 55;

  private static final double CLEAR_VIEW_METRES = 16;

  private static final double ONCOMING_SPACING_METRES = 130;

  /** An oncoming vehicle is met at least this far from either end of its two-way stretch. */
  private static final double TWO_WAY_MARGIN_METRES = 240;

  /** The metres in which a car moves over. */
  private static final int MERGING_METRES = 150;

  private static final double STEERING_LOOK_AHEAD_METRES = 8;
  private static final double FULL_LOCK_RADIUS_METRES = 130;

  private final Scene scene;
  private final Conditions conditions;
  private final long seed;
  private final boolean publicRoad;
  private final PosedCar player = new PosedCar(CarType.COMET, Liveries.FIRST_PLAYER);
  private final PlayerView viewer;
  private final Effects effects;

  public PosedView(Scene scene, Conditions conditions, long seed) {
    this(scene, conditions, seed, CameraMount.CHASE);
  }

  public PosedView(Scene scene, Conditions conditions, long seed, CameraMount view) {
    this.conditions = conditions;
    publicRoad = Origin.isPublic(scene.road());
    this.scene = publicRoad ? scene.withoutRacing() : scene;
    this.seed = Hash.of(seed, Hash.TRAFFIC);

    effects = new Effects(new World(scene.road()), scene);
    viewer = new PlayerView(this.scene, conditions, new CarArt(), player.car);
    viewer.view = view;
  }

  /**
   * Projects the view for a distance along the road, which is where the chase view's camera is,
   * having moved {@code travel} metres since the last frame.
   */
  public Frame at(double distance, double travel, int width, int height) {
    Road road = scene.road();
    double centre = distance + CameraMount.CHASE.behind;
    // With an even number of lanes, the middle of the road is the centre line.
    double aside = road.lanes(centre) % 2 == 0 ? road.width(centre) / road.lanes(centre) / 2 : 0;
    player.pose(
        centre,
        Forks.middle(road, centre) + aside * (isNarrow(centre) ? 1 : keepingRight(centre)),
        SPEED,
        clamp(
            road.curvature(centre + STEERING_LOOK_AHEAD_METRES) * FULL_LOCK_RADIUS_METRES, -1, 1));
    viewer.follow(1, Double.POSITIVE_INFINITY, width, height);
    viewer.chase.camera().travel(travel);
    List<SimCar> cars = new ArrayList<>(List.of(player.car));
    double spacing =
        road.closed()
            ? road.length() / Math.ceil(road.length() / OTHERS_SPACING_METRES)
            : OTHERS_SPACING_METRES;
    double driven = OTHERS_SPEED * conditions.seconds();
    long first = (long) Math.floor((distance - driven) / spacing) - 1;
    for (long slot = first;
        (double) (slot - first - 2) * spacing
            < Math.min(viewer.chase.camera().drawDistance(), road.length() / 2);
        slot++) {
      long hash =
          Hash.of(
              seed,
              road.closed() ? Math.floorMod(slot, Math.round(road.length() / spacing)) : slot);
      double at = ((double) slot + 0.7 * Hash.unit(hash, 0)) * spacing + driven;
      // In a still, one that is passing the camera would only be in the way.
      if (travel != 0 || at > distance + CLEAR_VIEW_METRES) {
        cars.add(other(hash, at));
      }
    }
    addOncoming(distance, cars);
    return viewer.project(cars, null, effects, 1, width, height);
  }

  /** Rivals on a circuit, and traffic elsewhere, in the outermost lanes. */
  private SimCar other(long hash, double distance) {
    PosedCar car =
        new PosedCar(
            CarType.ALL.get(Hash.below(hash, 1, CarType.ALL.size())), Hash.below(hash, 3, 1000));
    if (!scene.road().closed() || publicRoad) {
      car.become(TrafficKind.ALL.get(Hash.below(hash, 2, TrafficKind.ALL.size())));
    }
    Side side = Hash.unit(hash, 4) < 0.5 ? Side.LEFT : Side.RIGHT;
    double offset =
        Forks.commitment(scene.road(), distance) > 0
            ? side.sign() * (scene.road().edge(distance, side) - 2)
            : Forks.middle(scene.road(), distance)
                + side.sign() * Math.max(2.4, scene.road().width(distance) / 2 - 2);
    offset = isNarrow(distance) ? -scene.road().width(distance) / 4 : offset;
    return car.pose(
        distance, lerp(offset, Math.abs(offset), keepingRight(distance)), OTHERS_SPEED, 0);
  }

  /** With two lanes, the player has the right and the others the left. */
  private boolean isNarrow(double distance) {
    return publicRoad && scene.road().lanes(distance) == 2;
  }

  /** How far a car has moved over for a two-way stretch, from 0 to 1. */
  private double keepingRight(double distance) {
    int twoWay = 0;
    for (int ahead = 0; ahead < MERGING_METRES; ahead++) {
      twoWay += scene.road().oncomingLanes(distance + ahead) > 0 ? 1 : 0;
    }
    return (double) twoWay / MERGING_METRES;
  }

  /** Adds the oncoming vehicles that the camera will meet well inside a two-way stretch. */
  private void addOncoming(double distance, List<SimCar> cars) {
    Road road = scene.road();
    double driven = OTHERS_SPEED * conditions.seconds();
    long first = (long) Math.floor((distance + driven) / ONCOMING_SPACING_METRES);
    double count = viewer.chase.camera().drawDistance() / ONCOMING_SPACING_METRES + 1;
    for (long slot = first; (double) (slot - first) < count; slot++) {
      long hash = Hash.of(~seed, slot);
      double at = ((double) slot + 0.6 * Hash.unit(hash, 0)) * ONCOMING_SPACING_METRES - driven;
      double meeting = lerp(distance, at, SPEED / (SPEED + OTHERS_SPEED));
      if (road.oncomingLanes(meeting - TWO_WAY_MARGIN_METRES) > 0
          && road.oncomingLanes(meeting + TWO_WAY_MARGIN_METRES) > 0) {
        PosedCar car = new PosedCar(CarType.COMET, Hash.below(hash, 3, 1000));
        car.become(TrafficKind.ALL.get(Hash.below(hash, 2, TrafficKind.ALL.size())));
        car.turnRound();
        double lane = Hash.below(hash, 4, road.oncomingLanes(meeting)) + 0.5;
        double offset = lane * road.width(at) / road.lanes(at) - road.edge(at, Side.LEFT);
        cars.add(car.pose(at, offset, -OTHERS_SPEED, 0));
      }
    }
  }
}
