package dev.switchback.game.view;

import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.road.Road;
import dev.switchback.support.Maths;

/**
 * Walks along a road from a camera, and says where each place lies from there. Backwards it follows
 * the road's mirror image, as the projector does.
 */
final class RoadWalker {
  /** The longest stride, in metres. */
  static final double STRIDE = 4;

  private final Road road;
  private double start;
  private double startHeading;

  /** 1 forwards, or -1 backwards. */
  private double direction;

  private double walked;

  /** Metres from the camera to the centre line here, in the axes of the road at the camera. */
  private double right, forward;

  /** Radians by which the road has turned to the right since the camera. */
  private double turn;

  RoadWalker(Road road) {
    this.road = road;
  }

  /** Starts at a camera's place. */
  void startAt(double distance, double offset, boolean backwards) {
    start = distance;
    startHeading = road.heading(distance);
    direction = backwards ? -1 : 1;
    walked = 0;
    right = -offset;
    forward = 0;
    turn = 0;
  }

  /** Walks on to a distance along the road from the camera. */
  void walkTo(double metres) {
    while (walked < metres) {
      double next = Math.min(metres, walked + STRIDE);
      double stride = next - walked;
      double before = turn;
      walked = next;
      turn = direction * wrapAngle(road.heading(distance()) - startHeading);
      right += stride * Maths.sin((before + turn) / 2);
      forward += stride * Maths.cos((before + turn) / 2);
    }
  }

  /** Where it has reached, in metres along the road. */
  double distance() {
    return start + direction * walked;
  }

  double turn() {
    return turn;
  }

  /** Radians from the road's heading at the camera to an offset here, to the right. */
  double bearing(double offset) {
    return Math.atan2(rightTo(offset), forwardTo(offset));
  }

  /** Metres over the ground from the camera to an offset here. */
  double range(double offset) {
    return Maths.length(rightTo(offset), forwardTo(offset));
  }

  /** Metres by which the road has risen since the camera. */
  double rise() {
    return road.height(distance()) - road.height(start);
  }

  private double rightTo(double offset) {
    return right + offset * Maths.cos(turn);
  }

  private double forwardTo(double offset) {
    return forward - offset * Maths.sin(turn);
  }
}
