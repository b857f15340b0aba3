package dev.switchback.scene.theme;

import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.scene.theme.ThemeData.Range;
import dev.switchback.support.Colours;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the kinds of value that a theme is made of: colours, pairs, ranges and names. */
final class ThemeValues {
  private static final Pattern COLOUR = Pattern.compile("#?([0-9a-fA-F]{6})");

  private ThemeValues() {}

  /** What a name in a key's value stands for; {@code where} says where such things are defined. */
  static <T> T named(
      TomlSection section, String key, Object item, Map<String, T> known, String where) {
    String name = TomlSection.plain(item.toString());
    T found = known.get(name);
    if (found == null) {
      throw section.complaint(
          key,
          "names "
              + Words.quote(name)
              + ", which is not under "
              + where
              + (known.isEmpty() ? "" : "; the nearest is " + Words.nearest(name, known.keySet())));
    }
    return found;
  }

  static List<Integer> coloursOr(TomlSection section, String key, int fallback) {
    return section.has(key)
        ? some(section, key).stream().map(item -> colour(section, key, item)).toList()
        : List.of(fallback);
  }

  static List<Pair> pairs(TomlSection section, String key) {
    return some(section, key).stream().map(item -> pair(section, key, item)).toList();
  }

  static List<?> some(TomlSection section, String key) {
    List<?> items = section.list(key);
    if (items.isEmpty()) {
      throw section.complaint(key, "is empty");
    }
    return items;
  }

  static Range range(TomlSection section, String key, double low, double high) {
    List<?> ends = some(section, key);
    Range range =
        new Range(
            section.bounded(key, ends.get(0), low, high),
            section.bounded(key, ends.get(ends.size() - 1), low, high));
    if (ends.size() > 2 || range.low() > range.high()) {
      throw section.complaint(key, "must be one number, or [low, high]");
    }
    return range;
  }

  static Pair pairOr(TomlSection section, String key, Pair fallback) {
    return section.has(key) ? pair(section, key, section.value(key)) : fallback;
  }

  static Pair pair(TomlSection section, String key, Object value) {
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (items.isEmpty() || items.size() > 2) {
      throw section.complaint(key, "must be one colour or a pair of them");
    }
    return new Pair(
        colour(section, key, items.get(0)), colour(section, key, items.get(items.size() - 1)));
  }

  static int colourOr(TomlSection section, String key, int fallback) {
    return section.has(key) ? colour(section, key, section.value(key)) : fallback;
  }

  static int colour(TomlSection section, String key, Object value) {
    Matcher digits = COLOUR.matcher(value.toString().strip());
    if (!(value instanceof String) || !digits.matches()) {
      throw section.complaint(
          key, "has " + Words.quote(value.toString()) + "; a colour is written \"#rrggbb\"");
    }
    return Colours.BLACK | Integer.parseInt(digits.group(1), 16);
  }
}
