package dev.switchback.projection;

/**
 * One place, both on the road and in a frame. A {@link Projector} fills it in, so that asking
 * allocates nothing.
 *
 * @since 1.0.0
 */
public final class Location {
  double distance;
  double offset;
  double x;
  double y;
  double scale;

  /** Makes a location for a projector to fill in. */
  public Location() {}

  /** Metres along the road. */
  public double distance() {
    return distance;
  }

  /** Metres right of the centre line. */
  public double offset() {
    return offset;
  }

  /** Pixels from the frame's left edge. */
  public double x() {
    return x;
  }

  /** Pixels from the frame's top edge. */
  public double y() {
    return y;
  }

  /** The pixels that a metre covers there; rows, if pixels are not square. */
  public double scale() {
    return scale;
  }

  void set(double along, double across, double column, double row, double pixelsPerMetre) {
    distance = along;
    offset = across;
    x = column;
    y = row;
    scale = pixelsPerMetre;
  }
}
