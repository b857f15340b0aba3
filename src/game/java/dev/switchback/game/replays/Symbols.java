package dev.switchback.game.replays;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import dev.switchback.support.Words;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * A code as a row of five-bit symbols, written in Crockford's alphabet with a checksum at its end.
 * Any one wrong symbol, or two neighbours swapped, is sure to fail the check.
 */
final class Symbols {
  static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

  /** The most characters that a code may have. */
  static final int MAX_LENGTH = 4000;

  private static final int RADIX = 32;
  private static final int SYMBOLS_PER_GROUP = 5;
  private static final int CHECK_SYMBOLS = 3;

  /** The largest prime that fits the check's symbols. */
  private static final int MODULUS = 32_749;

  /** A number is a varint. This bit of a symbol is set when more symbols of the number follow. */
  private static final int CONTINUATION_BIT = 16;

  /** The bits of a number that each symbol holds, the lowest first. */
  private static final int DATA_BITS = 4;

  private final StringBuilder row = new StringBuilder();
  private int next;

  Symbols() {}

  /**
   * Normalises typed text: makes it capitals, drops spaces, dashes and quotes, and reads O as 0 and
   * I or L as 1.
   */
  static String tidy(String typed) {
    return typed
        .replaceAll("[\\s\\p{Z}\\p{Pd}\\p{Pi}\\p{Pf}\\p{Cf}\"'`.]", "")
        .toUpperCase(Locale.ROOT)
        .replace('O', '0')
        .replaceAll("[IL]", "1");
  }

  /** Symbols with a dash after every five. */
  static String grouped(CharSequence symbols) {
    return symbols.toString().replaceAll("(.{" + SYMBOLS_PER_GROUP + "})(?=.)", "$1-");
  }

  static Symbols parse(String typed) {
    if (typed.length() > MAX_LENGTH) {
      throw new BadInputException(
          "That is not a code: it is longer than " + MAX_LENGTH + " characters.");
    }
    String text = tidy(typed);
    if (text.isEmpty()) {
      throw new BadInputException("There is no code: type one, or copy one and paste it.");
    }
    OptionalInt stray =
        text.codePoints().filter(letter -> ALPHABET.indexOf(letter) < 0).findFirst();
    if (stray.isPresent()) {
      throw new BadInputException(
          Words.quote(typed.strip())
              + " is not a code: no code has "
              + Words.quote(Character.toString(stray.getAsInt()))
              + " in it.");
    }
    Symbols symbols = new Symbols();
    symbols.row.append(text, 0, Math.max(0, text.length() - CHECK_SYMBOLS));
    if (!text.equals(symbols.row + symbols.check())) {
      throw damaged();
    }
    return symbols;
  }

  static BadInputException damaged() {
    return new BadInputException("That code is damaged: a character is wrong or missing.");
  }

  private String check() {
    int sum =
        row.chars()
            .reduce(1, (rest, letter) -> (rest * RADIX + ALPHABET.indexOf(letter)) % MODULUS);
    // The whole code, read as one number, is then a multiple of the modulus.
    int check = Math.floorMod(-sum * RADIX * RADIX * RADIX, MODULUS);
    return ""
        + ALPHABET.charAt(check / RADIX / RADIX)
        + ALPHABET.charAt(check / RADIX % RADIX)
        + ALPHABET.charAt(check % RADIX);
  }

  /** Adds a number, which is short if it is small and not negative. */
  Symbols add(long number) {
    long rest = number;
    for (; rest >>> DATA_BITS != 0; rest >>>= DATA_BITS) {
      row.append(ALPHABET.charAt(CONTINUATION_BIT + (int) (rest & (CONTINUATION_BIT - 1))));
    }
    row.append(ALPHABET.charAt((int) rest));
    return this;
  }

  Symbols add(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    add(bytes.length);
    for (byte part : bytes) {
      add(Byte.toUnsignedLong(part));
    }
    return this;
  }

  boolean hasMore() {
    return next < row.length();
  }

  long number() {
    long number = 0;
    for (int shift = 0; shift < Long.SIZE && hasMore(); shift += DATA_BITS) {
      int symbol = ALPHABET.indexOf(row.charAt(next++));
      number |= (long) (symbol % CONTINUATION_BIT) << shift;
      if (symbol < CONTINUATION_BIT) {
        return number;
      }
    }
    throw damaged();
  }

  String text() {
    long length = number();
    if (length < 0 || length > row.length()) {
      throw damaged();
    }
    byte[] bytes = new byte[(int) length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) number();
    }
    return new String(bytes, UTF_8);
  }

  @Override
  public String toString() {
    return grouped(row + check());
  }
}
