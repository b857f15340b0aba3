package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.sim.Car;
import dev.switchback.sim.rules.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one player's rear-view mirror shows: the scenery, and the other cars. */
public final class Mirror {
  /** It shows so many metres less than traffic fills behind, so that none is seen to leave. */
  private static final double UNSEEN = 20;

  /** Radians from top to bottom, which makes 73 degrees from side to side of the HUD's mirror. */
  private static final double FIELD_OF_VIEW = 0.395;

  /** Metres above the road, and ahead of the car's middle, which shows a car that is alongside. */
  private static final double HEIGHT = 1.7, FORWARD = 2.5;

  /** It looks down by so many radians, and takes up this share of the car's heading. */
  private static final double PITCH = -0.035, HEADING_SHARE = 0.4;

  /**
   * It tilts with the road over so many metres behind the car. In a dip it also looks up the hill
   * beyond, to the second figure, by up to the third in radians.
   */
  private static final double SLOPE_BASE = 24, HILL_BASE = 80, MOST_LIFT = 0.09;

  /** Metres that it keeps from a wall, so as not to look from behind it. */
  private static final double WALL_MARGIN = 0.7;

  private final Viewer viewer;
  private final Scene scene;

  private final Camera camera =
      new Camera()
          .backwards(true)
          .fieldOfView(FIELD_OF_VIEW)
          .height(HEIGHT)
          .drawDistance(Rules.CURRENT.traffic.behind() - UNSEEN);
  private final Projector projector;
  private final Placements placements = Viewer.roomyList();
  private final CarLayout layout;

  /** Makes the mirror that goes with a view ahead. */
  public Mirror(Scene scene, Conditions conditions, CarArt art, Viewer viewer) {
    this.scene = scene;

    this.viewer = viewer;
    projector = new Projector(scene);
    layout = new CarLayout(art, scene.road(), camera, conditions, placements);
  }

  /** Projects the scene {@code between} the last two steps, once the view ahead has followed. */
  public Frame project(
      List<Car> cars, @Nullable Car ghost, Effects effects, double between, int width, int height) {
    aim(between);
    placements.clear();
    layout.addAll(cars, viewer.car, ghost, between);
    projector.omit(effects.isDown);
    return viewer.project(projector, camera, placements, width, height);
  }

  private void aim(double between) {
    Car car = viewer.car;
    Camera ahead = viewer.chase.camera();
    double at = car.distanceAt(between) + FORWARD;
    double slope = slopeBehind(at, SLOPE_BASE);
    double lift = clamp(slopeBehind(at, HILL_BASE) - slope, 0, MOST_LIFT);
    double offset =
        clamp(
            car.offsetAt(between),
            WALL_MARGIN - scene.barrier(at, Side.LEFT),
            scene.barrier(at, Side.RIGHT) - WALL_MARGIN);
    camera
        .distance(at)
        .offset(clamp(offset, -200, 200))
        .yaw(clamp(-HEADING_SHARE * car.headingAt(between), -1.2, 1.2))
        .pitch(clamp(PITCH + slope + lift, -0.8, 0.8))
        .exaggeration(ahead.exaggeration())
        .travel(ahead.travel());
  }

  private double slopeBehind(double distance, double metres) {
    Road road = scene.road();
    double rise = road.height(distance - metres) - road.height(distance);
    return viewer.chase.camera().exaggeration() * rise / metres;
  }
}
