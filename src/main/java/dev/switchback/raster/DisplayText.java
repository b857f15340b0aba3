package dev.switchback.raster;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into the letters that are drawn for it, from left to right. Accents are composed with
 * their letters, an emoji sequence becomes its first emoji, and runs that are read from the right
 * are reversed. It caches recent lines, so that drawing one again allocates nothing.
 */
public final class DisplayText {
  private static final int CACHED_LINES = 128;

  /** Nothing below this code point is changed. */
  private static final char FIRST_MARK = 0x300;

  /**
   * What has no picture of its own: an emoji that is joined to the last, format characters,
   * variation selectors, the keycap and skin tones.
   */
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "\\u200d\\p{So}|[\\p{Cf}&&[^\\u00ad]]|[\\ufe00-\\ufe0f\\u20e3\\x{1f3fb}-\\x{1f3ff}\\x{e0100}-\\x{e01ef}]");

  /** A flag is two regional indicators, which stand for the letters of its country's code. */
  private static final int INDICATOR_A = 0x1f1e6;

  private final @Nullable String[] given = new String[CACHED_LINES];
  private final String[] drawn = new String[CACHED_LINES];
  private int next;

  public CharSequence of(CharSequence text) {
    if (isPlain(text)) {
      return text;
    }
    for (int i = 0; i < CACHED_LINES; i++) {
      String earlier = given[i];
      if (earlier != null && earlier.contentEquals(text)) {
        return drawn[i];
      }
    }
    next = (next + 1) % CACHED_LINES;
    given[next] = text.toString();
    drawn[next] = leftToRight(composed(text));
    return drawn[next];
  }

  private static boolean isPlain(CharSequence text) {
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit >= FIRST_MARK && !isPlainLetter(unit)) {
        return false;
      }
    }
    return true;
  }

  /** Hangul's jamo are letters, but compose as accents do. */
  private static boolean isPlainLetter(char unit) {
    return Character.isLetter(unit)
        && Character.getDirectionality(unit) == Character.DIRECTIONALITY_LEFT_TO_RIGHT
        && !Character.UnicodeBlock.HANGUL_JAMO.equals(Character.UnicodeBlock.of(unit));
  }

  private static String composed(CharSequence text) {
    StringBuilder letters = new StringBuilder();
    Normalizer.normalize(INVISIBLE.matcher(text).replaceAll(""), Normalizer.Form.NFC)
        .codePoints()
        .map(
            letter ->
                letter >= INDICATOR_A && letter < INDICATOR_A + 26
                    ? 'A' + letter - INDICATOR_A
                    : letter)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  private static String leftToRight(String text) {
    Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
    if (bidi.isLeftToRight()) {
      return text;
    }
    byte[] levels = new byte[bidi.getRunCount()];
    String[] runs = new String[levels.length];
    for (int i = 0; i < runs.length; i++) {
      levels[i] = (byte) bidi.getRunLevel(i);
      StringBuilder run =
          new StringBuilder(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)));
      runs[i] = (levels[i] % 2 == 0 ? run : run.reverse()).toString();
    }
    Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
    return String.join("", runs);
  }
}
