package dev.switchback.road.trace;

import dev.switchback.road.built.Carriageway;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Stretches that follow one another.
 *
 * @param length of the stretches, without the gaps between them
 * @param branched whether other ways lead off it
 * @param name of the layout of a circuit that it was chosen as; otherwise empty
 */
record JoinedRoute(
    List<Stretch> stretches, double length, boolean loop, boolean branched, String name) {
  static JoinedRoute of(List<Stretch> stretches, boolean loop, boolean branched) {
    return new JoinedRoute(
        stretches, stretches.stream().mapToDouble(Stretch::length).sum(), loop, branched, "");
  }

  /** A route that is not a loop, and has no branches. */
  static JoinedRoute open(List<Stretch> stretches) {
    return of(stretches, false, false);
  }

  JoinedRoute named(String layout) {
    return new JoinedRoute(stretches, length, loop, branched, layout);
  }

  /** What the map says of each stretch. */
  List<Carriageway.Span> carriageways() {
    List<Carriageway.Span> spans = new ArrayList<>();
    double along = 0;
    for (Stretch stretch : stretches) {
      along += stretch.length();
      spans.add(new Carriageway.Span(stretch.piece().tags().carriageway(), along / length));
    }
    return spans;
  }

  List<Piece> pieces() {
    return stretches.stream().map(Stretch::piece).distinct().toList();
  }

  /**
   * The same route, in the direction in which most of it is drawn. A loop starts with the piece
   * that is earliest in the file.
   */
  JoinedRoute oriented(List<Piece> inFile) {
    List<Stretch> turned = new ArrayList<>(stretches);
    if (stretches.stream().filter(Stretch::isForwards).mapToDouble(Stretch::length).sum()
        < length / 2) {
      Collections.reverse(turned);
      turned.replaceAll(Stretch::reversed);
    }
    if (loop) {
      Set<Piece> used = Set.copyOf(pieces());
      Piece earliest = inFile.stream().filter(used::contains).findFirst().orElseThrow();
      Stretch start =
          turned.stream()
              .filter(part -> part.piece().equals(earliest))
              .min(Comparator.comparingInt(part -> part.isForwards() ? part.from() : -part.from()))
              .orElseThrow();
      Collections.rotate(turned, -turned.indexOf(start));
    }
    return new JoinedRoute(turned, length, loop, branched, name);
  }

  double widestGap() {
    return IntStream.range(1, stretches.size())
        .mapToDouble(i -> stretches.get(i - 1).gapTo(stretches.get(i)))
        .max()
        .orElse(0);
  }

  /** The route as one trace. A route of one whole piece is that piece's own trace. */
  Trace toTrace() {
    Stretch first = stretches.get(0);
    if (stretches.size() == 1 && first.equals(Stretch.whole(first.piece()))) {
      return first.piece().trace();
    }
    Trace joined = new Trace(first.piece().trace().isGeographic());
    for (Stretch stretch : withoutSpurs()) {
      joined.append(stretch.piece().trace(), startAfter(joined, stretch), stretch.to());
    }
    return joined;
  }

  /**
   * Where one drawn stage leaves by the street on which the previous one arrived, cuts both back to
   * where they diverge.
   */
  private List<Stretch> withoutSpurs() {
    List<Stretch> parts = new ArrayList<>(stretches);
    for (int i = loop && parts.size() > 1 ? 0 : 1; i < parts.size(); i++) {
      int before = Math.floorMod(i - 1, parts.size());
      Stretch in = parts.get(before);
      Stretch out = parts.get(i);
      if (!in.piece().isJourney() && RouteSearch.turnsBack(in.endBearing(), out.startBearing())) {
        parts.set(before, in.reversed().afterDivergingFrom(out.piece()).reversed());
        parts.set(i, out.afterDivergingFrom(in.piece()));
      }
    }
    return parts;
  }

  /**
   * The point from which to append a stretch, skipping any start that overlaps the end of the trace
   * so far.
   */
  private static int startAfter(Trace joined, Stretch stretch) {
    int end = joined.size() - 1;
    if (end < 1) {
      return stretch.from();
    }
    Trace trace = stretch.piece().trace();
    double heading = joined.bearing(joined.firstBeyond(end, 0, Stretch.TANGENT_METRES), end);
    int step = stretch.isForwards() ? 1 : -1;
    int start = stretch.from();
    while (start != stretch.to()
        && Maths.cos(trace.bearing(start, start + step) - heading) > 0
        && joined.east(end, trace, start) * Maths.sin(heading)
                + joined.north(end, trace, start) * Maths.cos(heading)
            < 0) {
      start += step;
    }
    return start;
  }
}
