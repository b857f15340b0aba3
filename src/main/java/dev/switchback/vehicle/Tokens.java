package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Reads a blueprint one word at a time. Line breaks mean nothing; a # starts a comment. */
final class Tokens {
  private static final double METRES_PER_CENTIMETRE = 0.01;

  private final List<String> words = new ArrayList<>();
  private int next;

  Tokens(String text) {
    for (String line : text.lines().toList()) {
      int comment = line.indexOf('#');
      StringTokenizer tokens = new StringTokenizer(comment < 0 ? line : line.substring(0, comment));
      while (tokens.hasMoreTokens()) {
        words.add(tokens.nextToken());
      }
    }
  }

  boolean hasMore() {
    return next < words.size();
  }

  boolean hasNumber() {
    return hasMore() && !Character.isLetter(words.get(next).charAt(0));
  }

  /** Takes the next word if it is the given one, and tells whether it was. */
  boolean accept(String word) {
    boolean found = hasMore() && words.get(next).equals(word);
    if (found) {
      next++;
    }
    return found;
  }

  String word() {
    if (!hasMore()) {
      throw new IllegalArgumentException("the blueprint ends in the middle of a command");
    }
    return words.get(next++);
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    return Enum.valueOf(type, word().toUpperCase(Locale.ROOT));
  }

  int count() {
    return Integer.parseInt(word());
  }

  /** Reads a length in centimetres and returns it in metres. */
  double length() {
    return Double.parseDouble(word()) * METRES_PER_CENTIMETRE;
  }

  Vector2dc point() {
    return new Vector2d(length(), length());
  }

  /** Reads pairs of lengths up to the next word. */
  List<Vector2dc> points() {
    List<Vector2dc> points = new ArrayList<>();
    while (hasNumber()) {
      points.add(point());
    }
    return points;
  }
}
