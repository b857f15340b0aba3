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
  private static final int WIDTH = 480, HEIGHT = 160, MOST_LETTERS = 16;

  /** A letter is 4 by 6 units, and takes this many with its gap. */
  private static final double ADVANCE = 5.8;

  /** The pixels that a unit may take, and that the whole name may. */
  private static final double LARGEST = 13, ROOM = 420;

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
    String text = plain.substring(0, Math.min(MOST_LETTERS, plain.length()));
    double length = text.length() * ADVANCE - (ADVANCE - 4);
    double unit = Math.min(LARGEST, ROOM / Math.max(1, length));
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
              HEIGHT / 2.0 - 3 * unit,
              unit,
              LETTERS.getOrDefault(text.charAt(i), "")));
    }
    return svg.append("</g></svg>").toString();
  }
}
