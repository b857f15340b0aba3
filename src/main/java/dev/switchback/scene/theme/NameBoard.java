package dev.switchback.scene.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toUnmodifiableMap;

import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/**
 * Paints a landscape's name as a road sign. It has Latin capitals and digits, and leaves out the
 * rest.
 */
final class NameBoard {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 160;
  private static final int MAX_LETTERS = 16;

  private static final int LETTER_WIDTH_UNITS = 4;
  private static final int LETTER_HEIGHT_UNITS = 6;

  /** Units from the start of one letter to the start of the next. */
  private static final double ADVANCE = 5.8;

  private static final double MAX_UNIT_PIXELS = 13;
  private static final double MAX_NAME_PIXELS = 420;

  /** Each letter's strokes, as an SVG path. */
  private static final Map<Character, String> LETTERS =
      Assets.text("assets/kit/letters.txt")
          .lines()
          .collect(toUnmodifiableMap(line -> line.charAt(0), line -> line.substring(2)));

  private NameBoard() {}

  static Sprite of(String name) {
    return Sprite.painted(
        WIDTH,
        HEIGHT,
        (width, height) ->
            Sprite.decode("a sign", svg(name).getBytes(UTF_8), WIDTH).pixels(width, height));
  }

  private static String svg(String name) {
    String plain =
        Normalizer.normalize(name.toUpperCase(Locale.ROOT), Normalizer.Form.NFD)
            .replaceAll("[\\s_]+", " ")
            .replaceAll("[^A-Z0-9 -]", "")
            .strip();
    String text = plain.substring(0, Math.min(MAX_LETTERS, plain.length()));
    double length = text.length() * ADVANCE - (ADVANCE - LETTER_WIDTH_UNITS);
    double unit = Math.min(MAX_UNIT_PIXELS, MAX_NAME_PIXELS / Math.max(1, length));
    StringBuilder svg =
        new StringBuilder(
                "<svg viewBox='0 0 480 160'><rect width='480' height='160' rx='14' fill='#f4f8ff'/>")
            .append("<rect x='6' y='6' width='468' height='148' rx='9' fill='#0c8c5c'/>")
            .append(
                "<g fill='none' stroke='#ffffff' stroke-width='1.05' stroke-linecap='round' stroke-linejoin='round'>");
    for (int i = 0; i < text.length(); i++) {
      svg.append(
          String.format(
              Locale.ROOT,
              "<path transform='translate(%.1f %.1f) scale(%.2f)' d='%s'/>",
              WIDTH / 2.0 + unit * (i * ADVANCE - length / 2),
              HEIGHT / 2.0 - LETTER_HEIGHT_UNITS / 2.0 * unit,
              unit,
              LETTERS.getOrDefault(text.charAt(i), "")));
    }
    return svg.append("</g></svg>").toString();
  }
}
