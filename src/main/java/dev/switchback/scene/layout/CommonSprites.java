package dev.switchback.scene.layout;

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
import java.util.stream.Stream;

/** The sprites that every theme shares: road furniture, the sky's, and the profiles of walls. */
public final class CommonSprites {
  static final Sprite CHEVRON = svg("chevron", 256);
  static final Sprite BEND = svg("bend", 320);
  static final Sprite HAIRPIN = svg("hairpin", 320);
  static final Sprite TWO_WAY = svg("two-way", 320);
  static final Sprite HATCHING = svg("hatching", 256);
  static final Sprite KEEP_RIGHT = svg("keep-right", 256);
  static final Sprite POST = svg("post", 128);
  static final Sprite START = svg("start", 900);
  static final Sprite CHECKPOINT = svg("checkpoint", 900);
  static final Sprite FINISH = svg("finish", 900);
  static final Sprite GRANDSTAND = svg("grandstand", 640);
  static final Sprite FLOODLIGHT = svg("floodlight", 512);
  static final Sprite FLAG = svg("flag", 320);
  static final Sprite PYLON = svg("pylon", 720);
  static final Sprite PORTAL = svg("portal", 900);
  static final Sprite HILL = svg("hill", 1600);
  static final Sprite DECK = svg("deck", 2000);
  static final Sprite LAMP = svg("lamp", 160);

  static final Sprite POOL = svg("pool", 96);
  static final Sprite PIER = svg("pier", 320);
  static final Sprite FORK_NOSE = svg("fork-nose", 320);
  static final Sprite FORK_ARROW = svg("fork-arrow", 160);

  static final Sprite GRID = svg("grid", 128);
  static final List<Sprite> REPAIRS =
      List.of(svg("patch-1", 256), svg("patch-2", 256), svg("cracks", 320));
  static final List<Sprite> SKIDS = List.of(svg("skid-1", 512), svg("skid-2", 512));

  public static final List<Sprite> CLOUDS =
      List.of(svg("cloud-1", 320), svg("cloud-2", 320), svg("cloud-3", 320));
  public static final Sprite MOON = svg("moon", 96);

  /** A white disc with a soft edge: stars, flakes and, stretched, rain. */
  public static final Sprite DOT = round(16, radius -> smoothstep(1, 0.45, radius));

  public static final Sprite DISC = round(96, radius -> smoothstep(1, 0.975, radius));

  /** Light that fades away from its centre. */
  public static final Sprite GLOW =
      round(256, radius -> smoothstep(1, 0.2, radius) / (1 + 5 * radius * radius));

  /** White that thickens from nothing at its top. */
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

  /** One row of the start line's chequers. */
  static final Sprite CHEQUERS = Sprite.painted(1024, 1, CommonSprites::chequers);

  // A profile is a wall's cross-section from the top down: each colour, then the percentage at
  // which it ends.
  public static final Sprite RAIL =
      profile(
          0,
          12,
          0xffffffff,
          20,
          0xffcfd6e4,
          30,
          0xff7f8aa6,
          40,
          0xffeef2f8,
          48,
          0xffb4bdd2,
          58,
          0xff6a7492,
          62,
          0,
          90,
          0x4010203a,
          100);
  public static final Sprite WALL =
      profile(
          0, 12, 0xffffffff, 24, 0xffdcdce6, 72, 0xffb4b4c8, 90, 0xff4a4a60, 95, 0x5010203a, 100);
  public static final Sprite TUNNEL =
      profile(
          0xff46508c,
          14,
          0xff8c98dc,
          18,
          0xff626eb4,
          56,
          0xffffa030,
          61,
          0xffe8f0ff,
          90,
          0xff3a4070,
          100);

  /** What any road may show, and what only a lap or only another road may. */
  static final List<Sprite>
      COMMON =
          List.of(
              CHEVRON,
              BEND,
              HAIRPIN,
              WALL,
              TUNNEL,
              FLAT,
              DOT,
              DISC,
              GLOW,
              MOON,
              CHEQUERS,
              CHECKPOINT,
              PYLON,
              PORTAL,
              HILL,
              LAMP,
              POOL),
      ON_LAPS = List.of(GRANDSTAND, FLOODLIGHT, FLAG, DECK),
      OFF_LAPS = List.of(POST, RAIL, TWO_WAY, HATCHING, KEEP_RIGHT);

  /** What only a scene with land shows. */
  static final List<Sprite> WITH_LAND =
      Stream.of(REPAIRS, SKIDS, List.of(MIST, PIER, GRID, POST, RAIL))
          .flatMap(List::stream)
          .toList();

  private CommonSprites() {}

  private static Sprite svg(String name, int side) {
    return Sprite.decode(name, Assets.bytes("assets/kit/" + name + ".svg"), side);
  }

  private static Sprite profile(int... coloursAndEnds) {
    int[] rows = new int[100];
    for (int i = 0, row = 0; i < coloursAndEnds.length; row = coloursAndEnds[i + 1], i += 2) {
      Arrays.fill(rows, row, coloursAndEnds[i + 1], Colours.premultiply(coloursAndEnds[i]));
    }
    return Sprite.painted(
        1, 512, (width, height) -> Pixels.resized(rows, 1, rows.length, width, height).clone());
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
