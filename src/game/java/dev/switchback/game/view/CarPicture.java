package dev.switchback.game.view;

import dev.switchback.game.vehicle.VehicleModel;
import dev.switchback.game.vehicle.VehicleView;
import dev.switchback.scene.Sprite;
import dev.switchback.sim.CarType;
import dev.switchback.support.Maths;

/** One vehicle from one angle, as sprites that are painted when first drawn. */
public final class CarPicture {
  /** The body and its stripes, in greys to be tinted, and all that keeps its own colour. */
  public final Sprite paint, stripes, trim;

  final Sprite tailLights, leftSignal, rightSignal;

  /** The two parts of {@link #paint}, for a car in the air. */
  final Sprite body, shadow;

  /**
   * Where its middle and its foot lie from the ground under the car's centre, on the same scale.
   */
  final double middle, foot;

  /**
   * The picture's height, and how far its middle lies right of its nearer end's, in metres there.
   */
  final double height, shift;

  /** Whether the nose is the nearer end. */
  final boolean front;

  CarPicture(VehicleModel model, double yaw, double elevation, double pixelsPerMetre) {
    VehicleView view = new VehicleView(model, yaw, elevation);
    paint = sprite(view, VehicleView.Layer.PAINT, pixelsPerMetre);
    stripes = sprite(view, VehicleView.Layer.STRIPES, pixelsPerMetre * 0.55);
    trim = sprite(view, VehicleView.Layer.TRIM, pixelsPerMetre);
    tailLights = sprite(view, VehicleView.Layer.TAIL_LIGHTS, pixelsPerMetre * 0.55);
    leftSignal = sprite(view, VehicleView.Layer.SIGNAL_LEFT, pixelsPerMetre * 0.25);
    rightSignal = sprite(view, VehicleView.Layer.SIGNAL_RIGHT, pixelsPerMetre * 0.25);
    body = sprite(view, VehicleView.Layer.BODY, pixelsPerMetre * 0.55);
    shadow = sprite(view, VehicleView.Layer.SHADOW, pixelsPerMetre * 0.25);
    // The picture is in perspective, so its nearer end is larger than its centre.
    double eye = model.length() > 6 ? 16 : 8;
    double half = model.length() / 2;
    double tailScale = eye / (eye - half);
    height = (view.top() - view.bottom()) / tailScale;
    front = yaw > Math.PI / 2;
    double toTail = front ? -half : half;
    middle = (view.left() + view.right()) / 2 / tailScale;
    foot = view.bottom() / tailScale;
    shift =
        ((view.left() + view.right()) / 2
                + toTail * Maths.sin(yaw) * eye / (eye - toTail * Maths.cos(yaw)))
            / tailScale;
  }

  /** A car for the garage: large from the front, or smaller from behind. */
  public static CarPicture closeUp(CarType type, boolean front) {
    return new CarPicture(
        VehicleModel.valueOf(type.name()),
        Math.toRadians(front ? 138 : 42),
        0.17,
        front ? 135 : 70);
  }

  private static Sprite sprite(VehicleView view, VehicleView.Layer layer, double pixelsPerMetre) {
    return Sprite.painted(
        (int) Math.round((view.right() - view.left()) * pixelsPerMetre),
        (int) Math.round((view.top() - view.bottom()) * pixelsPerMetre),
        (width, height) -> view.paint(layer, width, height));
  }
}
