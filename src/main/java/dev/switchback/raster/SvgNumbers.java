package dev.switchback.raster;

import dev.switchback.support.Maths;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, lengths and shares as SVG writes them. */
final class SvgNumbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d{1,40}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,3})?");

  /** Pixels in each unit of length, at CSS's 96 to the inch. */
  private static final Map<String, Double> UNITS =
      Map.of("in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "pt", 96 / 72.0, "pc", 16.0);

  private SvgNumbers() {}

  /** Every number in a text, whatever stands between them. */
  static double[] list(String text) {
    return NUMBER.matcher(text).results().mapToDouble(n -> Double.parseDouble(n.group())).toArray();
  }

  /** A length in user units, of which {@code whole} is 100%. */
  static double length(String text, double whole, double fallback) {
    Matcher number = NUMBER.matcher(text);
    if (!number.lookingAt()) {
      return fallback;
    }
    double value = Double.parseDouble(number.group());
    String unit = text.substring(number.end());
    return unit.equals("%") ? value * whole / 100 : value * UNITS.getOrDefault(unit, 1.0);
  }

  /** An opacity, from 0 to 1. It is 1 where none is given. */
  static double share(String text) {
    return text.isEmpty() ? 1 : Maths.clamp(length(text, 1, 1), 0, 1);
  }
}
