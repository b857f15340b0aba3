package dev.switchback.scene.theme;

import dev.switchback.scene.theme.ThemeData.Pair;
import dev.switchback.support.Colours;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the kinds of value that a theme is made of: colours, and pairs of them. */
final class ThemeValues {
  private static final Pattern COLOUR = Pattern.compile("#?([0-9a-fA-F]{6})");

  private ThemeValues() {}

  static List<Integer> coloursOr(TomlSection section, String key, int fallback) {
    return section.has(key)
        ? section.nonEmptyList(key).stream().map(item -> colour(section, key, item)).toList()
        : List.of(fallback);
  }

  static List<Pair> pairs(TomlSection section, String key) {
    return section.nonEmptyList(key).stream().map(item -> pair(section, key, item)).toList();
  }

  static Pair pairOr(TomlSection section, String key, Pair fallback) {
    return section.has(key) ? pair(section, key, section.value(key)) : fallback;
  }

  static Pair pair(TomlSection section, String key, Object value) {
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (items.isEmpty() || items.size() > 2) {
      throw section.error(key, "must be one colour or a pair of them");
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
      throw section.error(
          key, "has " + Words.quote(value.toString()) + "; a colour is written \"#rrggbb\"");
    }
    return Colours.BLACK | Integer.parseInt(digits.group(1), 16);
  }
}
