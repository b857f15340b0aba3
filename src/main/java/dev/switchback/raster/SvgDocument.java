package dev.switchback.raster;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A whole SVG file with its styles applied, and a list of the unsupported features that it uses.
 */
final class SvgDocument {
  private static final int MAX_NOTES = 12;

  final SvgElement root;
  final ViewBox viewBox;

  /** Things that will not be drawn as the file says, each as a phrase such as "patterns". */
  final Set<String> unsupported = new LinkedHashSet<>();

  private final Map<String, SvgElement> byId = new HashMap<>();

  /** Reads a text that is known to have an {@code svg} tag. */
  SvgDocument(String text, ViewBox viewBox) {
    this.viewBox = viewBox;
    SvgScanner scanner = new SvgScanner(text);
    root = Objects.requireNonNull(scanner.root());
    scanner.finish();
    StyleSheet sheet = new StyleSheet(scanner.css.toString(), unsupported);
    for (SvgElement element : scanner.elements) {
      sheet.applyTo(element);
      byId.putIfAbsent(element.get("id"), element);
    }
    byId.remove("");
  }

  /** The element that {@code #id} or {@code url(#id)} names, if it is in this file. */
  @Nullable SvgElement find(String reference) {
    int end = reference.startsWith("url(") ? reference.indexOf(')') : -1;
    String link =
        end < 0
            ? reference
            : reference.substring(4, end).replace("\"", "").replace("'", "").strip();
    return link.startsWith("#") ? byId.get(link.substring(1)) : null;
  }

  void noteUnsupported(String feature) {
    if (unsupported.size() < MAX_NOTES) {
      unsupported.add(feature);
    }
  }
}
