package dev.switchback.kit;

import static dev.switchback.support.Maths.clamp;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.switchback.projection.Frame;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Extent;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Check;
import dev.switchback.support.Colours;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small map of a track, north up, with a mark at its start and a dot wherever you ask for one. It
 * is immutable, and drawing it allocates nothing.
 *
 * @since 1.2.0
 */
public final class TrackMap {
  private static final int POINTS = 500;

  /** The share of the square that is left clear at each side. */
  private static final double MARGIN = 0.06;

  /** Pixels across, in a 720p view, of the picture for a corner of the screen. */
  private static final int SMALL_SIDE = 256;

  /** Pixels across, in a 720p view, of the picture for a large panel. */
  private static final int LARGE_SIDE = 400;

  /** The small picture serves up to this share of a frame's height. */
  private static final double SMALL_SHARE = 0.36;

  private static final Sprite DOT =
      Sprite.decode(
          "dot",
          "<svg viewBox='0 0 20 20'><circle cx='10' cy='10' r='8.4' fill='#fff' stroke='#0d1233' stroke-width='3'/></svg>"
              .getBytes(UTF_8),
          24);

  private final Sprite small;
  private final Sprite large;
  private final Track track;
  private final Extent extent;
  private final double scale;

  /** Makes the map of a lap or of an open road. */
  public TrackMap(Track track) {
    this.track = requireNonNull(track, "track");
    extent = Extent.of(track);
    scale = (1 - 2 * MARGIN) / Math.max(extent.width(), extent.height());
    String path =
        IntStream.rangeClosed(0, POINTS)
            .mapToObj(i -> point(track.length() * i / POINTS))
            .collect(Collectors.joining("L", "M", track.closed() ? "Z" : ""));
    String svg =
        "<svg viewBox='0 0 1000 1000'><g fill='none' stroke-linejoin='round' stroke-linecap='round'>"
            + "<path d='"
            + path
            + "' stroke='#0d1233' stroke-width='52'/><path d='"
            + path
            + "' stroke='#ffffff' stroke-width='22'/>"
            + "<path d='M-38 0H38' stroke='#ff3d7f' stroke-width='24' transform='translate("
            + point(0)
            + ") rotate("
            + Math.round(Math.toDegrees(track.heading(0)))
            + ")'/></g></svg>";
    small = Sprite.decode("map", svg.getBytes(UTF_8), SMALL_SIDE);
    large = Sprite.decode("map", svg.getBytes(UTF_8), LARGE_SIDE);
  }

  /**
   * Lays it over all that is in a frame so far, in a square {@code size} pixels high.
   *
   * @param colour RGB or ARGB, which multiplies the white line; an alpha of 0 counts as opaque
   * @throws dev.switchback.BadInputException if a figure is not finite
   */
  public void draw(Frame frame, double left, double top, double size, int colour) {
    Sprite sprite = size > SMALL_SHARE * frame.height() ? large : small;
    frame
        .quads()
        .add(
            sprite,
            left,
            top,
            left + size / frame.pixelAspect(),
            top + size,
            Colours.opaqueIfUnset(colour));
  }

  /**
   * Lays a dot on the map that was drawn in the same square.
   *
   * @param distance metres along the track
   * @param diameter pixels; a tenth of {@code size} suits a player
   * @param colour RGB or ARGB; an alpha of 0 counts as opaque
   * @throws dev.switchback.BadInputException if a figure is not finite
   */
  public void dot(
      Frame frame,
      double left,
      double top,
      double size,
      double distance,
      double diameter,
      int colour) {
    Check.finite("a dot's distance", distance);
    double x = left + (size * across(distance) - diameter / 2) / frame.pixelAspect();
    double y = top + size * down(distance) - diameter / 2;
    frame
        .quads()
        .add(
            DOT,
            x,
            y,
            x + diameter / frame.pixelAspect(),
            y + diameter,
            Colours.opaqueIfUnset(colour));
  }

  private String point(double distance) {
    return Math.round(across(distance) * 1000) + " " + Math.round(down(distance) * 1000);
  }

  /** From 0 at the sprite's left to 1 at its right. */
  private double across(double distance) {
    return clamp(0.5 + (track.x(distance) - extent.middleX()) * scale, 0, 1);
  }

  /** From 0 at the sprite's top to 1 at its bottom. */
  private double down(double distance) {
    return clamp(0.5 - (track.y(distance) - extent.middleY()) * scale, 0, 1);
  }
}
