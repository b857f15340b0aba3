package dev.switchback.raster;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes one shape for NanoSVG, with all that it inherits spelled out on it. */
final class SvgShape {
  private static final Map<String, List<String>> GEOMETRY =
      Map.of(
          "path", List.of("d"),
          "rect", List.of("x", "y", "width", "height", "rx", "ry"),
          "circle", List.of("cx", "cy", "r"),
          "ellipse", List.of("cx", "cy", "rx", "ry"),
          "line", List.of("x1", "y1", "x2", "y2"),
          "polyline", List.of("points"),
          "polygon", List.of("points"));
  private static final List<String> STROKE_PROPERTIES =
      List.of(
          "stroke-width",
          "stroke-linecap",
          "stroke-linejoin",
          "stroke-miterlimit",
          "stroke-dasharray",
          "stroke-dashoffset");
  private static final List<String> MARKERS =
      List.of("marker", "marker-start", "marker-mid", "marker-end");

  /**
   * NanoSVG cannot stretch a stroke one way. That is reported from a ratio of 1.5; see {@link
   * Affine#distortion}.
   */
  private static final double MAX_STROKE_DISTORTION = 1.5 + 1 / 1.5;

  private SvgShape() {}

  static boolean is(SvgElement element) {
    return GEOMETRY.containsKey(element.tag);
  }

  static boolean isStroked(SvgScope scope) {
    return !scope.inherited("stroke").isEmpty() && !scope.inherited("stroke").equals("none");
  }

  /** Whether its stroke lies over its fill, so that they must be faded together. */
  static boolean overlapsItself(SvgScope scope) {
    return isStroked(scope) && !scope.inherited("fill").equals("none");
  }

  /** The shape's area alone, in white, as a clip sees it. */
  static String area(SvgScope scope) {
    return start(scope)
        + " fill=\"#fff\""
        + attribute("fill-rule", scope.inherited("clip-rule"))
        + "/>";
  }

  /** Adds the shape as it is painted. {@code bounds} measures it in its own units. */
  static void add(
      SvgDocument document,
      SvgScope scope,
      double opacity,
      Supplier<ViewBox> bounds,
      Layer.Shapes into) {
    SvgPaint paint = new SvgPaint(document, scope, bounds, into);
    StringBuilder shape =
        start(scope)
            .append(paint.attributes("fill"))
            .append(attribute("fill-rule", scope.inherited("fill-rule")))
            .append(opacity == 1 ? "" : " opacity=\"" + opacity + '"');
    if (isStroked(scope)) {
      shape.append(paint.attributes("stroke"));
      STROKE_PROPERTIES.forEach(name -> shape.append(attribute(name, scope.inherited(name))));
      String order = scope.inherited("paint-order") + " fill stroke";
      if (order.indexOf("stroke") < order.indexOf("fill")) {
        shape.append(" paint-order=\"stroke fill markers\"");
      }
      if (scope.transform().distortion() > MAX_STROKE_DISTORTION) {
        document.noteUnsupported("strokes that are stretched one way (use Stroke to Path)");
      }
      if (scope.element().has("vector-effect")) {
        document.noteUnsupported("hairlines and other strokes that do not scale");
      }
    }
    for (String marker : MARKERS) {
      if (scope.inherited(marker).startsWith("url(")) {
        document.noteUnsupported("markers (use Stroke to Path)");
      }
    }
    into.add(shape.append("/>"));
  }

  private static StringBuilder start(SvgScope scope) {
    SvgElement element = scope.element();
    StringBuilder start = new StringBuilder("<").append(element.tag);
    for (String name : GEOMETRY.getOrDefault(element.tag, List.of())) {
      start.append(attribute(name, element.get(name)));
    }
    return start.append(scope.transform().attribute("transform"));
  }

  /** The file's text stays inside the quotes, whatever it holds. */
  private static String attribute(String name, String value) {
    return value.isEmpty()
        ? ""
        : " " + name + "=\"" + value.replace('"', ' ').replace('>', ' ').replace('\0', ' ') + '"';
  }
}
