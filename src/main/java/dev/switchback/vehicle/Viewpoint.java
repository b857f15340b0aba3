package dev.switchback.vehicle;

import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Looks at the middle of a vehicle and projects it, in metres at the vehicle's centre. */
final class Viewpoint {
  // All in metres.
  private static final double CAR_DISTANCE = 8;
  private static final double LONG_VEHICLE_DISTANCE = 16;
  private static final double LONGEST_CAR = 6;

  private final double distance;

  /** From model space to the eye's: x to its right, y up, z away from it. */
  private final Matrix4x3dc view;

  private final Vector3dc eye;
  private final double groundY;

  /** Places the eye. The mirror image of a vehicle is seen with the yaw negated. */
  Viewpoint(VehicleSize model, double yaw, double elevation) {
    distance = distanceFrom(model);
    view =
        new Matrix4x3d()
            .translation(0, 0, distance)
            .rotateX(-elevation)
            .rotateY(yaw)
            .translate(0, -model.height() / 2, 0);
    eye = view.origin(new Vector3d());
    Vector3d ground = view.getTranslation(new Vector3d());
    groundY = ground.y * distance / ground.z;
  }

  /** Metres from the eye to a vehicle's centre. */
  static double distanceFrom(VehicleSize model) {
    return model.length() > LONGEST_CAR ? LONG_VEHICLE_DISTANCE : CAR_DISTANCE;
  }

  Vector3dc eye() {
    return eye;
  }

  /** The level direction from the vehicle to the eye, which has one even from straight above. */
  Vector3d bearing() {
    return new Vector3d(Directions.UP).cross(view.normalizedPositiveX(new Vector3d()));
  }

  /** Gives x and y in the picture and, as z, the magnification, which grows towards the eye. */
  Vector3d project(Vector3dc point, Vector3d dest) {
    view.transformPosition(point, dest);
    double magnification = distance / dest.z;
    return dest.set(dest.x * magnification, dest.y * magnification - groundY, magnification);
  }

  boolean sees(Face face) {
    return eye.dot(face.outward()) > face.corners().get(0).position().dot(face.outward());
  }
}
