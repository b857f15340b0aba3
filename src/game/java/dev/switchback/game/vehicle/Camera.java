package dev.switchback.game.vehicle;

/** Looks at the middle of a vehicle and projects it, in metres at the vehicle's centre. */
final class Camera {
  // All in metres.
  private static final double CAR_DISTANCE = 8;
  private static final double LONG_VEHICLE_DISTANCE = 16;
  private static final double LONGEST_CAR = 6;

  private final double distance;
  private final Vec right;
  private final Vec up;
  private final Vec forward;
  private final Vec eye;
  private final double groundY;

  /** Places the camera. The mirror image of a vehicle is seen with the yaw negated. */
  Camera(VehicleModel model, double yaw, double elevation) {
    distance = model.length() > LONGEST_CAR ? LONG_VEHICLE_DISTANCE : CAR_DISTANCE;
    double sinYaw = StrictMath.sin(yaw);
    double cosYaw = StrictMath.cos(yaw);
    double level = StrictMath.cos(elevation);
    right = new Vec(cosYaw, 0, sinYaw);
    forward = new Vec(-sinYaw * level, -StrictMath.sin(elevation), cosYaw * level);
    up = forward.cross(right);
    eye = new Vec(0, model.height() / 2, 0).minus(forward.times(distance));
    groundY = eye.dot(up) * distance / eye.dot(forward);
  }

  Vec eye() {
    return eye;
  }

  /** Returns x and y in the picture and, as z, the magnification, which grows towards the eye. */
  Vec project(Vec point) {
    Vec ray = point.minus(eye);
    double magnification = distance / ray.dot(forward);
    return new Vec(
        ray.dot(right) * magnification, ray.dot(up) * magnification - groundY, magnification);
  }

  boolean sees(Face face) {
    return eye.minus(face.corners().get(0).position()).dot(face.outward()) > 0;
  }
}
