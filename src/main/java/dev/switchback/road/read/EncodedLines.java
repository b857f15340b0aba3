package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gathers the encoded lines in a router's answer. A route comes whole, and often again step by
 * step; the more detailed is taken. Whether it has five decimals or six, and heights, is worked
 * out.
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

  private static final double FIVE_DECIMALS = 1e5, SIX_DECIMALS = 1e6;

  /**
   * True pairs of backslashes are rare, so pairs are halved unless that is this many times rougher.
   */
  private static final double MUCH_ROUGHER = 1.3;

  /** The lines of one route, by where in the answer they stand. */
  private static final class Answer {
    final Map<String, List<EncodedPolyline>> forms = new LinkedHashMap<>();
    double distance, scale;
  }

  private final Map<Integer, Answer> routes = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private long numbers;

  /** Reads a file that is one encoded line and nothing else. */
  static void read(Reader source, Lines lines) throws IOException {
    Reader metered = new MeteredReader(source);
    StringBuilder all = new StringBuilder();
    char[] chunk = new char[1 << 13];
    for (int count = metered.read(chunk); count >= 0; count = metered.read(chunk)) {
      all.append(chunk, 0, count);
    }
    EncodedLines encoded = new EncodedLines();
    encoded.offer(0, "", "polyline", all.toString().replaceAll("[\\s\"',]", ""));
    encoded.finish(lines);
  }

  /** Hears a value of a route, which may be a line or may say how to read one. */
  void offer(int route, String path, String key, String value) {
    if (KEYS.contains(key)) {
      decode(value)
          .filter(line -> line.steps().length >= 2)
          .ifPresent(
              line -> {
                numbers += line.steps().length;
                Lines.checkCount(numbers / 3);
                answer(route)
                    .forms
                    .computeIfAbsent(path + "/" + key, k -> new ArrayList<>())
                    .add(line);
              });
      if (key.equals("shape")) {
        answer(route).scale = SIX_DECIMALS;
      }
    } else if (key.equals("points_encoded_multiplier") && Cells.number(value) >= 1) {
      answer(route).scale = Cells.number(value);
    } else if (key.equals("distance") && Cells.number(value) > answer(route).distance) {
      answer(route).distance = Cells.number(value);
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
          && undoubled.get().roughness() < MUCH_ROUGHER * best.get().roughness()) {
        best = undoubled;
        notes.add("took each doubled backslash as one, as in text copied from JSON");
      }
    }
    return best;
  }

  private Answer answer(int route) {
    Lines.checkCount(routes.size() * 10L);
    return routes.computeIfAbsent(route, unused -> new Answer());
  }

  void finish(Lines lines) {
    routes.forEach(
        (route, answer) ->
            answer.forms.values().stream()
                .max(Comparator.comparingDouble(EncodedLines::detail))
                .ifPresent(
                    parts ->
                        lines.addLine(
                            new Piece(join(parts, answer, notes), "", Piece.Kind.JOURNEY, route))));
    notes.forEach(lines::note);
  }

  /** Steps repeat each other's ends, so a whole line with about as many numbers is as good. */
  private static double detail(List<EncodedPolyline> parts) {
    return parts.stream().mapToDouble(part -> part.steps().length - 4).sum()
        * (parts.size() > 1 ? 0.9 : 1);
  }

  private static Trace join(List<EncodedPolyline> parts, Answer answer, Set<String> notes) {
    EncodedPolyline first = parts.get(0);
    int stride =
        first.dimensions() > 0
            ? first.dimensions()
            : roughness(parts, 3) < 0.6 * roughness(parts, 2) ? 3 : 2;
    Trace trace = new Trace(true);
    double given = first.scale() > 0 ? first.scale() : answer.scale;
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
      double excess = trace.length() / answer.distance;
      if (!onEarth || (excess > 3 && excess < 15)) {
        trace.scale(FIVE_DECIMALS / SIX_DECIMALS, X, Y);
        notes.add("took the encoded line to have six decimals, as five do not fit");
      } else if (!(Math.abs(excess - 1) < 0.2)) {
        notes.add("took the encoded line to have five decimals, as most routers write");
      }
    }
    return trace;
  }

  private static double roughness(List<EncodedPolyline> parts, int stride) {
    return parts.stream().mapToDouble(part -> part.roughness(stride)).sum();
  }
}
