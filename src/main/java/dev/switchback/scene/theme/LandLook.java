package dev.switchback.scene.theme;

import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.ThemeData.Pair;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The colours and the buildings of a landform.
 *
 * @param cover the colours of gentle ground
 * @param rock the strata of steep ground, from the road outward
 * @param fields a patchwork that takes the place of the cover further out; may be empty
 * @param water the colour of the sea or river at the bottom, if there is one
 * @param fronts the buildings that line the road; may be empty
 */
public record LandLook(
    Pair cover, List<Integer> rock, List<Pair> fields, int water, List<Front> fronts) {

  /** A picture of a building's front, and what shines from it after dark. */
  public record Face(Sprite picture, @Nullable Sprite lights) {}

  /**
   * A building's front, in two widths. Seen at a grazing angle, the full picture would get a small
   * mipmap level and blur vertically too, so the narrow one is used.
   */
  public record Front(Face full, Face narrow) {
    /** The metres of street that each takes. */
    public static final double WIDTH = 24;

    static Front of(Sprite picture) {
      Sprite lights = picture.lights();
      return new Front(
          new Face(picture, lights),
          new Face(squeezed(picture), lights == null ? null : squeezed(lights)));
    }

    private static Sprite squeezed(Sprite sprite) {
      return Sprite.painted(Strip.narrowWidth(sprite), sprite.height(), sprite::pixels);
    }

    public double height() {
      return WIDTH / full.picture.aspect();
    }
  }
}
