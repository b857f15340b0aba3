package dev.switchback.game.view;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Scene;
import dev.switchback.sim.Car;
import dev.switchback.sim.Exaggeration;
import dev.switchback.support.Maths;

/**
 * Follows a car. It eases with slope and steering, leans into bends, widens with speed, and shakes
 * on a hit.
 */
public final class ChaseCamera {
  /** From the camera to the car's centre at rest, in metres. */
  public static final double BEHIND = View.CHASE.behind;

  private static final double RESTING_VIEW = Math.toRadians(58),
      VIEW_AT_SPEED = Math.toRadians(10),
      VIEW_IN_BOOST = Math.toRadians(8);

  /** Shares of the road's slope and the car's heading that the camera takes up. */
  private static final double SLOPE_SHARE = 0.55, HEADING_SHARE = 0.4;

  /** The share of both that it takes up on board. */
  private static final double ON_BOARD_SHARE = 0.75;

  /**
   * The rest of the slope would move the car up or down the picture. The camera follows this much
   * of that.
   */
  private static final double RISE_SHARE = 0.55;

  /**
   * It leans by up to this much, and by most of that at the second figure's metres a second
   * squared.
   */
  private static final double LEAN = Math.toRadians(3), CORNERING = 18;

  /** It rises by this share of a jump. */
  private static final double JUMP_SHARE = 0.35;

  /** Less lean than this is dropped, since an upright frame is quicker to draw. */
  private static final double UPRIGHT = 1e-4;

  /** Far enough to show the next valley. */
  private static final double DRAW_DISTANCE = 800;

  public final Camera camera;

  /** Whether to leave out the lean, the widening, the sway and the shake. */
  public boolean steady;

  public View view = View.CHASE;

  private double slope;
  private double lean;
  private double swing;
  private double sway;
  private double widening;
  private double shake;
  private double time;

  public ChaseCamera(Road road) {
    camera = cameraFor(road);
  }

  /** A camera that shows a road's hills and land as the game does. */
  public static Camera cameraFor(Road road) {
    return new Camera().exaggeration(Exaggeration.of(road)).drawDistance(DRAW_DISTANCE);
  }

  /** The pitch with which such a camera takes up its share of the slope before it. */
  public static double pitchFor(Road road, Camera camera) {
    return clamp(SLOPE_SHARE * slopeAt(road, camera, camera.distance() + BEHIND), -0.8, 0.8);
  }

  private static double slopeAt(Road road, Camera camera, double distance) {
    return camera.exaggeration() * (road.height(distance + 14) - road.height(distance - 6)) / 20;
  }

  /** Adds a jolt, for a hit at a closing speed. */
  public void jolt(double impact) {
    shake = Math.min(1, shake + impact / 14);
  }

  /**
   * Moves the camera.
   *
   * @param seconds since the last call; infinity settles it at once
   * @param tallness the view's height over its width
   */
  public void follow(Scene scene, Car car, double between, double seconds, double tallness) {
    Road road = scene.road();
    double distance = car.distanceAt(between);
    double offset = car.offsetAt(between);
    double pace = clamp(car.speed() / 80, 0, 1.2);
    time = Double.isFinite(seconds) ? time + seconds : 0;
    slope = ease(slope, slopeAt(road, camera, distance), 9, seconds);
    double cornering = car.speed() * car.speed() * road.curvature(distance) / CORNERING;
    lean = steady ? 0 : ease(lean, LEAN * cornering / Maths.length(1, cornering), 4, seconds);
    swing = ease(swing, steady ? 0 : HEADING_SHARE * car.headingAt(between), 6, seconds);
    sway = ease(sway, steady ? 0 : 0.55 * car.steering() * pace, 4, seconds);
    widening =
        ease(
            widening,
            steady ? 0 : VIEW_AT_SPEED * pace * pace + (car.isBoosting() ? VIEW_IN_BOOST : 0),
            3,
            seconds);
    shake =
        steady ? 0 : ease(shake, car.isOffRoad() ? 0.25 * Math.min(1, 3 * pace) : 0, 7, seconds);

    double portrait = Math.max(0, tallness - 1) * 0.3;
    if (view.isOnBoard()) {
      ride(scene, car, between, portrait);
    } else {
      trail(scene, distance, offset, JUMP_SHARE * car.flight.liftAt(between), portrait);
    }
    camera
        .lean(Math.abs(lean) < UPRIGHT ? 0 : lean)
        .fieldOfView(RESTING_VIEW + widening)
        .travel(Double.isFinite(seconds) ? car.speed() * seconds : 0);
  }

  private void trail(Scene scene, double distance, double offset, double lift, double portrait) {
    Road road = scene.road();
    // Closing in as the view widens keeps the car nearly the same size while the world stretches.
    double behind = view.behind - 3.2 * widening;
    double along =
        behind
            / Math.max(
                0.4,
                1 - (road.curvature(distance - 2) + road.curvature(distance - 5)) / 2 * offset);
    double at = distance - along;
    double aim = wrapAngle(road.heading(distance - 0.6 * along) - road.heading(at));
    double aside = offset - 0.9 * behind * swing - sway + 0.08 * shake * Maths.sin(61 * time);
    double rise = RISE_SHARE * (1 - SLOPE_SHARE) * slope * behind;
    place(scene, at, aside, clamp(view.height + rise, view.height / 2, 2 * view.height) + lift);
    camera
        .yaw(clamp(aim + swing, -1.2, 1.2))
        .pitch(clamp(view.pitch + SLOPE_SHARE * slope + portrait, -0.8, 0.8));
  }

  /** On board it turns and tilts with the car, or nearly: a drift would show only the verge. */
  private void ride(Scene scene, Car car, double between, double portrait) {
    place(
        scene,
        car.distanceAt(between) - view.behind,
        car.offsetAt(between) + 0.04 * shake * Maths.sin(61 * time),
        view.height + car.flight.liftAt(between));
    camera
        .yaw(clamp(swing * ON_BOARD_SHARE / HEADING_SHARE, -1.2, 1.2))
        .pitch(clamp(view.pitch + ON_BOARD_SHARE * slope + portrait, -0.8, 0.8));
  }

  private void place(Scene scene, double at, double aside, double height) {
    double within =
        clamp(aside, 0.7 - scene.barrier(at, Side.LEFT), scene.barrier(at, Side.RIGHT) - 0.7);
    camera
        .distance(at)
        .offset(clamp(within, -200, 200))
        .height(height + 0.06 * shake * Maths.sin(83 * time));
  }

  private static double ease(double value, double target, double rate, double seconds) {
    return lerp(target, value, 1 / (1 + rate * seconds));
  }
}
