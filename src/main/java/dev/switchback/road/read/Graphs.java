package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the graphs of height or speed that some programs draw in the air above a track. A graph
 * follows the same ground as another line, at other heights, and is the less likely of the two.
 */
final class Graphs {
  private static final Pattern NAME = Pattern.compile("(?i)graph|graf|profil|diagram|chart");

  /** Points are on the same ground if they share a cell this many degrees wide. */
  private static final double CELL = 2e-4;

  /** The share of the points that two lines on the same ground have in common. */
  private static final double SAME_GROUND = 0.8;

  /** Two recordings of one road differ in height by less than this many metres. */
  private static final double SAME_HEIGHT = 30;

  /** A graph is at most this many times as long as its track: an outline goes there and back. */
  private static final double LONGEST_GRAPH = 2.2;

  /** No road has a mean gradient above this. */
  private static final double STEEPEST = 0.2;

  /** Gradients are taken over this many metres, so that noise does not count. */
  private static final double STRIDE = 100;

  /** Only so many of the longest lines are tried as the track. */
  private static final int MOST_TRACKS = 12;

  /** How far a line's heights are to be trusted, the best first. */
  private enum Trust {
    ON_THE_GROUND,
    ABOVE_THE_SEA,
    NO_HEIGHTS,
    GRAPH
  }

  private final Map<Trace, Trust> raised = new HashMap<>();

  /** Hears how a line's heights are meant, by KML's {@code altitudeMode}, and what it is called. */
  void hear(Trace line, String altitudeMode, String names) {
    if (altitudeMode.startsWith("relative") || altitudeMode.equals("absolute")) {
      boolean graph =
          !altitudeMode.equals("absolute")
              || NAME.matcher(names).find()
              || rises(line) > STEEPEST * line.length();
      raised.put(line, graph ? Trust.GRAPH : Trust.ABOVE_THE_SEA);
    }
  }

  /** Marks the graphs among some pieces as no roads, and says whether there were any. */
  boolean setAside(List<Piece> pieces) {
    if (raised.isEmpty() || pieces.size() < 2) {
      return false;
    }
    List<Piece> before = List.copyOf(pieces);
    Map<Trace, Double> lengths = new HashMap<>();
    pieces.forEach(piece -> lengths.put(piece.trace(), piece.trace().length()));
    ToDoubleFunction<Trace> length = line -> lengths.getOrDefault(line, 0.0);
    before.stream()
        .map(Piece::trace)
        .sorted(Comparator.comparingDouble(length).reversed())
        .limit(MOST_TRACKS)
        .forEach(
            track -> {
              Map<Long, Double> ground = cellsOf(track);
              Trust trust = trustIn(track);
              pieces.replaceAll(
                  piece ->
                      raised.containsKey(piece.trace())
                              && length.applyAsDouble(piece.trace())
                                  < LONGEST_GRAPH * length.applyAsDouble(track)
                              && isGraphOver(piece.trace(), ground, trust)
                          ? piece.as(Piece.Kind.NOT_ROAD)
                          : piece);
            });
    return !before.equals(pieces);
  }

  private boolean isGraphOver(Trace line, Map<Long, Double> ground, Trust inGround) {
    Map<Long, Double> cells = cellsOf(line);
    double[] above =
        cells.entrySet().stream()
            .filter(cell -> ground.containsKey(cell.getKey()))
            .mapToDouble(cell -> cell.getValue() - ground.getOrDefault(cell.getKey(), 0.0))
            .toArray();
    int doubt = trustIn(line).compareTo(inGround);
    return above.length > SAME_GROUND * Math.min(cells.size(), ground.size())
        && DoubleStream.of(above).map(Math::abs).sum() > SAME_HEIGHT * above.length
        && (doubt > 0 || (doubt == 0 && DoubleStream.of(above).sum() > 0));
  }

  private Trust trustIn(Trace line) {
    return rises(line) > 0 ? raised.getOrDefault(line, Trust.ON_THE_GROUND) : Trust.NO_HEIGHTS;
  }

  /** The sum of a line's changes of height, up or down. */
  private static double rises(Trace line) {
    int[] points = line.thinned(STRIDE);
    return IntStream.range(1, points.length)
        .mapToDouble(k -> Math.abs(heightAt(line, points[k]) - heightAt(line, points[k - 1])))
        .sum();
  }

  private static Map<Long, Double> cellsOf(Trace line) {
    Map<Long, Double> heights = new HashMap<>();
    for (int i = 0; i < line.size(); i++) {
      heights.merge(
          (Math.round(line.x(i) / CELL) << 32) + Math.round(line.y(i) / CELL),
          heightAt(line, i),
          Math::max);
    }
    return heights;
  }

  private static double heightAt(Trace line, int point) {
    double height = line.get(HEIGHT, point);
    return Double.isNaN(height) ? 0 : height;
  }
}
