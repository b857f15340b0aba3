package dev.switchback.game.sound.music;

import dev.switchback.BadInputException;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of one line of a file in {@code assets/music}, with its place for error messages. */
record ScoreLine(String file, int number, List<String> words) {
  private static final List<String> VERSION = List.of("version", "1");
  private static final Pattern PITCH = Pattern.compile("([A-G][#b]?)(\\d)");

  /** A file's lines, less its comments, its blanks and the version that must head it. */
  static List<ScoreLine> split(String file, String text) {
    List<ScoreLine> lines = new ArrayList<>();
    List<String> rows = text.lines().toList();
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i).replaceAll("\\h", " ").replaceFirst("(^|\\s)#.*", "").strip();
      if (!row.isEmpty()) {
        lines.add(new ScoreLine(file, i + 1, List.of(row.split("\\s+", -1))));
      }
    }
    if (lines.isEmpty() || !lines.get(0).words.equals(VERSION)) {
      throw new BadInputException(file + " must begin with \"version 1\"");
    }
    return lines.subList(1, lines.size());
  }

  BadInputException error(String what) {
    return new BadInputException(file + ", line " + number + ": " + what);
  }

  String word(int index) {
    if (index >= words.size()) {
      throw error("something is missing after " + Words.quote(String.join(" ", words)));
    }
    return words.get(index);
  }

  /** The words from an index on. */
  List<String> from(int index) {
    return words.subList(Math.min(index, words.size()), words.size());
  }

  /** A line with the same file and number, and other words. */
  ScoreLine with(List<String> others) {
    return new ScoreLine(file, number, List.copyOf(others));
  }

  double number(String word, double low, double high) {
    double value = word.matches("[-+]?\\d+(\\.\\d+)?") ? Double.parseDouble(word) : Double.NaN;
    if (value >= low && value <= high) {
      return value;
    }
    throw error(Words.quote(word) + " must be a number " + Words.range(low, high));
  }

  /** The MIDI pitch of a name such as {@code F#4}. */
  int pitch(String word) {
    Matcher name = PITCH.matcher(word);
    if (!name.matches()) {
      throw error(Words.quote(word) + " is not a note");
    }
    return 12 * (Integer.parseInt(name.group(2)) + 1) + aboveC(name.group(1));
  }

  /** The semitones from C up to a letter, with its sharp or flat. */
  static int aboveC(String name) {
    return "C.D.EF.G.A.B".indexOf(name.charAt(0))
        + (name.endsWith("#") ? 1 : name.endsWith("b") ? -1 : 0);
  }

  /** Reads the words from an index on as pairs of a key and its value. */
  Options options(int index, Set<String> keys) {
    Map<String, String> values = new HashMap<>();
    for (int i = index; i < words.size(); i += 2) {
      if (!keys.contains(word(i))) {
        throw error(
            Words.quote(word(i)) + " is not a key; is it " + Words.nearest(word(i), keys) + "?");
      }
      values.put(word(i), word(i + 1));
    }
    return new Options(this, values);
  }

  /** Keys and their values. */
  record Options(ScoreLine line, Map<String, String> values) {
    String word(String key, String fallback) {
      return values.getOrDefault(key, fallback);
    }

    double number(String key, double low, double high, double fallback) {
      String word = values.get(key);
      return word == null ? fallback : line.number(word, low, high);
    }
  }
}
