package dev.switchback.vehicle;

import dev.switchback.scene.Sprite;
import dev.switchback.support.Maths;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * One vehicle from one angle, as sprites that are painted when first drawn. The picture is in
 * perspective, and its lengths are at the scale of the vehicle's nearer end.
 */
public final class VehiclePicture {
  /** The share of the full detail for lamps, and for a car's stripes and its body in the air. */
  private static final double SOFT_DETAIL_SHARE = 0.55;

  /** The share of the full detail for indicators and the shadow. */
  private static final double SOFTEST_DETAIL_SHARE = 0.25;

  /** An axle is taken to lie this share of the way from a vehicle's centre to its end. */
  private static final double AXLE = 0.66;

  /** Stands for a layer that a picture lacks. */
  public static final Sprite BLANK = Sprite.exact(1, 1, (width, height) -> new int[width * height]);

  /** The body and its shadow, in greys to be tinted. */
  public final Sprite paint;

  /** The stripes, in greys to be tinted. */
  public final Sprite stripes;

  /** All that keeps its own colour. */
  public final Sprite trim;

  public final Sprite tailLights, leftSignal, rightSignal;

  /** The two parts of {@link #paint}, for a car in the air. */
  public final Sprite body, shadow;

  /** Metres from the vehicle's centre right to the picture's middle. */
  public final double middle;

  /** Metres from the ground under the vehicle's centre up to the picture's bottom edge. */
  public final double foot;

  /** The picture's height in metres. */
  public final double height;

  /** Metres from the middle of the vehicle's nearer end right to the picture's middle. */
  public final double shift;

  /** Metres that the vehicle's far end reaches aside from the middle of its nearer end. */
  public final double reach;

  /** Whether the nose is the nearer end. */
  public final boolean front;

  private final Sprite marker = Sprite.exact(1, 1, this::markPreloaded);
  private volatile boolean preloaded;

  /** Where its nearer tyre meets the road, in metres right of its middle and above its foot. */
  public final double tyreX, tyreY;

  /** Whether it is a host's own sprite, which has no shadow and no layers but its lights. */
  public final boolean plain;

  /** Makes one from a host's sprite, which is as high as the vehicle and centred on it. */
  public VehiclePicture(VehicleSize size, double yaw, Sprite sprite) {
    paint = body = sprite;
    stripes = trim = leftSignal = rightSignal = shadow = BLANK;
    tailLights = Objects.requireNonNullElse(sprite.lights(), BLANK);
    height = size.height();
    middle = foot = shift = tyreX = tyreY = 0;
    reach = height * sprite.aspect() / 2;
    front = yaw > Math.PI / 2;
    plain = true;
  }

  /**
   * The phase and the angles are those of a {@link VehicleView}, and the detail is for a 720p view.
   */
  public VehiclePicture(
      VehicleGeometry bodywork, int phase, double yaw, double elevation, double pixelsPerMetre) {
    VehicleView view = new VehicleView(bodywork, phase, yaw, elevation);
    VehicleSize model = bodywork.size();
    plain = false;
    paint = sprite(view, VehicleView.Layer.PAINT, pixelsPerMetre);
    stripes =
        sprite(
            view,
            VehicleView.Layer.STRIPES,
            pixelsPerMetre * (model.isTwoWheeler() ? 1 : SOFT_DETAIL_SHARE));
    trim = sprite(view, VehicleView.Layer.TRIM, pixelsPerMetre);
    tailLights = sprite(view, VehicleView.Layer.TAIL_LIGHTS, pixelsPerMetre * SOFT_DETAIL_SHARE);
    leftSignal = sprite(view, VehicleView.Layer.SIGNAL_LEFT, pixelsPerMetre * SOFTEST_DETAIL_SHARE);
    rightSignal =
        sprite(view, VehicleView.Layer.SIGNAL_RIGHT, pixelsPerMetre * SOFTEST_DETAIL_SHARE);
    body =
        sprite(
            view,
            VehicleView.Layer.BODY,
            pixelsPerMetre * (model.isTwoWheeler() ? 1 : SOFT_DETAIL_SHARE));
    shadow = sprite(view, VehicleView.Layer.SHADOW, pixelsPerMetre * SOFTEST_DETAIL_SHARE);
    // The picture is in perspective, so its nearer end is larger than its centre.
    double eye = Viewpoint.distanceFrom(model);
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
    double sin = Maths.sin(yaw);
    double cos = Math.abs(Maths.cos(yaw));
    double side = model.width() / 2;
    double farCorner = (half * sin + side * cos) * eye / (eye + half * cos - side * sin);
    reach = (farCorner + half * sin * eye / (eye - half * cos)) / tailScale;
    double axle = AXLE * half;
    double tyreScale = eye / (eye - axle * cos) / tailScale;
    tyreX = (front ? axle : -axle) * sin * tyreScale - middle;
    tyreY = -axle * cos * Maths.sin(elevation) * tyreScale - foot;
  }

  /** Metres from the eye to the nearer end of a model, in a picture of it from straight behind. */
  public static double depthOf(VehicleSize model) {
    return Viewpoint.distanceFrom(model) - model.length() / 2;
  }

  /**
   * Lists some of its layers and its tail lights for preloading. Last comes a marker of one pixel.
   * No frame draws that, so its being painted shows that the preloading has got this far.
   */
  public Stream<Sprite> listed(Stream<Sprite> others) {
    return Stream.concat(others, Stream.of(tailLights, plain ? BLANK : marker));
  }

  private int[] markPreloaded(int width, int height) {
    preloaded = true;
    return new int[width * height];
  }

  public boolean isPreloaded() {
    return preloaded;
  }

  private static Sprite sprite(VehicleView view, VehicleView.Layer layer, double pixelsPerMetre) {
    return Sprite.painted(
        (int) Math.max(1, Math.round((view.right() - view.left()) * pixelsPerMetre)),
        (int) Math.max(1, Math.round((view.top() - view.bottom()) * pixelsPerMetre)),
        (width, height) -> view.paint(layer, width, height));
  }
}
