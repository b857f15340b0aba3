package dev.switchback.scene.theme;

import dev.switchback.raster.Pixels;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The look of something that runs along the road unbroken, such as a rail or a roof. Its picture
 * repeats side by side. Seen at a grazing angle that would be shrunk as much in height as in width,
 * and blur, so it is kept in three widths.
 *
 * @param profile one column, for where the repeats are too close to tell apart
 * @param aspect the length of a repeat over the height; 0 for a strip that is only a profile
 * @param margin the share of the full and narrow pictures, at each side, that belongs to a
 *     neighbour
 * @param tint multiplies all of it, and {@code stripe} every other length as well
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
  private static final int SQUEEZE = 4;

  /** A picture is painted in this many parts, with one more from each neighbour. */
  private static final int PARTS = 8;

  /** The columns of which a profile is the mean. */
  private static final int SAMPLES = 64;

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
                Pixels.resized(picture.pixels(SAMPLES, high), SAMPLES, high, wide, high)),
        picture.aspect(),
        1.0 / (PARTS + 2),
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
    return Math.max(2, picture.width() / SQUEEZE);
  }

  /** A sprite's sides are softened, so the seam between two repeats must lie inside it. */
  private static int[] withMargins(Sprite picture, int width, int height) {
    int part = (width + PARTS + 1) / (PARTS + 2);
    int own = PARTS * part;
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
