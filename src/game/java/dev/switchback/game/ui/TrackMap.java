package dev.switchback.game.ui;

import static dev.switchback.support.Maths.clamp;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.road.Track;
import dev.switchback.road.shape.Extent;
import dev.switchback.scene.Sprite;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A track's outline as a square sprite, north up, and where any distance along it falls in that
 * square.
 */
public final class TrackMap {
  private static final int POINTS = 500;
  private static final double MARGIN = 0.06;

  public final Sprite sprite;

  private final byte[] drawing;
  private final Track track;
  private final Extent extent;
  private final double scale;

  public TrackMap(Track track) {
    this.track = track;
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
    drawing = svg.getBytes(UTF_8);
    sprite = sized(256);
  }

  /** A new sprite of it, for showing at about so many pixels across in a 720p window. */
  public Sprite sized(int side) {
    return Sprite.decode("map", drawing, side);
  }

  private String point(double distance) {
    return Math.round(across(distance) * 1000) + " " + Math.round(down(distance) * 1000);
  }

  /** From 0 at the sprite's left to 1 at its right. */
  public double across(double distance) {
    return clamp(0.5 + (track.x(distance) - extent.middleX()) * scale, 0, 1);
  }

  /** From 0 at the sprite's top to 1 at its bottom. */
  public double down(double distance) {
    return clamp(0.5 - (track.y(distance) - extent.middleY()) * scale, 0, 1);
  }
}
