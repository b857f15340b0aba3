package dev.switchback.road.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of one column of a table, split into words and a unit.
 *
 * @param words in lower case and without accents
 * @param unit empty if it gives none
 */
record ColumnHeader(int index, List<String> words, String unit) {
  /** The best result of {@link #match}: the header is the name. Higher results are worse. */
  static final int EXACT = 0;

  /** The name with qualifiers, as in "GPS latitude". */
  static final int QUALIFIED = 1;

  /** The name among other words, as in "car latitude". */
  static final int MENTIONED = 2;

  static final int NO_MATCH = 3;

  static final ColumnHeader ABSENT = new ColumnHeader(-1, List.of(), "");

  private static final Pattern WORD =
      Pattern.compile(
          "WGS ?84|(?<=[a-z_ ])[eE]7|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{L}+|\\d+|[\u00b0%/]");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final int MAX_CHARS = 100;

  private static final Set<String> OTHER_UNITS =
      Set.of(
          "deg",
          "degree",
          "degrees",
          "\u00b0",
          "rad",
          "radians",
          "semicircles",
          "e7",
          "min",
          "minutes",
          "s",
          "sec",
          "secs",
          "seconds",
          "ms",
          "millis");

  /** Words that say where a value comes from or how it is written, and not what it is. */
  private static final Set<String> QUALIFIERS =
      Set.of(
          "gps",
          "gnss",
          "position",
          "pos",
          "location",
          "loc",
          "coordinate",
          "coord",
          "point",
          "wgs",
          "wgs84",
          "84",
          "decimal",
          "dec",
          "dd",
          "deg",
          "degrees",
          "in",
          "utm",
          "world",
          "msl",
          "enhanced",
          "/",
          "ns",
          "ew",
          "1",
          "2");

  /** Words that make a column something else, though it mentions a position. */
  private static final Set<String> DISQUALIFIERS =
      Set.of(
          "acc",
          "accel",
          "acceleration",
          "accuracy",
          "error",
          "err",
          "sigma",
          "std",
          "g",
          "speed",
          "velocity",
          "vel",
          "rate",
          "home",
          "target",
          "start",
          "end",
          "finish",
          "delta",
          "diff",
          "change",
          "gain",
          "loss",
          "max",
          "ref",
          "dir",
          "direction",
          "hemisphere",
          "sat",
          "sun");

  static ColumnHeader of(int index, String cell) {
    String text = cell.length() > MAX_CHARS ? "" : Normalizer.normalize(cell, Normalizer.Form.NFD);
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(ACCENT.matcher(text).replaceAll("")); word.find(); ) {
      words.add(word.group().toLowerCase(Locale.ROOT));
    }
    // Letters for the hemispheres are neither part of a name nor a unit.
    for (List<String> letters : List.of(List.of("n", "/", "s"), List.of("e", "/", "w"))) {
      int at = Collections.indexOfSubList(words, letters);
      if (at >= 0) {
        words.subList(at, at + letters.size()).clear();
        words.add(at, letters.get(0) + letters.get(2));
      }
    }
    String last = words.size() > 1 ? words.get(words.size() - 1) : "";
    boolean hasUnit = isUnit(last);
    return new ColumnHeader(
        index, words.subList(0, words.size() - (hasUnit ? 1 : 0)), hasUnit ? last : "");
  }

  private static boolean isUnit(String word) {
    return OTHER_UNITS.contains(word) || Cells.metresIn(word) > 0;
  }

  /** This header with the unit that a row of units gives it. */
  ColumnHeader withUnitFrom(List<String> row) {
    String given = of(index, cellOf(row)).name();
    return unit.isEmpty() && isUnit(given) ? new ColumnHeader(index, words, given) : this;
  }

  /** Its cell in a row; empty if the row has none. */
  String cellOf(List<String> row) {
    return index >= 0 && index < row.size() ? row.get(index) : "";
  }

  /** The metres in its unit; 1 if that is not a length. */
  double metres() {
    return hasLength() ? Cells.metresIn(unit) : 1;
  }

  boolean hasLength() {
    return Cells.metresIn(unit) > 0;
  }

  boolean isPresent() {
    return index >= 0;
  }

  String name() {
    return String.join("", words);
  }

  /**
   * How well it matches any of some names. One of {@code mentions} also matches as a single word
   * among others.
   */
  int match(List<String> names, List<String> mentions) {
    if (names.contains(name())) {
      return EXACT;
    }
    String core =
        String.join("", words.stream().filter(word -> !QUALIFIERS.contains(word)).toList());
    if (names.contains(core) || (core.startsWith("gps") && names.contains(core.substring(3)))) {
      return QUALIFIED;
    }
    return words.stream().anyMatch(mentions::contains)
            && words.stream().noneMatch(DISQUALIFIERS::contains)
        ? MENTIONED
        : NO_MATCH;
  }
}
