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
 * The heading of one column, taken apart.
 *
 * @param words in lower case and without accents
 * @param unit empty if it gives none
 */
record Heading(int index, List<String> words, String unit) {
  /** How well a heading fits a name; lower is better. */
  static final int EXACT = 0, QUALIFIED = 1, MENTIONED = 2, NO_FIT = 3;

  static final Heading ABSENT = new Heading(-1, List.of(), "");

  private static final Pattern WORD =
      Pattern.compile(
          "WGS ?84|(?<=[a-z_ ])[eE]7|\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{L}+|\\d+|[\u00b0%/]");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final int LONGEST = 100;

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
  private static final Set<String> SPOILERS =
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

  static Heading of(int index, String cell) {
    String text = cell.length() > LONGEST ? "" : Normalizer.normalize(cell, Normalizer.Form.NFD);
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
    return new Heading(
        index, words.subList(0, words.size() - (hasUnit ? 1 : 0)), hasUnit ? last : "");
  }

  private static boolean isUnit(String word) {
    return OTHER_UNITS.contains(word) || Cells.metresIn(word) > 0;
  }

  /** The heading with the unit that a row of units gives it. */
  Heading withUnitFrom(List<String> row) {
    String given = of(index, cellOf(row)).name();
    return unit.isEmpty() && isUnit(given) ? new Heading(index, words, given) : this;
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

  /** How well it fits any of some names. Only the second list may be merely mentioned. */
  int fit(List<String> names, List<String> mentions) {
    if (names.contains(name())) {
      return EXACT;
    }
    String core =
        String.join("", words.stream().filter(word -> !QUALIFIERS.contains(word)).toList());
    if (names.contains(core) || (core.startsWith("gps") && names.contains(core.substring(3)))) {
      return QUALIFIED;
    }
    return words.stream().anyMatch(mentions::contains)
            && words.stream().noneMatch(SPOILERS::contains)
        ? MENTIONED
        : NO_FIT;
  }
}
