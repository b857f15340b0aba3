package dev.switchback.raster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads an SVG's tags. An XML parser would refuse the small faults of hand-written pictures, which
 * NanoSVG accepts and themes therefore have. DTDs are skipped, and nothing is fetched.
 */
final class SvgScanner {
  private static final Pattern ENTITY =
      Pattern.compile("&(#x\\p{XDigit}{1,4}|#\\d{1,4}|\\w{2,4});");

  /** Every element that has been read, in the file's order. */
  final List<SvgElement> elements = new ArrayList<>();

  /** The text of its {@code style} elements. */
  final StringBuilder css = new StringBuilder();

  private final String text;
  private final Deque<SvgElement> open = new ArrayDeque<>();
  private int at;

  SvgScanner(String text) {
    this.text = text;
  }

  /** Reads as far as the {@code svg} tag. Null if there is none. */
  @Nullable SvgElement root() {
    while (elements.isEmpty() && at < text.length()) {
      next();
    }
    return elements.isEmpty() ? null : elements.get(0);
  }

  /** Reads the rest. */
  void finish() {
    while (!open.isEmpty() && at < text.length()) {
      next();
    }
  }

  private void next() {
    keepCss(upTo("<"));
    if (skip("!--")) {
      upTo("-->");
    } else if (skip("![CDATA[")) {
      keepCss(upTo("]]>"));
    } else if (skip("!") || skip("?")) {
      upTo(">");
    } else if (skip("/")) {
      close(withoutPrefix(upTo(">").strip()));
    } else if (at < text.length()) {
      start(new SvgElement(withoutPrefix(name())));
    }
  }

  private void keepCss(String content) {
    if (!open.isEmpty() && open.element().tag.equals("style")) {
      css.append(unescaped(content));
    }
  }

  private void start(SvgElement element) {
    boolean empty = false;
    while (at < text.length() && !skip(">")) {
      empty = text.charAt(at) == '/';
      String name = name();
      if (name.isEmpty()) {
        at++;
      } else if (skipSpace() && skip("=") && skipSpace()) {
        String value = skip("\"") ? upTo("\"") : skip("'") ? upTo("'") : name();
        element.attributes.put(name, unescaped(value).strip());
      }
    }
    if (open.isEmpty() && !element.tag.equals("svg")) {
      return;
    }
    if (!open.isEmpty()) {
      open.element().children.add(element);
    }
    elements.add(element);
    // Nothing inside a shape is drawn, so one that is never closed must not swallow what follows.
    if (!empty && !SvgShape.is(element) && !element.tag.equals("stop")) {
      open.push(element);
    }
  }

  /** Closes an element, and any that were left open inside it. */
  private void close(String tag) {
    int depth = 0;
    for (SvgElement element : open) {
      if (++depth > SvgComposer.MAX_DEPTH) {
        return;
      }
      if (element.tag.equals(tag)) {
        for (; depth > 0; depth--) {
          open.pop();
        }
        return;
      }
    }
  }

  private String name() {
    int from = at;
    while (at < text.length() && text.charAt(at) > ' ' && "=/>".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(from, at);
  }

  /** False at the end of the text. */
  private boolean skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at < text.length();
  }

  private boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  /** Returns the text before a mark, and goes on after the mark. */
  private String upTo(String mark) {
    int end = text.indexOf(mark, at);
    String passed = text.substring(at, end < 0 ? text.length() : end);
    at = end < 0 ? text.length() : end + mark.length();
    return passed;
  }

  private static String withoutPrefix(String tag) {
    return tag.startsWith("svg:") ? tag.substring("svg:".length()) : tag;
  }

  private static String unescaped(String value) {
    return value.indexOf('&') < 0
        ? value
        : ENTITY.matcher(value).replaceAll(e -> Matcher.quoteReplacement(character(e.group(1))));
  }

  private static String character(String entity) {
    return switch (entity) {
      case "amp" -> "&";
      case "lt" -> "<";
      case "gt" -> ">";
      case "quot" -> "\"";
      case "apos" -> "'";
      default ->
          entity.startsWith("#x")
              ? Character.toString(Integer.parseInt(entity.substring(2), 16))
              : entity.startsWith("#")
                  ? Character.toString(Integer.parseInt(entity.substring(1)))
                  : " ";
    };
  }
}
