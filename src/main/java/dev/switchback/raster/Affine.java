package dev.switchback.raster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SVG's {@code matrix(a b c d e f)}, which takes (x, y) to (ax + cy + e, bx + dy + f). */
record Affine(double a, double b, double c, double d, double e, double f) {
  static final Affine IDENTITY = translation(0, 0);

  private static final Pattern STEP =
      Pattern.compile("(matrix|translate|scale|rotate|skewX|skewY)\\s{0,99}\\(([^()]*)\\)");

  static Affine translation(double x, double y) {
    return new Affine(1, 0, 0, 1, x, y);
  }

  static Affine scale(double x, double y) {
    return new Affine(x, 0, 0, y, 0, 0);
  }

  /** Reads a {@code transform} attribute. An invalid step is skipped. */
  static Affine parse(String text) {
    Affine whole = IDENTITY;
    for (Matcher step = STEP.matcher(text); step.find(); ) {
      double[] numbers = SvgNumbers.list(step.group(2));
      whole = numbers.length == 0 ? whole : whole.times(step(step.group(1), numbers));
    }
    return whole;
  }

  private static Affine step(String kind, double[] n) {
    double angle = Math.toRadians(n[0]);
    return switch (kind) {
      case "translate" -> translation(n[0], n.length > 1 ? n[1] : 0);
      case "scale" -> scale(n[0], n[n.length - 1]);
      case "rotate" -> n.length == 3 ? rotation(angle, n[1], n[2]) : rotation(angle, 0, 0);
      case "skewX" -> new Affine(1, 0, Math.tan(angle), 1, 0, 0);
      case "skewY" -> new Affine(1, Math.tan(angle), 0, 1, 0, 0);
      default -> n.length == 6 ? new Affine(n[0], n[1], n[2], n[3], n[4], n[5]) : IDENTITY;
    };
  }

  private static Affine rotation(double angle, double x, double y) {
    double cos = Math.cos(angle), sin = Math.sin(angle);
    return new Affine(cos, sin, -sin, cos, x, y).times(translation(-x, -y));
  }

  /** The transform that applies {@code inner} and then this one. */
  Affine times(Affine inner) {
    return new Affine(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        a * inner.e + c * inner.f + e,
        b * inner.e + d * inner.f + f);
  }

  /**
   * How unevenly it scales: k + 1/k, if it turns a circle into an ellipse k times as long as wide.
   */
  double distortion() {
    return (a * a + b * b + c * c + d * d) / Math.abs(a * d - b * c);
  }

  /** As an attribute with a space before it; nothing for the identity. */
  String attribute(String name) {
    if (a == 1 && b == 0 && c == 0 && d == 1 && e == 0 && f == 0) {
      return "";
    }
    return " " + name + "=\"matrix(" + a + " " + b + " " + c + " " + d + " " + e + " " + f + ")\"";
  }
}
