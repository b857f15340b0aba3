package dev.switchback.kit;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.view.LineOfSight;
import dev.switchback.scene.Camera;
import dev.switchback.vehicle.VehiclePicture;

/**
 * A vehicle that is passing the camera. Its picture was painted from further off, so if it stood at
 * its near end, its far end would be too large and would reach over the next lane. It is placed by
 * its far end instead, and fades if it would hide what the camera watches.
 */
final class Passing {
  /** The far end may be drawn this many times too large before the picture is held back. */
  private static final double MAX_FAR_END_SCALE = 1.35;

  /** Metres. The picture comes no nearer than this, and slides out of the view sideways. */
  private static final double MIN_DEPTH = 2.5;

  /** Metres from the camera to the vehicle's side, within which it is in line with the camera. */
  private static final double IN_LINE = 0.3;

  /** Metres from the camera to the vehicle's side, beyond which it passes beside the camera. */
  private static final double BESIDE = 1;

  /** Metres from the camera at which a vehicle has faded out. */
  private static final double GONE = 1;

  /** A vehicle in line with the camera starts to fade when its near end is this many metres off. */
  private static final double FADES_IN_LINE = 4;

  /** A vehicle beside the camera starts to fade when its far end is this many metres off. */
  private static final double FADES_BESIDE = 1.8;

  /** A vehicle starts to fade once it covers this many metres of the subject. */
  private static final double GRAZING = 0.15;

  /** A vehicle has faded as far as it will once it covers this many metres of the subject. */
  private static final double HIDING = 0.7;

  private final Vehicle vehicle;

  /** Metres along the road from the camera to its two ends. */
  private double near, far;

  /** Metres from the camera's line along the road to its near end, to the right. */
  private double nearAside;

  /** Metres right of the camera to its far end, counting the road's bend. */
  private double farX;

  private double curvature;

  /** From 0 in line with the camera, to 1 beside it. */
  private double beside;

  Passing(Vehicle vehicle) {
    this.vehicle = vehicle;
  }

  /**
   * Takes in where the vehicle is.
   *
   * @param ahead metres along the road from the camera to its centre
   * @param skew metres by which its far end lies right of its centre
   * @param bend the road's curvature, in radians a metre to the right
   * @param spinning whether it is spinning, so that neither end stays the far one
   */
  void measure(Camera camera, double ahead, double skew, double bend, boolean spinning) {
    double aside = vehicle.offset - camera.offset();
    near = ahead - vehicle.model.length() / 2;
    far = ahead + vehicle.model.length() / 2;
    curvature = bend;
    nearAside = aside - skew;
    farX = aside + skew + bendOffset(far);
    beside =
        spinning ? 0 : smoothstep(IN_LINE, BESIDE, Math.abs(aside) - vehicle.model.width() / 2);
  }

  /**
   * The metres by which the road has bent to the right, at {@code ahead} metres from the camera.
   */
  private double bendOffset(double ahead) {
    return curvature * ahead * ahead / 2;
  }

  /** The depth of the near end at which its picture would show the far end at its true size. */
  private double depthForFarEnd() {
    double painted = vehicle.model.paintedDepth();
    return far * painted / (painted + vehicle.model.length());
  }

  /** The metres ahead at which the picture stands. */
  private double depth() {
    return Math.max(Math.max(near, depthForFarEnd() / MAX_FAR_END_SCALE), MIN_DEPTH);
  }

  /** The metres ahead from which to judge its bearing, so that its side is not drawn too long. */
  double apparentAhead() {
    double half = vehicle.model.length() / 2;
    double painted = vehicle.model.paintedDepth();
    return Math.max(near + half, far * (painted + half) / (painted + 2 * half));
  }

  /** The metres by which its picture is held back from its near end. */
  double setBack() {
    return beside * (depth() - near);
  }

  /** The metres by which its picture is moved right, so that its far end shows where it is. */
  double shift(VehiclePicture picture, boolean turnedRight) {
    double painted = vehicle.model.paintedDepth();
    double side = Math.signum(farX);
    double innerCorner = (Math.abs(farX) - vehicle.model.width() / 2) * (near + setBack()) / far;
    double wanted = innerCorner + (turnedRight == (side < 0) ? picture.reach : 0);
    double share = beside * smoothstep(painted, painted / 2, near);
    return share * side * Math.max(0, wanted - side * standingX());
  }

  /** Metres right of the camera at which the middle of its near end would be drawn, unshifted. */
  private double standingX() {
    return nearAside + bendOffset(near + setBack());
  }

  /** Its opacity as it leaves the view, from 0 to 1. */
  double presence() {
    return lerp(smoothstep(GONE, FADES_IN_LINE, near), smoothstep(GONE, FADES_BESIDE, far), beside);
  }

  /** The share of its opacity that the picture keeps, so as not to hide the camera's subject. */
  double clearance(Camera camera, VehiclePicture picture, double height, boolean turnedRight) {
    double subject = camera.subjectAhead();
    double depth = near + setBack();
    if (depth >= subject) {
      return 1;
    }
    // The picture spans from the outer side of its near end to the inner side of its far end.
    double half = vehicle.model.width() / 2;
    double middle =
        standingX()
            + shift(picture, turnedRight)
            + (turnedRight ? 1 : -1) * (picture.reach - half) / 2;
    double subjectX = camera.subjectOffset() - camera.offset() + bendOffset(subject);
    double share = depth / subject;
    double gap = LineOfSight.gap(middle, picture.reach + half, share, subjectX) / share;
    double above = vehicle.lift + height - camera.height() * (1 - share);
    double hiding = smoothstep(GRAZING, HIDING, -gap) * smoothstep(GRAZING, HIDING, above / share);
    return LineOfSight.opacity(hiding, depth, subject);
  }
}
