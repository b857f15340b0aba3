package dev.switchback.raster;

import dev.switchback.support.Colours;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Letters of whole pixels, enlarged by whole numbers. Each line of its text is a letter and then
 * its rows from the top, in which {@code #} is ink. The seventh row stands on the baseline.
 */
public final class PixelFont implements Font {
  private static final int EM_PIXELS = 8;
  private static final int ASCENT_PIXELS = 7;
  private static final int GAP_PIXELS = 1;

  private static final List<String> SPACE = List.of("...");
  private static final List<String> MISSING =
      List.of("#####", "#...#", "#...#", "#...#", "#...#", "#...#", "#####");

  private final Map<Integer, List<String>> letters = new HashMap<>();

  public PixelFont(String text) {
    text.lines()
        .forEach(
            line -> letters.put(line.codePointAt(0), List.of(line.substring(2).split(" ", -1))));
  }

  private List<String> rows(int letter) {
    return Character.isSpaceChar(letter) ? SPACE : letters.getOrDefault(letter, MISSING);
  }

  private static int scale(int size) {
    return Math.max(1, size / EM_PIXELS);
  }

  @Override
  public boolean has(int letter) {
    return Character.isSpaceChar(letter) || letters.containsKey(letter);
  }

  @Override
  public Metrics measure(int letter, int size) {
    List<String> rows = rows(letter);
    int scale = scale(size);
    int across = rows.get(0).length();
    int down = rows.equals(SPACE) ? 0 : rows.size();
    return new Metrics(
        0, -ASCENT_PIXELS * scale, across * scale, down * scale, (across + GAP_PIXELS) * scale);
  }

  @Override
  public double kerning(int first, int second, int size) {
    return 0;
  }

  @Override
  public int[] paint(int letter, int size, int width, int height) {
    List<String> rows = rows(letter);
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      String row = rows.get(y * rows.size() / height);
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] = row.charAt(x * row.length() / width) == '#' ? Colours.WHITE : 0;
      }
    }
    return pixels;
  }
}
