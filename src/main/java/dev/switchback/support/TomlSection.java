package dev.switchback.support;

import dev.switchback.BadInputException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A table of a TOML file, read with types and ranges. Every error names the file, the line and the
 * key. Keys match in any letter case, and a dash or a space in one counts as an underscore.
 */
public final class TomlSection {
  private static final int MAX_NESTING = 16;

  private final String file;
  private final String path;
  private final int line;
  private final TomlTable table;
  private final Map<String, String> spellings = new LinkedHashMap<>();

  /** The table that supplies the keys that this one lacks. */
  private final @Nullable TomlSection base;

  private TomlSection(
      String file, String path, int line, TomlTable table, @Nullable TomlSection base) {
    this.base = base;
    this.file = file;
    this.path = path;
    this.line = line;
    this.table = table;
    for (String spelling : table.keySet()) {
      if (spellings.put(normalisedKey(spelling), spelling) != null) {
        throw error(normalisedKey(spelling), "is given twice");
      }
    }
  }

  /** Parses a document; {@code file} is its name in messages. */
  public static TomlSection parse(String file, String text) {
    String unix = text.replace("\r\n", "\n").replace('\r', '\n');
    TomlParseResult result =
        Toml.parse(unix, TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
    if (result.hasErrors()) {
      TomlParseError error = result.errors().get(0);
      throw new BadInputException(
          file
              + ", line "
              + error.position().line()
              + ": not valid TOML: "
              + Words.oneLine(String.valueOf(error.getMessage())));
    }
    return new TomlSection(file, "", 1, result, null);
  }

  /** This table laid over another. Their tables merge key by key, and any other value replaces. */
  public TomlSection over(TomlSection under) {
    return new TomlSection(file, path, line, table, under);
  }

  /** Whether a key is given in this table itself, and not in one under it. */
  public boolean owns(String key) {
    return spellings.containsKey(key);
  }

  private TomlSection holder(String key) {
    return base != null && !owns(key) && base.has(key) ? base.holder(key) : this;
  }

  /** A text as a TOML string, quotes included. */
  public static String literal(String text) {
    return '"' + Toml.tomlEscape(text).toString() + '"';
  }

  /** The standard spelling of a key. */
  public static String normalisedKey(String key) {
    return key.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
  }

  public Set<String> keys() {
    if (base == null) {
      return spellings.keySet();
    }
    Set<String> keys = new LinkedHashSet<>(base.keys());
    keys.addAll(spellings.keySet());
    return keys;
  }

  public boolean has(String key) {
    return holder(key).owns(key);
  }

  /** Refuses any key of its own but these, and names the nearest of them. */
  public TomlSection allow(String... known) {
    List<String> valid = List.of(known);
    for (String key : spellings.keySet()) {
      if (!valid.contains(key)) {
        throw error(key, "is not a known key; the nearest is " + Words.nearest(key, valid));
      }
    }
    return this;
  }

  /** Refuses a table that lacks any of these keys. */
  public void require(String... keys) {
    List.of(keys).forEach(this::value);
  }

  /** The file and the line of a key, or of this table if the key is absent. */
  public String place(String key) {
    return holder(key).file + ", line " + holder(key).lineOf(key);
  }

  private int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(spellings.getOrDefault(key, key)));
    return position == null ? line : position.line();
  }

  public BadInputException error(String key, String problem) {
    return new BadInputException(place(key) + ": " + Words.oneLine(path + key) + " " + problem);
  }

  /** The value of a required key; an array comes as a list. */
  public Object value(String key) {
    TomlSection holder = holder(key);
    Object value = holder.table.get(List.of(holder.spellings.getOrDefault(key, key)));
    if (value == null) {
      throw error(key, "is missing");
    }
    return unwrapped(value);
  }

  private static Object unwrapped(Object value) {
    return value instanceof TomlArray array
        ? array.toList().stream().map(TomlSection::unwrapped).toList()
        : value;
  }

  /** The items of a required array; a lone value counts as an array of one. */
  public List<?> list(String key) {
    Object value = value(key);
    return value instanceof List<?> list ? list : List.of(value);
  }

  /** The items of a required array that may not be empty. */
  public List<?> nonEmptyList(String key) {
    List<?> items = list(key);
    if (items.isEmpty()) {
      throw error(key, "is empty");
    }
    return items;
  }

  public String text(String key) {
    if (value(key) instanceof String text) {
      return text;
    }
    throw error(key, "must be text in quotes");
  }

  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  public boolean flag(String key, boolean fallback) {
    if (!has(key)) {
      return fallback;
    }
    if (value(key) instanceof Boolean flag) {
      return flag;
    }
    throw error(key, "must be true or false");
  }

  public long whole(String key) {
    if (value(key) instanceof Long whole) {
      return whole;
    }
    throw error(key, "must be a whole number");
  }

  public double number(String key, double low, double high) {
    return bounded(key, value(key), low, high);
  }

  public double number(String key, double low, double high, double fallback) {
    return has(key) ? number(key, low, high) : fallback;
  }

  /** Checks one item of a key's value as a number in a range. */
  public double bounded(String key, Object item, double low, double high) {
    if (item instanceof Number number
        && number.doubleValue() >= low
        && number.doubleValue() <= high) {
      return number.doubleValue();
    }
    String shown = item instanceof Number ? item.toString() : Words.quote(item.toString());
    throw error(key, "is " + shown + "; it must be a number " + Words.range(low, high));
  }

  /** One of an enum's constants, by its name in any letter case. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    String name = text(key, fallback.name());
    List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    key,
                    "is "
                        + Words.quote(name)
                        + "; it must be one of "
                        + choices.stream().map(Words::lower).collect(Collectors.joining(", "))));
  }

  /** A required table. */
  public TomlSection section(String key) {
    if (base != null && !owns(key) && base.has(key)) {
      return base.section(key);
    }
    TomlSection own = child(key, value(key));
    return base != null && base.isSection(key) ? own.over(base.section(key)) : own;
  }

  public boolean isSection(String key) {
    return has(key) && value(key) instanceof TomlTable;
  }

  /** An array of at most {@code most} tables; empty if the key is absent. */
  public List<TomlSection> sections(String key, int most) {
    List<?> items = has(key) ? list(key) : List.of();
    if (items.size() > most) {
      throw error(key, "has " + items.size() + " entries; the limit is " + most);
    }
    return items.stream().map(item -> holder(key).child(key, item)).toList();
  }

  private TomlSection child(String key, Object item) {
    if (item instanceof TomlTable child) {
      return new TomlSection(file, path + key + ".", lineOf(key), child, null);
    }
    throw error(key, "must be a table");
  }
}
