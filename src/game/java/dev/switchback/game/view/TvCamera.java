package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;
import dev.switchback.sim.SimCar;

/**
 * Takes a camera away from behind its car, and keeps it aimed at the car. One that looks back is
 * flipped, so that the picture is a true view and no mirror image.
 */
final class TvCamera {
  /** Metres off the road within which a car can be filmed. Further out, land may hide it. */
  private static final double MAX_ASTRAY = 2;

  /** Metres above the road of the point that it aims at. */
  private static final double AIM_HEIGHT = 0.7;

  /** The car is this share of the view's shorter side below the middle. */
  private static final double BELOW_MIDDLE = 0.16;

  /** Radians across the view of a camera that travels with the car. */
  private static final double TRACKING_VIEW = 0.88;

  /** A fixed camera zooms so that its view is this high where the car is. */
  private static final double ZOOMED_METRES = 10;

  /** Radians. In a narrower view the scenery's pictures would look blurred. */
  private static final double NARROWEST_VIEW = 0.34;

  private static final double WIDEST_VIEW = 0.85;

  private final Scene scene;
  private final Road road;
  private final Camera camera;
  private final RoadWalker walker;

  /** Where the car is, in metres. */
  private double distance, offset;

  TvCamera(Scene scene, Camera camera) {
    this.scene = scene;
    this.camera = camera;
    road = scene.road();
    walker = new RoadWalker(road);
  }

  /** Takes in where the car is, and says whether it can be filmed there. */
  boolean find(double along, double aside) {
    distance = along;
    offset = aside;
    return Math.abs(aside) < road.edge(along, Side.of(aside)) + MAX_ASTRAY
        && !Forks.isNear(road, along);
  }

  /**
   * Travels with the car and looks back at it, from metres ahead, to its right and above the road.
   */
  void lead(double ahead, double aside, double height) {
    double at = distance + ahead;
    double overRoad = clamp(offset + aside, -road.edge(at, Side.LEFT), road.edge(at, Side.RIGHT));
    place(at, overRoad, height);
    aim(TRACKING_VIEW);
  }

  /** Stands still before the car or behind it, and pans and zooms. */
  void stand(double at, double aside, double height) {
    place(at, aside, height);
    camera.travel(0);
    aim(clamp(ZOOMED_METRES / walker.range(offset), NARROWEST_VIEW, WIDEST_VIEW));
  }

  private void place(double at, double aside, double height) {
    boolean backwards = at > distance;
    double within = Cameras.withinWalls(scene, at, aside);
    camera.distance(at).offset(within).height(height).lean(0);
    camera.backwards(backwards).flipped(backwards);
    walker.startAt(at, within, backwards);
    walker.walkTo(Math.abs(at - distance));
  }

  private void aim(double fieldOfView) {
    double up = camera.exaggeration() * walker.rise() + AIM_HEIGHT - camera.height();
    double slope = up / walker.range(offset) + BELOW_MIDDLE * 2 * Math.tan(fieldOfView / 2);
    camera
        .fieldOfView(fieldOfView)
        .yaw(clamp(walker.bearing(offset), -Cameras.MAX_YAW, Cameras.MAX_YAW))
        .pitch(clamp(Math.atan(slope), -Cameras.MAX_PITCH, Cameras.MAX_PITCH))
        .subject(Math.max(0, Math.abs(camera.distance() - distance) - SimCar.LENGTH / 2), offset);
  }
}
