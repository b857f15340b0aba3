package dev.switchback.game.save;

/** Makes names that every file system takes. */
public final class FileNames {
  private static final int LONGEST = 80;

  private FileNames() {}

  /** The plain letters, digits, commas and dashes of a text, with spaces for the rest. */
  public static String plain(String text) {
    String kept = text.replaceAll("[^A-Za-z0-9,-]+", " ").strip();
    return kept.isEmpty()
        ? "untitled"
        : kept.substring(0, Math.min(LONGEST, kept.length())).strip();
  }
}
