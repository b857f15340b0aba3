package dev.switchback.game.ui;

import java.util.Locale;

/** A line of text with times and distances in it, built again and again without allocating. */
public final class NumberText {
  private static final double METRES_A_MILE = 1609.344;

  private final StringBuilder text = new StringBuilder(64);

  /** Empties the line and returns it, to be added to. */
  public StringBuilder start() {
    text.setLength(0);
    return text;
  }

  /** 1:23.456, or dashes for a time that is not finite. */
  public StringBuilder time(double seconds) {
    if (!Double.isFinite(seconds)) {
      return start().append("-:--.---");
    }
    long thousandths = Math.round(seconds * 1000);
    start().append(thousandths / 60_000).append(thousandths % 60_000 < 10_000 ? ":0" : ":");
    return decimal(thousandths % 60_000, 1000);
  }

  /** 1:23.4. */
  public StringBuilder tenths(double seconds) {
    long tenths = Math.round(seconds * 10);
    start().append(tenths / 600).append(tenths % 600 < 100 ? ":0" : ":");
    return decimal(tenths % 600, 10);
  }

  /** +1.23 or -1.23. */
  public StringBuilder gap(double seconds) {
    start().append(seconds < 0 ? '-' : '+');
    return decimal(Math.round(Math.abs(seconds) * 100), 100);
  }

  /** 1.2 s, or a dash for a time that is not finite. */
  public StringBuilder seconds(double seconds) {
    start();
    return Double.isFinite(seconds)
        ? decimal(Math.round(seconds * 10), 10).append(" s")
        : text.append('-');
  }

  /** 4.5 km or 2.8 mi. */
  public StringBuilder distance(double metres, boolean miles) {
    start();
    return decimal(Math.round(Math.max(0, metres) / (miles ? METRES_A_MILE : 1000) * 10), 10)
        .append(miles ? " mi" : " km");
  }

  /** In km/h or mph, with no unit. */
  public StringBuilder speed(double metresASecond, boolean miles) {
    return start()
        .append(Math.round(Math.abs(metresASecond) * 3600 / (miles ? METRES_A_MILE : 1000)));
  }

  /** 12,345. */
  public StringBuilder points(long points) {
    start().append(points);
    for (int at = text.length() - 3; at > (points < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text;
  }

  /** 1st, 2nd and so on, up to 20th. */
  public StringBuilder place(int position) {
    return start()
        .append(position)
        .append(position == 1 ? "st" : position == 2 ? "nd" : position == 3 ? "rd" : "th");
  }

  private StringBuilder decimal(long parts, int partsToOne) {
    text.append(parts / partsToOne).append('.');
    for (int digit = partsToOne / 10; digit > 0; digit /= 10) {
      text.append(parts / digit % 10);
    }
    return text;
  }

  /** COMET or TIME_TRIAL as Comet or Time trial. */
  public static String title(String name) {
    return name.isEmpty()
        ? name
        : name.substring(0, 1).toUpperCase(Locale.ROOT)
            + name.substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
