package dev.switchback.road.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The KML files of an archive, which may be layers that one of them links into a single map. */
final class KmzLayers {
  private static final Pattern LINK =
      Pattern.compile(
          "(?i)<(?:\\w+:)?href>\\s*+(?:<!\\[CDATA\\[)?(?!\\w+://)([^<\\]]{1,500}\\.km[lz])");

  /** A file that has not been read. */
  @SuppressWarnings("ArrayRecordComponent")
  record Layer(String name, byte[] content) {}

  private final List<String> links = new ArrayList<>();
  private final List<Layer> waiting = new ArrayList<>();

  /** Notes what a file links to inside the archive. */
  void collectLinks(byte[] content) {
    LINK.matcher(new String(content, ISO_8859_1))
        .results()
        .limit(FormatReader.MAX_LINES)
        .forEach(link -> links.add(key(link.group(1))));
  }

  /** Keeps a file until the end of the archive, since the link to it may come later. */
  void hold(String name, byte[] content) {
    waiting.add(new Layer(name, content));
  }

  /** The held files that are part of the map, in the order of their links. */
  List<Layer> linked() {
    return waiting.stream()
        .filter(layer -> links.contains(key(layer.name)))
        .sorted(Comparator.comparingInt(layer -> links.indexOf(key(layer.name))))
        .toList();
  }

  /**
   * A file's name without its folder, and without the characters that links and archives spell
   * differently.
   */
  private static String key(String path) {
    return path.replaceFirst("(?s).*[/\\\\]", "")
        .replaceAll("%\\p{XDigit}{2}|&\\w+;|[^\\p{Alnum}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
