package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers the encoded polylines in a routing service's response. A route comes whole, and often
 * again step by step; the more detailed form is taken. Its precision (five or six decimals), and
 * whether it has heights, are guessed if they are not stated.
 */
final class EncodedLines {
  private static final Set<String> KEYS =
      Set.of(
          "geometry",
          "points",
          "shape",
          "polyline",
          "encodedpolyline",
          "encoded_polyline",
          "overview_polyline",
          "summary_polyline");

  private static final double FIVE_DECIMALS = 1e5;
  private static final double SIX_DECIMALS = 1e6;

  /** Doubled backslashes are unescaped unless that makes the line this many times rougher. */
  private static final double MAX_UNESCAPED_ROUGHNESS = 1.3;

  /** Steps repeat each other's ends, so their numbers count for less than a whole line's. */
  private static final double STEP_BY_STEP_WEIGHT = 0.9;

  /** A line has heights if its roughness as triples is under this share of that as pairs. */
  private static final double MAX_ROUGHNESS_WITH_HEIGHTS = 0.6;

  /** The polylines of one route, by their JSON path. */
  private static final class EncodedRoute {
    final Map<String, List<EncodedPolyline>> forms = new LinkedHashMap<>();

    /** The length that the response states, in metres; or 0. */
    double distance;

    /** Encoded units in a degree; 0 if the response does not say. */
    double scale;
  }

  private final Map<Integer, EncodedRoute> routes = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long numbers;

  /** Reads a file that is one encoded line and nothing else. */
  static void read(Reader source, Lines lines) throws IOException {
    StringWriter all = new StringWriter();
    new TokenLimitReader(source).transferTo(all);
    EncodedLines encoded = new EncodedLines();
    encoded.offer(0, "", "polyline", all.toString().replaceAll("[\\s\"',]", ""));
    encoded.finish(lines);
  }

  /** Takes one JSON value of a route, which may be a polyline, its precision or its length. */
  void offer(int route, String path, String key, String value) {
    if (KEYS.contains(key)) {
      decode(value)
          .filter(line -> line.steps().length >= 2)
          .ifPresent(
              line -> {
                numbers += line.steps().length;
                Lines.checkCount(numbers / 3);
                encodedRoute(route)
                    .forms
                    .computeIfAbsent(path + "/" + key, k -> new ArrayList<>())
                    .add(line);
              });
      if (key.equals("shape")) {
        encodedRoute(route).scale = SIX_DECIMALS;
      }
    } else if (key.equals("points_encoded_multiplier") && Cells.number(value) >= 1) {
      encodedRoute(route).scale = Cells.number(value);
    } else if (key.equals("distance") && Cells.number(value) > encodedRoute(route).distance) {
      encodedRoute(route).distance = Cells.number(value);
    }
  }

  /**
   * A line that was copied out of JSON or source code has each backslash doubled. Each extra one
   * adds a number and so swaps the axes, which makes the line rougher than the true one.
   */
  private Optional<EncodedPolyline> decode(String text) {
    Optional<EncodedPolyline> best = EncodedPolyline.decode(text);
    String plain = text;
    while (best.isPresent() && plain.contains("\\") && !plain.replace("\\\\", "").contains("\\")) {
      plain = plain.replace("\\\\", "\\");
      Optional<EncodedPolyline> undoubled = EncodedPolyline.decode(plain);
      if (undoubled.isPresent()
          && undoubled.get().roughness() < MAX_UNESCAPED_ROUGHNESS * best.get().roughness()) {
        best = undoubled;
        notes.add("took each doubled backslash as one, as in text copied from JSON");
      }
    }
    return best;
  }

  private EncodedRoute encodedRoute(int route) {
    Lines.checkGroupCount(routes.size());
    return routes.computeIfAbsent(route, unused -> new EncodedRoute());
  }

  void finish(Lines lines) {
    routes.forEach(
        (route, encodedRoute) ->
            encodedRoute.forms.values().stream()
                .max(Comparator.comparingDouble(EncodedLines::detail))
                .ifPresent(
                    parts ->
                        lines.addLine(
                            new Piece(
                                join(parts, encodedRoute, notes), "", Piece.Kind.JOURNEY, route))));
    notes.forEach(lines::note);
  }

  /** How many numbers a form of a route holds, not counting each part's two ends. */
  private static double detail(List<EncodedPolyline> parts) {
    return parts.stream().mapToDouble(part -> part.steps().length - 4).sum()
        * (parts.size() > 1 ? STEP_BY_STEP_WEIGHT : 1);
  }

  private static Trace join(
      List<EncodedPolyline> parts, EncodedRoute encodedRoute, Set<String> notes) {
    EncodedPolyline first = parts.get(0);
    int stride =
        first.dimensions() > 0
            ? first.dimensions()
            : roughness(parts, 3) < MAX_ROUGHNESS_WITH_HEIGHTS * roughness(parts, 2) ? 3 : 2;
    Trace trace = new Trace(true);
    double given = first.scale() > 0 ? first.scale() : encodedRoute.scale;
    double scale = given > 0 ? given : FIVE_DECIMALS;
    for (EncodedPolyline part : parts) {
      long[] at = new long[3];
      for (int i = 0; i < part.steps().length; i++) {
        at[i % stride] += part.steps()[i];
        if (i % stride == stride - 1) {
          double height = stride == 3 ? (double) at[2] / part.heightScale() : Double.NaN;
          Lines.addTo(trace, (double) at[1] / scale, (double) at[0] / scale, height, Double.NaN);
        }
      }
    }
    if (given == 0 && trace.size() > 0) {
      boolean onEarth = Math.abs(trace.x(0)) <= 180 && Math.abs(trace.y(0)) <= 90;
      double lengthRatio = trace.length() / encodedRoute.distance;
      // A line with six decimals, read as five, is about ten times its stated length.
      if (!onEarth || (lengthRatio > 3 && lengthRatio < 15)) {
        trace.scale(FIVE_DECIMALS / SIX_DECIMALS, X, Y);
        notes.add("took the encoded line to have six decimals, as five do not fit");
      } else if (!(Math.abs(lengthRatio - 1) < 0.2)) {
        notes.add("took the encoded line to have five decimals, as most routers write");
      }
    }
    return trace;
  }

  private static double roughness(List<EncodedPolyline> parts, int stride) {
    return parts.stream().mapToDouble(part -> part.roughness(stride)).sum();
  }
}
