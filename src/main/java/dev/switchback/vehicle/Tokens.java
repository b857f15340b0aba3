package dev.switchback.vehicle;

import dev.switchback.BadInputException;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads a model file one word at a time. Line breaks mean nothing; a # starts a comment. */
final class Tokens {
  private static final double METRES_PER_CENTIMETRE = 0.01;

  /** No length may be more than this many centimetres, either way. */
  private static final double LONGEST = 2000;

  /** The most points in one list. */
  private static final int MAX_POINTS = 32;

  private record Token(String word, int line) {}

  private final String name;
  private final List<Token> words = new ArrayList<>();
  private int next;

  /** Splits a text, which messages call by a name. */
  Tokens(String name, String text) {
    this.name = name;
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      int comment = line.indexOf('#');
      StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment));
      while (tokens.hasMoreTokens()) {
        words.add(new Token(tokens.nextToken(), number));
      }
    }
  }

  /** Refuses the file, at the line of the word that was read last, unless something holds. */
  void require(boolean holds, String problem) {
    if (!holds) {
      throw mistake(problem);
    }
  }

  BadInputException mistake(String problem) {
    int line = words.isEmpty() ? 1 : words.get(Math.max(0, next - 1)).line();
    return new BadInputException(name + ", line " + line + ": " + problem);
  }

  boolean hasMore() {
    return next < words.size();
  }

  boolean hasNumber() {
    return hasMore() && !Character.isLetter(words.get(next).word().charAt(0));
  }

  /** Takes the next word if it is the given one, and tells whether it was. */
  boolean accept(String word) {
    boolean found = hasMore() && words.get(next).word().equals(word);
    if (found) {
      next++;
    }
    return found;
  }

  private String word() {
    require(hasMore(), "the file ends in the middle of a command");
    return words.get(next++).word();
  }

  /** Reads the name of a constant, in lower case. Messages call it {@code what}. */
  <E extends Enum<E>> E constant(String what, Class<E> type) {
    String word = word();
    for (E constant : type.getEnumConstants()) {
      if (Words.lower(constant).equals(word)) {
        return constant;
      }
    }
    List<String> known = Stream.of(type.getEnumConstants()).map(Words::lower).toList();
    throw mistake(
        Words.quote(word) + " is not a " + what + "; use one of " + String.join(", ", known));
  }

  double number(String what, double least, double most) {
    // A word that starts a later line is the next command, so the mistake is on this line.
    boolean lineEnded = hasMore() && words.get(next).line() > words.get(next - 1).line();
    require(hasNumber() || !lineEnded, what + " is missing");
    String word = word();
    double value;
    try {
      value = Double.parseDouble(word);
    } catch (NumberFormatException e) {
      throw mistake(what + " is " + Words.quote(word) + "; it must be a number");
    }
    if (!(value >= least && value <= most)) {
      throw mistake(
          what + " is " + Words.number(value) + "; it must be " + Words.range(least, most));
    }
    return value;
  }

  int count(String what, int least, int most) {
    double value = number(what, least, most);
    require(value == Math.rint(value), what + " must be a whole number");
    return (int) value;
  }

  /** Reads a length in centimetres and returns it in metres. */
  double length() {
    return number("a length", -LONGEST, LONGEST) * METRES_PER_CENTIMETRE;
  }

  /** Reads a length of a millimetre or more. */
  double size(String what) {
    return number(what, 0.1, LONGEST) * METRES_PER_CENTIMETRE;
  }

  Vector2dc point() {
    return new Vector2d(length(), length());
  }

  Vector3dc position() {
    return new Vector3d(length(), length(), length());
  }

  /** Reads {@code least} or more pairs of lengths, up to the next word. */
  List<Vector2dc> points(int least) {
    List<Vector2dc> points = new ArrayList<>();
    while (hasNumber()) {
      points.add(point());
    }
    requireCount("points", points.size(), least);
    return points;
  }

  /** Refuses a list that is too short or too long. */
  void requireCount(String what, int count, int least) {
    if (count < least || count > MAX_POINTS) {
      throw mistake(
          "the number of "
              + what
              + " is "
              + count
              + "; it must be "
              + Words.range(least, MAX_POINTS));
    }
  }
}
