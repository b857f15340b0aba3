package dev.switchback.game.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Makes names that every file system takes. */
public final class FileNames {
  private static final int MAX_LETTERS = 80;

  /** File systems allow 255, and a name also gets a date, a number and an ending. */
  private static final int MAX_BYTES = 200;

  /** Windows takes these for devices, whatever ending they have. */
  private static final Pattern DEVICE = Pattern.compile("(?i)CON|PRN|AUX|NUL|(COM|LPT)\\p{N}");

  private FileNames() {}

  /**
   * The letters, digits, commas and dashes of a text, in any alphabet, with spaces for the rest.
   * Where the locale's encoding lacks those, accents are dropped and only ASCII is kept.
   */
  public static String plain(String text) {
    String name = keep("\\p{L}\\p{M}\\p{N}", Normalizer.normalize(text, Normalizer.Form.NFC));
    try {
      return Path.of(name).toString();
    } catch (InvalidPathException unencodable) {
      return keep(
          "A-Za-z0-9", Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
    }
  }

  private static String keep(String letters, String text) {
    String spaced = text.replaceAll("[^" + letters + ",-]+", " ");
    // A mark that has lost its letter, such as an emoji's variation selector, goes too.
    int[] kept =
        spaced.replaceAll("(^| )[\\p{M} ]+", " ").strip().codePoints().limit(MAX_LETTERS).toArray();
    int count = kept.length;
    while (new String(kept, 0, count).getBytes(UTF_8).length > MAX_BYTES) {
      count--;
    }
    String name = new String(kept, 0, count).strip();
    return name.isEmpty() ? "untitled" : DEVICE.matcher(name).matches() ? name + "-1" : name;
  }
}
