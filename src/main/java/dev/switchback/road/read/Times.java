package dev.switchback.road.read;

import dev.switchback.support.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as seconds: since 1970 if they have a date. A zone is ignored. */
final class Times {
  static final int DAY = 86_400;

  private static final long DAYS_BEFORE_1970 = 719_469;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(\\d{4})[-/](\\d\\d)[-/](\\d\\d)[T ]|\\S{1,12} (?:days? )?)?"
              + "(?:(\\d{1,3}):)?(\\d{1,3}):(\\d\\d(?:[.,]\\d{1,12})?).{0,12}");

  private Times() {}

  /** A time with colons in it, with or without a date; or NaN. */
  static double ofClock(String text) {
    Matcher parts = CLOCK.matcher(text.strip());
    if (!parts.matches()) {
      return Double.NaN;
    }
    long days =
        parts.group(1) == null ? 0 : days(whole(parts, 1), whole(parts, 2), whole(parts, 3));
    return (double) (days * DAY + 3600L * whole(parts, 4) + 60L * whole(parts, 5))
        + Numbers.parse(parts.group(6).replace(',', '.'));
  }

  private static int whole(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  /** The days since 1970, counted in years that begin in March so that a leap day comes last. */
  static long days(int year, int month, int day) {
    int years = month < 3 ? year - 1 : year;
    return 365L * years
        + years / 4
        - years / 100
        + years / 400
        + (153 * ((month + 9) % 12) + 2) / 5
        + day
        - DAYS_BEFORE_1970;
  }

  /** A time of day whose digits are hhmmss. */
  static double ofDigits(double digits) {
    return 3600 * Math.floor(digits / 10_000)
        + 60 * (Math.floor(digits / 100) % 100)
        + digits % 100;
  }
}
