package dev.switchback.game.hud;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.kit.Typeface;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The glyphs, plates and pictures that a HUD can show in a window of one size, for preloading. They
 * are found by drawing samples on the canvas. A test checks that the sizes here are the HUD's.
 */
public final class HudSprites {
  public static final HudSprites NONE = new HudSprites(0, 0, List.of(), List.of());

  private static final String DIGITS = "0123456789";

  /** What the gear, the place and the countdown show besides digits. */
  private static final String FIGURE_LETTERS = "/stndrhRGO!";

  private static final String ASCII =
      IntStream.rangeClosed('!', '~').mapToObj(Character::toString).collect(Collectors.joining());

  /** In canvas units, the sizes of display type that show only figures. */
  private static final List<Integer> FIGURE_SIZES = List.of(66, 24, 68, 80, 54, 22);

  /** In canvas units, the sizes of display type that show any text. */
  private static final List<Integer> DISPLAY_SIZES = List.of(25, 16, 14, 26, 44);

  /** In canvas units, the sizes of body type. */
  private static final List<Integer> BODY_SIZES = List.of(14, 18, 12);

  /** A plate's ends are sprites of its own height. This is the tallest, in canvas units. */
  private static final int TALLEST_PLATE = 160;

  /** The window's shorter side, in pixels. */
  public final int viewSize;

  /** The canvas units in a pixel. */
  private final double pixel;

  private final List<Sprite> digits;
  private final List<Sprite> others;

  private HudSprites(int viewSize, double pixel, List<Sprite> digits, List<Sprite> others) {
    this.viewSize = viewSize;
    this.pixel = pixel;
    this.digits = digits;
    this.others = others;
  }

  /** These, or new ones if the canvas's scale has changed. Clear the canvas afterwards. */
  public HudSprites fittedTo(Canvas canvas) {
    int size = Math.min(canvas.frame.width(), canvas.frame.height());
    if (size == viewSize && canvas.units(1) == pixel) {
      return this;
    }
    sample(canvas, canvas.display, DIGITS, FIGURE_SIZES);
    sample(canvas, canvas.display, DIGITS, DISPLAY_SIZES);
    Quads quads = canvas.frame.quads();
    int digitCount = quads.size();
    sample(canvas, canvas.display, FIGURE_LETTERS, FIGURE_SIZES);
    canvas.picture(MirrorPanel.HOUSING, 0, 0, 1, 1, UiColours.WHITE);
    sample(canvas, canvas.display, ASCII, DISPLAY_SIZES);
    sample(canvas, canvas.body, ASCII, BODY_SIZES);
    for (int pixels = 1; pixels <= canvas.pixels(TALLEST_PLATE); pixels++) {
      canvas.slab(0, 0, TALLEST_PLATE, canvas.units(pixels), UiColours.WHITE);
    }
    List<Sprite> all = IntStream.range(0, quads.size()).mapToObj(quads::sprite).toList();
    return new HudSprites(
        size, canvas.units(1), all.subList(0, digitCount), all.subList(digitCount, all.size()));
  }

  private static void sample(Canvas canvas, Typeface face, String text, List<Integer> sizes) {
    sizes.forEach(size -> canvas.text(face, text, size, 0, 0, Canvas.LEFT, UiColours.WHITE));
  }

  /** The digits, which are needed first. */
  public Stream<Sprite> digits() {
    return digits.stream();
  }

  public Stream<Sprite> others() {
    return others.stream();
  }
}
