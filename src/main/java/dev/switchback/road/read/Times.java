package dev.switchback.road.read;

import dev.switchback.support.Numbers;
import java.time.LocalDate;
import java.time.Month;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses times to seconds, which count from 1970 if there is a date. A time zone is ignored. No
 * field is checked against its range, since loggers write leap seconds, 24:00 and dates of all
 * zeros, and a timer's hours pass 24.
 */
final class Times {
  static final int SECONDS_PER_DAY = 86_400;

  /** Its groups are the year, month, day, hours, minutes and seconds. */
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
        parts.group(1) == null ? 0 : epochDay(whole(parts, 1), whole(parts, 2), whole(parts, 3));
    return (double) (days * SECONDS_PER_DAY + 3600L * whole(parts, 4) + 60L * whole(parts, 5))
        + Numbers.parse(parts.group(6).replace(',', '.'));
  }

  private static int whole(Matcher parts, int group) {
    return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
  }

  /**
   * The days from 1970 to a date, which need not exist: 30 February is a day in March, and month 0
   * is the December before. Months wrap within the year that begins in March.
   */
  static long epochDay(int year, int month, int day) {
    LocalDate march = LocalDate.of(month < 3 ? year - 1 : year, Month.MARCH, 1);
    long days = march.plusMonths(Math.floorMod(month - 3, 12)).plusDays(day - 1L).toEpochDay();
    // The year 0, of a clock that was never set, is given no leap day.
    return march.getYear() < 0 ? days + 1 : days;
  }

  /** A time of day whose digits are hhmmss. */
  static double ofDigits(double digits) {
    return 3600 * Math.floor(digits / 10_000)
        + 60 * (Math.floor(digits / 100) % 100)
        + digits % 100;
  }
}
