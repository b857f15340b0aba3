package dev.switchback.raster;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CSS that drawing programs write: rules for a tag, a class, an id, or a tag with either. */
final class StyleSheet {
  private static final Pattern SELECTOR = Pattern.compile("\\*|([a-zA-Z]+)?([.#][-\\w]+)?");
  private static final int MAX_PROPERTIES = 100;

  private record Rule(int specificity, int order, Map<String, String> properties) {}

  private final Map<String, List<Rule>> rules = new HashMap<>();
  private int count;

  /** Reads a sheet, and adds what it does not support to {@code unsupported}. */
  StyleSheet(String css, Set<String> unsupported) {
    String text = withoutComments(css);
    int depth = 0;
    for (int at = 0, start = 0, brace = 0; at < text.length(); at++) {
      if (text.charAt(at) == '{' && depth++ == 0) {
        brace = at;
      } else if (text.charAt(at) == '}' && depth > 0 && --depth == 0) {
        add(text.substring(start, brace).strip(), text.substring(brace + 1, at), unsupported);
        start = at + 1;
      }
    }
  }

  private static String withoutComments(String css) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    for (int start; (start = css.indexOf("/*", at)) >= 0; ) {
      plain.append(css, at, start);
      int end = css.indexOf("*/", start + 2);
      at = end < 0 ? css.length() : end + 2;
    }
    return plain.append(css, at, css.length()).toString();
  }

  private void add(String selectors, String declarations, Set<String> unsupported) {
    Map<String, String> properties = properties(declarations);
    for (String selector : selectors.split(",", -1)) {
      Matcher parts = SELECTOR.matcher(selector.strip());
      if (parts.matches()) {
        int specificity =
            (parts.group(1) == null ? 0 : 1)
                + (parts.group(2) == null ? 0 : selector.contains("#") ? 100 : 10);
        List<Rule> alike = rules.computeIfAbsent(parts.group(), key -> new ArrayList<>());
        if (alike.size() < MAX_PROPERTIES) {
          alike.add(new Rule(specificity, count++, properties));
        }
      } else if (!selectors.startsWith("@font-face")) {
        unsupported.add("CSS rules for more than one tag, class or id");
      }
    }
  }

  private static Map<String, String> properties(String declarations) {
    Map<String, String> properties = new HashMap<>();
    for (String declaration : declarations.split(";", -1)) {
      int colon = declaration.indexOf(':');
      if (colon > 0 && properties.size() < MAX_PROPERTIES) {
        properties.put(
            declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT),
            declaration.substring(colon + 1).replace("!important", "").strip());
      }
    }
    return properties;
  }

  /** Writes the rules that match an element, and then its own style, over its attributes. */
  void applyTo(SvgElement element) {
    if (!rules.isEmpty()) {
      selectorsOf(element).stream()
          .flatMap(selector -> rules.getOrDefault(selector, List.of()).stream())
          .sorted(Comparator.comparingInt(Rule::specificity).thenComparingInt(Rule::order))
          .forEach(rule -> element.attributes.putAll(rule.properties));
    }
    if (element.has("style")) {
      element.attributes.putAll(properties(element.get("style")));
    }
  }

  private static List<String> selectorsOf(SvgElement element) {
    List<String> selectors = new ArrayList<>(List.of("*"));
    for (String tag : List.of("", element.tag)) {
      selectors.add(tag);
      selectors.add(tag + "#" + element.get("id"));
      for (String name : element.get("class").split("\\s+", MAX_PROPERTIES)) {
        selectors.add(tag + "." + name);
      }
    }
    return selectors;
  }
}
