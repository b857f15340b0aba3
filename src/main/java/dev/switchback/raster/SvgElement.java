package dev.switchback.raster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An element of an SVG file. Once its styles are applied, they are among its attributes. */
final class SvgElement {
  final String tag;
  final Map<String, String> attributes = new HashMap<>();
  final List<SvgElement> children = new ArrayList<>();

  SvgElement(String tag) {
    this.tag = tag;
  }

  /** An attribute's value; empty if it has none. */
  String get(String name) {
    return attributes.getOrDefault(name, "");
  }

  /** Whether an attribute has a value other than {@code none}. */
  boolean has(String name) {
    return !get(name).isEmpty() && !get(name).equals("none");
  }

  /** What it links to, as in {@code #id}. */
  String link() {
    return attributes.getOrDefault("href", get("xlink:href"));
  }
}
