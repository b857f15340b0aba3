package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.rules.Rules;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one player's rear-view mirror shows: the scenery, and the other cars. */
public final class Mirror {
  /** The draw distance stops this far short of the last traffic, so none is seen to vanish. */
  private static final double UNSEEN_METRES = 20;

  /** Radians from top to bottom, which makes 73 degrees from side to side of the HUD's mirror. */
  private static final double FIELD_OF_VIEW = 0.395;

  /** Metres above the road. */
  private static final double HEIGHT = 1.7;

  /** Metres ahead of the car's middle, so that it shows a car that is alongside. */
  private static final double FORWARD = 2.5;

  /** Radians above level. */
  private static final double PITCH = -0.035;

  /** The share of the car's heading by which it turns. */
  private static final double HEADING_SHARE = 0.4;

  /** It tilts with the slope of this much road behind the car. */
  private static final double SLOPE_METRES = 24;

  /** In a dip it also looks up at the hill this far behind. */
  private static final double HILL_METRES = 80;

  private static final double MAX_HILL_RADIANS = 0.09;

  /** The most metres of offset that a {@link Camera} accepts. */
  private static final double MAX_OFFSET = 200;

  private final PlayerView viewer;
  private final Scene scene;

  private final Camera camera =
      new Camera()
          .backwards(true)
          .fieldOfView(FIELD_OF_VIEW)
          .height(HEIGHT)
          .drawDistance(Rules.CURRENT.traffic.behind() - UNSEEN_METRES);
  private final Projector projector;
  private final Placements placements = PlayerView.roomyList();
  private final CarLayout layout;

  /** Makes the mirror that goes with a view ahead. */
  public Mirror(Scene scene, Conditions conditions, CarArt art, PlayerView viewer) {
    this.scene = scene;

    this.viewer = viewer;
    projector = new Projector(scene);
    layout = new CarLayout(art, scene.road(), camera, conditions, placements);
  }

  /** Projects the scene {@code between} the last two steps, once the view ahead has followed. */
  public Frame project(
      List<SimCar> cars,
      @Nullable SimCar ghost,
      Effects effects,
      double between,
      int width,
      int height) {
    aim(between);
    placements.clear();
    layout.addAll(cars, viewer.car, ghost, between);
    projector.omit(effects.isKnockedDown);
    return viewer.project(projector, camera, placements, width, height);
  }

  private void aim(double between) {
    SimCar car = viewer.car;
    Camera ahead = viewer.chase.camera();
    double at = car.distanceAt(between) + FORWARD;
    double slope = slopeBehind(at, SLOPE_METRES);
    double lift = clamp(slopeBehind(at, HILL_METRES) - slope, 0, MAX_HILL_RADIANS);
    double offset = Cameras.withinWalls(scene, at, car.offsetAt(between));
    camera
        .distance(at)
        .offset(clamp(offset, -MAX_OFFSET, MAX_OFFSET))
        .yaw(clamp(-HEADING_SHARE * car.headingAt(between), -Cameras.MAX_YAW, Cameras.MAX_YAW))
        .pitch(clamp(PITCH + slope + lift, -Cameras.MAX_PITCH, Cameras.MAX_PITCH))
        .exaggeration(ahead.exaggeration())
        .travel(ahead.travel());
  }

  private double slopeBehind(double distance, double metres) {
    Road road = scene.road();
    double rise = road.height(distance - metres) - road.height(distance);
    return viewer.chase.camera().exaggeration() * rise / metres;
  }
}
