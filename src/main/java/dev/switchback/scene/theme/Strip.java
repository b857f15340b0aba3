package dev.switchback.scene.theme;

import dev.switchback.raster.Pixels;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The look of something that runs along the road unbroken, such as a rail or a roof. Its picture
 * repeats side by side. At a grazing angle, a small mipmap level would blur it vertically too, so
 * the picture is kept in three widths.
 *
 * @param profile one column, for where the repeats are too close to tell apart
 * @param aspect the length of a repeat over the height; 0 for a strip that is only a profile
 * @param margin the share of the full and narrow pictures, at each side, that repeats the
 *     neighbouring copy
 * @param tint the colour that multiplies all of it
 * @param stripe the colour that also multiplies every other length
 * @param lights what shines from it after dark
 */
public record Strip(
    Sprite full,
    Sprite narrow,
    Sprite profile,
    double aspect,
    double margin,
    double height,
    int tint,
    int stripe,
    @Nullable Strip lights) {
  /** The full picture's width over the narrow one's. */
  private static final int NARROWING = 4;

  /** A margin is as wide as the picture divided by this. */
  private static final int MARGIN_DIVISOR = 8;

  /** The columns of which a profile is the mean. */
  private static final int PROFILE_SAMPLES = 64;

  static Strip plain(Sprite profile, double height, int tint, int stripe) {
    return new Strip(profile, profile, profile, 0, 0, height, tint, stripe, null);
  }

  /** A strip of a picture. Pixel art is kept as it is, so that it gains no colours. */
  public static Strip of(Sprite picture, double height) {
    if (!picture.scalable()) {
      return new Strip(
          picture,
          picture,
          picture,
          picture.aspect(),
          0,
          height,
          Colours.WHITE,
          Colours.WHITE,
          null);
    }
    Sprite lights = picture.lights();
    Sprite.Painter tiled = (wide, high) -> withMargins(picture, wide, high);
    return new Strip(
        Sprite.painted(picture.width(), picture.height(), tiled),
        Sprite.painted(narrowWidth(picture), picture.height(), tiled),
        Sprite.painted(
            1,
            picture.height(),
            (wide, high) ->
                Pixels.resized(
                    picture.pixels(PROFILE_SAMPLES, high), PROFILE_SAMPLES, high, wide, high)),
        picture.aspect(),
        1.0 / (MARGIN_DIVISOR + 2),
        height,
        Colours.WHITE,
        Colours.WHITE,
        lights == null ? null : of(lights, height));
  }

  /** Every sprite that it can show. */
  Stream<Sprite> sprites() {
    Stream<Sprite> own = Stream.of(full, narrow, profile);
    return lights == null ? own : Stream.concat(own, lights.sprites());
  }

  /** The pixels across a picture's narrow copy. */
  static int narrowWidth(Sprite picture) {
    return Math.max(2, picture.width() / NARROWING);
  }

  /**
   * Paints a picture with a margin of its neighbouring repeats. A sprite's edges are anti-aliased,
   * so the seam between two repeats must lie inside the sprite.
   */
  private static int[] withMargins(Sprite picture, int width, int height) {
    int part = (width + MARGIN_DIVISOR + 1) / (MARGIN_DIVISOR + 2);
    int own = MARGIN_DIVISOR * part;
    int whole = own + 2 * part;
    int[] pixels = picture.pixels(own, height);
    int[] tiled = new int[whole * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < whole; x++) {
        tiled[y * whole + x] = pixels[y * own + (x + own - part) % own];
      }
    }
    return Pixels.resized(tiled, whole, height, width, height);
  }
}
