package dev.switchback.road.trace;

import dev.switchback.support.Words;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Picks the name that a file gives its road. */
final class Names {
  private static final int MAX_CHARS = 80;

  /** What programs call a line that nobody has named: a stock word, a number, a date. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i)(untitled|unnamed|unknown|new|my|no|name|current|active|log|gps|track|tracks|trk|route"
              + "|path|line|layer|map|polygon|activity|course|session|segment|lap|export|output|doc|null"
              + "|ogrgeojson|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|[ap]m|[tz]|\\P{L})*+");

  /**
   * A numbered highway, such as Route 66. A program's own routes have one digit, or leading zeros.
   */
  private static final Pattern HIGHWAY = Pattern.compile("(?i)route[ -]?[1-9]\\d{1,2}");

  private static final Pattern FILE_EXTENSION = Pattern.compile("(?i)\\.(gpx|km[lz]|tcx|fit|csv)$");

  /** A joined road takes the name that this share of it has. */
  private static final double MAJORITY_SHARE = 2 / 3.0;

  private Names() {}

  /** The name of most of the route, or else of the file; empty if neither has one. */
  static String of(JoinedRoute route, String ofFile) {
    if (!route.name().isEmpty()) {
      return route.name();
    }
    Map<String, Double> lengths = new LinkedHashMap<>();
    route
        .stretches()
        .forEach(part -> lengths.merge(part.piece().name(), part.length(), Double::sum));
    String own =
        lengths.entrySet().stream()
            .filter(entry -> entry.getValue() >= MAJORITY_SHARE * route.length())
            .map(entry -> tidy(entry.getKey()))
            .findFirst()
            .orElse("");
    String whole = tidy(ofFile);
    return own.isEmpty() || (lengths.size() > 1 && !whole.isEmpty()) ? whole : own;
  }

  static String tidy(String given) {
    String name = Words.oneLine(given).replaceAll("\\s+", " ").strip();
    name = FILE_EXTENSION.matcher(name).replaceFirst("");
    if (name.codePointCount(0, name.length()) > MAX_CHARS) {
      name = name.substring(0, name.offsetByCodePoints(0, MAX_CHARS)).strip() + "...";
    }
    return PLACEHOLDER.matcher(name).matches() && !HIGHWAY.matcher(name).matches() ? "" : name;
  }
}
