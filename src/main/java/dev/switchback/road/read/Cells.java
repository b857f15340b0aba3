package dev.switchback.road.read;

import dev.switchback.BadInputException;
import dev.switchback.support.Numbers;
import dev.switchback.support.Words;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Single values as loggers write them: with a decimal comma, a unit, or a hemisphere. */
final class Cells {
  static final double METRES_PER_FOOT = 0.3048;

  private static final Set<String> BLANKS =
      Set.of("", "nan", "na", "n/a", "null", "none", "nil", "undefined", "-", "--", "---");

  private static final Map<String, Double> METRES_PER_UNIT =
      Map.ofEntries(
          Map.entry("m", 1.0),
          Map.entry("meter", 1.0),
          Map.entry("meters", 1.0),
          Map.entry("metre", 1.0),
          Map.entry("metres", 1.0),
          Map.entry("km", 1000.0),
          Map.entry("dm", 0.1),
          Map.entry("cm", 0.01),
          Map.entry("mm", 0.001),
          Map.entry("ft", METRES_PER_FOOT),
          Map.entry("feet", METRES_PER_FOOT),
          Map.entry("foot", METRES_PER_FOOT),
          Map.entry("yd", 3 * METRES_PER_FOOT),
          Map.entry("mi", 5280 * METRES_PER_FOOT),
          Map.entry("miles", 5280 * METRES_PER_FOOT));

  private static final String NUMBER = "(\\d{1,12}(?:[.,]\\d{0,20})?)";
  private static final Pattern WITH_UNIT = Pattern.compile("(.{1,40}[\\d.])\\s*([a-zA-Z]{1,6})");
  private static final int MAX_ANGLE_CHARS = 60;

  /** Its groups are a hemisphere, a sign, degrees, minutes, seconds and a hemisphere. */
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)([NSEW]?)\\s*([-+\u2212]?)"
              + NUMBER
              + "\\s*(?:deg|[\u00b0\u00ba\u02da\ufffd:d])?(?:\\s*(?<![\\d.,])"
              + NUMBER
              + "\\s*['\u2032\u2019:]?(?:\\s*(?<![\\d.,])"
              + NUMBER
              + "\\s*(?:[\"\u2033\u201d]|'')?)?)?\\s*([NSEW]?)");

  private Cells() {}

  /** Whether a cell is empty, or holds a placeholder such as "n/a". */
  static boolean isBlank(String cell) {
    return BLANKS.contains(plain(cell).toLowerCase(Locale.ROOT));
  }

  /** A cell without padding, NUL characters or the DOS end-of-file mark. */
  static String plain(String cell) {
    return cell.replace('\0', ' ').replace('\u001a', ' ').replace('\u00a0', ' ').strip();
  }

  /** A plain number, or NaN. */
  static double number(String cell) {
    return Numbers.parse(plain(cell).replace(',', '.'));
  }

  /** The metres in a unit, or NaN if it is not one of length. */
  static double metresIn(String unit) {
    return METRES_PER_UNIT.getOrDefault(unit.toLowerCase(Locale.ROOT), Double.NaN);
  }

  /** The unit of length that follows the number in a cell; empty if there is none. */
  static String unitOf(String cell) {
    Matcher parts = WITH_UNIT.matcher(plain(cell));
    return parts.matches() && metresIn(parts.group(2)) > 0 ? parts.group(2) : "";
  }

  /** A length in metres, or NaN. A number with no unit is multiplied by {@code metresPerUnit}. */
  static double length(String cell, double metresPerUnit) {
    double number = number(cell);
    if (!Double.isNaN(number)) {
      return number * metresPerUnit;
    }
    String own = unitOf(cell);
    String text = plain(cell);
    return number(text.substring(0, text.length() - own.length())) * metresIn(own);
  }

  /** An angle, which may have minutes, seconds and a hemisphere; or NaN. */
  static double degrees(String cell) {
    double number = number(cell);
    if (!Double.isNaN(number) || cell.length() > MAX_ANGLE_CHARS) {
      return number;
    }
    Matcher parts = ANGLE.matcher(plain(cell));
    if (!parts.matches()) {
      return Double.NaN;
    }
    double size = part(parts.group(3)) + part(parts.group(4)) / 60 + part(parts.group(5)) / 3600;
    boolean minus = !parts.group(2).isEmpty() && !parts.group(2).equals("+");
    return signed(minus ? -size : size, parts.group(1) + parts.group(6));
  }

  private static double part(@Nullable String digits) {
    return digits == null ? 0 : number(digits);
  }

  /**
   * Makes south and west negative, even where a logger wrote a minus sign as well as the letter.
   */
  static double signed(double degrees, String hemisphere) {
    return switch (plain(hemisphere).toLowerCase(Locale.ROOT)) {
      case "s", "w", "south", "west" -> -Math.abs(degrees);
      default -> degrees;
    };
  }

  /** Degrees from the NMEA form, in which 4531.5 is 45 degrees and 31.5 minutes. */
  static double fromDegreesAndMinutes(double packed) {
    return (packed - packed % 100) / 100 + packed % 100 / 60;
  }

  /** Returns a parsed value. Throws if it is NaN though its text was not blank. */
  static double checked(String what, String text, double value) {
    if (Double.isNaN(value) && !isBlank(text)) {
      throw new BadInputException(what + " is " + Words.quote(text) + ", which is not a number");
    }
    return value;
  }
}
