package dev.switchback.vehicle;

import dev.switchback.support.PaintCache;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A vehicle seen from one direction, ready to be painted as a sprite of any size.
 *
 * <p>Lengths are metres at the vehicle's centre, measured from the point on the road under it, with
 * y up. Making a view costs almost nothing: its bounds, and its model's mesh, are worked out on
 * first use. A view may be shared between threads, and always paints the same pixels.
 */
public final class VehicleView {
  /** The pictures that make up a vehicle, in the order in which they are drawn over each other. */
  public enum Layer {
    /** The silhouette and its shadow, with the bodywork in greys to multiply by a colour. */
    PAINT,
    /** The parts of the bodywork that take a livery's second colour. Traffic has none. */
    STRIPES,
    /** All that keeps its own colour, and the reflections on the bodywork. */
    TRIM,
    /** The rear lights and the headlights, lit. */
    TAIL_LIGHTS,
    /** The indicators on the driver's left, lit. */
    SIGNAL_LEFT,
    /** The indicators on the driver's right, lit. */
    SIGNAL_RIGHT,
    /** {@link #PAINT} with no shadow, for a vehicle that has left the ground. */
    BODY,
    /** The shadow alone, the part under the vehicle too. */
    SHADOW
  }

  private static final int MAX_SIDE_PIXELS = 8192;

  private final VehicleGeometry model;
  private final int phase;
  private final double yaw;
  private final double elevation;

  // Threads that race to fill this in find equal values, so no lock is needed.
  private volatile Optional<PictureBounds> knownBounds = Optional.empty();

  /**
   * Makes a view.
   *
   * @param model the vehicle
   * @param phase which of its phases its right half is in; the left is half a cycle on
   * @param yaw radians from 0, the rear, to pi, the front; the nose turns to the viewer's right
   * @param elevation radians by which the viewer looks down, from 0 to pi/2
   * @throws IllegalArgumentException if an angle is out of range
   */
  public VehicleView(VehicleGeometry model, int phase, double yaw, double elevation) {
    requireAngle("yaw", yaw, Math.PI);
    requireAngle("elevation", elevation, Math.PI / 2);
    this.model = model;
    this.phase = phase;
    this.yaw = yaw;
    this.elevation = elevation;
  }

  /** Returns the left edge of the picture, in metres; it is negative. */
  public double left() {
    return bounds().left();
  }

  /** Returns the right edge of the picture, in metres. */
  public double right() {
    return bounds().right();
  }

  /** Returns the bottom edge of the picture, in metres; it is negative. */
  public double bottom() {
    return bounds().bottom();
  }

  /** Returns the top edge of the picture, in metres. */
  public double top() {
    return bounds().top();
  }

  /**
   * Paints one layer so that it covers exactly the bounds of this view.
   *
   * @param layer the layer to paint
   * @param width pixels across, from 1 to 8192
   * @param height pixels down, from 1 to 8192
   * @return premultiplied ARGB pixels, in rows from the top
   * @throws IllegalArgumentException if a size is out of range
   */
  public int[] paint(Layer layer, int width, int height) {
    requireSize("width", width);
    requireSize("height", height);
    return fetch(layer + "-" + width + "x" + height, () -> rasterise(layer, width, height));
  }

  private int[] fetch(String variant, Supplier<int[]> work) {
    return PaintCache.INSTALLED.fetch(
        model.key + " " + phase + " " + yaw + " " + elevation, variant, work);
  }

  private int[] rasterise(Layer layer, int width, int height) {
    Mesh rightHalf = model.mesh(phase);
    Mesh leftHalf = model.mesh(phase + model.phases() / 2);
    PictureBounds bounds = bounds();
    SampleGrid samples = new SampleGrid(width, height);
    var right =
        new HalfPainter(samples, bounds, new Viewpoint(model.size(), yaw, elevation), layer, false);
    var left =
        new HalfPainter(samples, bounds, new Viewpoint(model.size(), -yaw, elevation), layer, true);
    right.paintSolids(rightHalf);
    left.paintSolids(leftHalf);
    if (layer != Layer.SHADOW) {
      right.paintDecals(rightHalf);
      left.paintDecals(leftHalf);
    }
    int[] pixels = samples.pixels();
    if (layer == Layer.TAIL_LIGHTS || layer == Layer.SIGNAL_LEFT || layer == Layer.SIGNAL_RIGHT) {
      Bloom.add(pixels, width, height, bounds);
    }
    return pixels;
  }

  private PictureBounds bounds() {
    if (knownBounds.isEmpty()) {
      knownBounds = Optional.of(PictureBounds.unpack(fetch("bounds", this::measure)));
    }
    return knownBounds.orElseThrow();
  }

  private int[] measure() {
    return PictureBounds.of(model, new Viewpoint(model.size(), yaw, elevation)).pack();
  }

  private static void requireAngle(String name, double angle, double most) {
    if (!(angle >= 0 && angle <= most)) {
      throw new IllegalArgumentException(
          name + " is " + angle + " rad; it must be from 0 to " + most);
    }
  }

  private static void requireSize(String name, int pixels) {
    if (pixels < 1 || pixels > MAX_SIDE_PIXELS) {
      throw new IllegalArgumentException(
          name + " is " + pixels + " pixels; it must be from 1 to " + MAX_SIDE_PIXELS);
    }
  }
}
