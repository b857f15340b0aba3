package dev.switchback.raster;

import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spells out a fill or a stroke in the terms that NanoSVG gets right: a hex colour with an opacity,
 * or a gradient in user space that has its own stops.
 */
final class SvgPaint {
  private static final int MAX_LINKED_GRADIENTS = 32;
  private static final int MAX_STOPS = 256;

  /** A focus within this share of a gradient's radius counts as its centre. */
  private static final double FOCUS_TOLERANCE = 0.02;

  private final SvgDocument document;
  private final SvgScope scope;
  private final Supplier<ViewBox> bounds;
  private final Layer.Shapes into;

  /** {@code bounds} measures the shape, and {@code into} takes any gradient that it needs. */
  SvgPaint(SvgDocument document, SvgScope scope, Supplier<ViewBox> bounds, Layer.Shapes into) {
    this.document = document;
    this.scope = scope;
    this.bounds = bounds;
    this.into = into;
  }

  /** The attributes for {@code fill} or {@code stroke}. */
  String attributes(String property) {
    String value = scope.inherited(property);
    double opacity = SvgNumbers.share(scope.inherited(property + "-opacity"));
    if (value.startsWith("url(")) {
      SvgElement server = document.find(value);
      if (server != null && isGradient(server)) {
        return gradient(property, chain(server), opacity);
      }
      if (server != null) {
        document.noteUnsupported(
            server.tag.equals("pattern") ? "patterns" : "mesh gradients and hatches");
      }
      value = value.substring(value.indexOf(')') + 1).strip();
    } else if (value.isEmpty() && property.equals("fill")) {
      value = "#000";
    }
    return solid(
        property, value.isEmpty() || value.equals("none") ? null : colour(value, scope), opacity);
  }

  private static String solid(String property, @Nullable CssColour colour, double opacity) {
    if (colour == null) {
      return " " + property + "=\"none\"";
    }
    double alpha = colour.alpha() * opacity;
    return (" " + property + "=\"" + colour.hex() + '"')
        + (alpha == 1 ? "" : " " + property + "-opacity=\"" + alpha + '"');
  }

  private CssColour colour(String value, SvgScope where) {
    String text = value.equalsIgnoreCase("currentColor") ? where.inherited("color") : value;
    CssColour colour = text.isEmpty() ? CssColour.BLACK : CssColour.parse(text);
    if (colour == null) {
      document.noteUnsupported("the colour " + Words.quote(text));
      return CssColour.BLACK;
    }
    return colour;
  }

  private static boolean isGradient(SvgElement element) {
    return element.tag.equals("linearGradient") || element.tag.equals("radialGradient");
  }

  /** A gradient, followed by those from which it inherits through {@code href}. */
  private List<SvgElement> chain(SvgElement gradient) {
    List<SvgElement> chain = new ArrayList<>();
    for (SvgElement link = gradient;
        link != null && isGradient(link) && chain.size() < MAX_LINKED_GRADIENTS;
        link = document.find(link.link())) {
      chain.add(link);
    }
    return chain;
  }

  private static String get(List<SvgElement> chain, String name, String fallback) {
    for (SvgElement link : chain) {
      if (link.has(name)) {
        return link.get(name);
      }
    }
    return fallback;
  }

  private record Stop(double offset, CssColour colour, double opacity) {}

  private List<Stop> stops(List<SvgElement> chain, double opacity) {
    List<Stop> stops = new ArrayList<>();
    for (int link = 0; link < chain.size() && stops.isEmpty(); link++) {
      double offset = 0;
      for (SvgElement stop : chain.get(link).children) {
        if (stop.tag.equals("stop") && stops.size() < MAX_STOPS) {
          offset = Maths.clamp(SvgNumbers.length(stop.get("offset"), 1, 0), offset, 1);
          SvgScope where = scope.enter(chain.get(link)).enter(stop);
          stops.add(
              new Stop(
                  offset,
                  colour(stop.get("stop-color"), where),
                  opacity * SvgNumbers.share(stop.get("stop-opacity"))));
        }
      }
    }
    return stops;
  }

  private String gradient(String property, List<SvgElement> chain, double opacity) {
    List<Stop> stops = stops(chain, opacity);
    if (stops.size() < 2) {
      // An Inkscape swatch is a gradient of one stop, and NanoSVG would read past its end.
      return stops.isEmpty()
          ? solid(property, null, 0)
          : solid(property, stops.get(0).colour, stops.get(0).opacity);
    }
    if (!get(chain, "spreadMethod", "pad").equals("pad")) {
      document.noteUnsupported("gradients that repeat or reflect");
    }
    boolean boxed = !get(chain, "gradientUnits", "").equals("userSpaceOnUse");
    Affine transform =
        (boxed ? bounds.get().fromUnitSquare() : Affine.IDENTITY)
            .times(Affine.parse(get(chain, "gradientTransform", "")));
    StringBuilder rest =
        new StringBuilder(" gradientUnits=\"userSpaceOnUse\"")
            .append(transform.attribute("gradientTransform"))
            .append(geometry(chain, boxed ? new ViewBox(0, 0, 1, 1) : document.viewBox))
            .append('>');
    for (Stop stop : stops) {
      rest.append("<stop offset=\"" + stop.offset + "\" stop-color=\"" + stop.colour.hex())
          .append("\" stop-opacity=\"" + stop.colour.alpha() * stop.opacity + "\"/>");
    }
    return " " + property + "=\"url(#" + into.define(chain.get(0).tag, rest.toString()) + ")\"";
  }

  private String geometry(List<SvgElement> chain, ViewBox whole) {
    double wide = whole.width(), high = whole.height();
    if (chain.get(0).tag.equals("linearGradient")) {
      return (" x1=\"" + length(chain, "x1", wide, 0) + "\" y1=\"" + length(chain, "y1", high, 0))
          + ("\" x2=\"" + length(chain, "x2", wide, wide))
          + ("\" y2=\"" + length(chain, "y2", high, 0) + '"');
    }
    double diagonal = Math.hypot(wide, high) / Math.sqrt(2);
    double x = length(chain, "cx", wide, wide / 2), y = length(chain, "cy", high, high / 2);
    double radius = length(chain, "r", diagonal, diagonal / 2);
    double focusOffset =
        Math.hypot(length(chain, "fx", wide, x) - x, length(chain, "fy", high, y) - y);
    if (focusOffset + length(chain, "fr", diagonal, 0) > FOCUS_TOLERANCE * radius) {
      document.noteUnsupported("a radial gradient's focus away from its centre");
    }
    return " cx=\"" + x + "\" cy=\"" + y + "\" r=\"" + radius + '"';
  }

  private static double length(List<SvgElement> chain, String name, double whole, double fallback) {
    return SvgNumbers.length(get(chain, name, ""), whole, fallback);
  }
}
