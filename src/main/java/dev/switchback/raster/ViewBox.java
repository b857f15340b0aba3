package dev.switchback.raster;

import org.jspecify.annotations.Nullable;

/** A rectangle in user units. */
record ViewBox(double x, double y, double width, double height) {
  /** Reads an element's {@code viewBox}. Null unless it is four numbers with some area. */
  static @Nullable ViewBox of(SvgElement element) {
    double[] n = SvgNumbers.list(element.get("viewBox"));
    return n.length == 4 && n[2] > 0 && n[3] > 0 ? new ViewBox(n[0], n[1], n[2], n[3]) : null;
  }

  /** The transform that takes the unit square to it. */
  Affine fromUnitSquare() {
    return new Affine(width, 0, 0, height, x, y);
  }

  /** The transform that fits it into a viewport, as a {@code preserveAspectRatio} says. */
  Affine into(ViewBox viewport, String fit) {
    double across = viewport.width / width, down = viewport.height / height;
    if (!fit.contains("none")) {
      across = down = fit.contains("slice") ? Math.max(across, down) : Math.min(across, down);
    }
    return Affine.translation(
            viewport.x + (viewport.width - width * across) * alignment(fit, "x"),
            viewport.y + (viewport.height - height * down) * alignment(fit, "Y"))
        .times(Affine.scale(across, down))
        .times(Affine.translation(-x, -y));
  }

  private static double alignment(String fit, String axis) {
    return fit.contains(axis + "Min") ? 0 : fit.contains(axis + "Max") ? 1 : 0.5;
  }

  /** The start of a document that stretches it over a size. */
  String rootTag(double toWidth, double toHeight) {
    return "<svg preserveAspectRatio=\"none\" width=\""
        + toWidth
        + "\" height=\""
        + toHeight
        + "\" viewBox=\""
        + (x + " " + y + " " + width + " " + height)
        + "\">";
  }
}
