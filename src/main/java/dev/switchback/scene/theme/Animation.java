package dev.switchback.scene.theme;

import dev.switchback.scene.Sprite;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sprite's moving parts and cable, which show only in a scene with land.
 *
 * @param parts drawn in place of the picture, from back to front; with none it is drawn as it is
 * @param cable joins it to the next of its kind
 * @param reach how far beyond its sides a part can go, in heights of the sprite
 */
public record Animation(List<Part> parts, @Nullable Cable cable, double reach) {
  public static final Animation NONE = new Animation(List.of(), null, 0);

  /** A place on a sprite, in shares of its width from the left and of its height from the top. */
  public record Point(double x, double y) {}

  /**
   * The seconds that each kind of motion takes to repeat; 0 for a motion that a part does not have.
   * docs/themes.md explains each.
   */
  public record Periods(
      double turn, double sway, double spin, double flap, double slide, double circle) {}

  /** The corners of the box in which a sliding part shows. */
  public record Window(Point topLeft, Point bottomRight) {}

  /**
   * A picture that is drawn on a sprite.
   *
   * @param at where its middle is
   * @param to where its middle slides to
   * @param size its height, in heights of the sprite
   * @param radius the radius of the circle that it moves round, in the same unit
   */
  public record Part(
      Sprite picture,
      Point at,
      Point to,
      double size,
      Periods periods,
      double radius,
      int copies,
      @Nullable Window window) {}

  /**
   * Cables from one sprite to the next.
   *
   * @param anchors where each is fixed
   * @param sag how far the middle hangs, as a share of the span
   * @param thickness metres
   * @param car what travels along them, hanging by the middle of its top edge
   * @param carHeight metres
   * @param suspends whether they carry a bridge: they then have hangers, and come down to its ends
   */
  public record Cable(
      List<Point> anchors,
      double sag,
      double thickness,
      int colour,
      @Nullable Sprite car,
      double carHeight,
      boolean suspends) {}

  Stream<Sprite> sprites() {
    return Stream.concat(
        parts.stream().map(Part::picture), Stream.ofNullable(cable == null ? null : cable.car()));
  }
}
