package dev.switchback.scene.theme;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.raster.Pixels;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The sprites that every theme shares, most of them painted by a formula. */
public final class PlainSprites {
  /** The light that a lamp throws on the ground. */
  public static final Sprite POOL = Sprite.decode("pool", Assets.bytes("assets/kit/pool.svg"), 96);

  /** A white disc with a soft edge: stars, flakes and, stretched, rain. */
  public static final Sprite DOT = round(16, radius -> smoothstep(1, 0.45, radius));

  public static final Sprite DISC = round(96, radius -> smoothstep(1, 0.975, radius));

  /** Light that fades away from its centre. */
  public static final Sprite GLOW =
      round(256, radius -> smoothstep(1, 0.2, radius) / (1 + 5 * radius * radius));

  /** White that is clear at the top, and more opaque further down. */
  public static final Sprite MIST =
      Sprite.painted(
          1,
          64,
          (width, height) ->
              IntStream.range(0, width * height)
                  .map(i -> i / width)
                  .map(
                      row -> Colours.scale(Colours.WHITE, smoothstep(0, 1.3, (row + 0.5) / height)))
                  .toArray());

  public static final Sprite FLAT =
      Sprite.exact(1, 1, (width, height) -> new int[] {Colours.WHITE});

  /** The cross-section of a cable, from its lit top to its shaded underside. */
  public static final Sprite CORD =
      profile("80ffffff 12, ffffffff 55, ffb8b8c8 88, 80b8b8c8 100", 16);

  /** One row of the start line's chequers. */
  public static final Sprite CHEQUERS = Sprite.painted(1024, 1, PlainSprites::chequers);

  public static final List<Sprite> ALL = List.of(POOL, DOT, DISC, GLOW, MIST, FLAT, CORD, CHEQUERS);

  private PlainSprites() {}

  /**
   * A wall's cross-section from the top down: each ARGB colour, then the percentage at which it
   * ends.
   */
  static Sprite profile(String bands) {
    return profile(bands, 512);
  }

  private static Sprite profile(String bands, int pixelsHigh) {
    int[] rows = new int[100];
    int row = 0;
    for (String band : bands.split(", ", -1)) {
      String[] words = band.split(" ", -1);
      int end = Integer.parseInt(words[1]);
      Arrays.fill(rows, row, end, Colours.premultiply(Integer.parseUnsignedInt(words[0], 16)));
      row = end;
    }
    return Sprite.painted(
        1,
        pixelsHigh,
        (width, height) -> Pixels.resized(rows, 1, rows.length, width, height).clone());
  }

  private static int[] chequers(int width, int height) {
    int[] squares = new int[12];
    Arrays.setAll(squares, i -> i % 2 == 0 ? 0xfff4f4f4 : 0xff1a1c28);
    return Pixels.resized(squares, squares.length, 1, width, height);
  }

  /**
   * A white sprite whose opacity depends on the distance from its centre, which is 1 at its sides.
   */
  private static Sprite round(int side, DoubleUnaryOperator opacity) {
    return Sprite.painted(
        side,
        side,
        (width, height) -> {
          int[] pixels = new int[width * height];
          for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
              pixels[y * width + x] =
                  Colours.scale(
                      Colours.WHITE,
                      opacity.applyAsDouble(
                          Maths.length((2 * x + 1.0) / width - 1, (2 * y + 1.0) / height - 1)));
            }
          }
          return pixels;
        });
  }
}
