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
 * Finds the charts of height or speed that some programs draw in the air above a KML track. Where
 * two lines cover the same ground at different heights, the one with the less trusted heights is
 * the chart.
 */
final class KmlCharts {
  private static final Pattern CHART_NAME = Pattern.compile("(?i)graph|graf|profil|diagram|chart");

  /** Points are on the same ground if they share a cell this many degrees wide. */
  private static final double CELL_DEGREES = 2e-4;

  /** The share of the points that two lines on the same ground have in common. */
  private static final double SAME_GROUND_SHARE = 0.8;

  /** Two recordings of one road differ in height by less than this many metres. */
  private static final double SAME_HEIGHT_METRES = 30;

  /** A chart is at most this many times as long as its track: an outline goes there and back. */
  private static final double MAX_LENGTH_RATIO = 2.2;

  /** No road has a mean gradient above this. */
  private static final double MAX_MEAN_GRADIENT = 0.2;

  /** Gradients are taken over this many metres, so that noise does not count. */
  private static final double GRADIENT_SPAN_METRES = 100;

  /** How many of the longest lines are tried as the track under a chart. */
  private static final int MAX_TRACKS_TRIED = 12;

  /** How far a line's heights are to be trusted, the best first. */
  private enum Trust {
    ON_THE_GROUND,
    ABOVE_THE_SEA,
    NO_HEIGHTS,
    CHART
  }

  private final Map<Trace, Trust> raised = new HashMap<>();

  /**
   * Notes whether a line is above the ground, by KML's {@code altitudeMode}, and whether it looks
   * like a chart.
   */
  void classify(Trace line, String altitudeMode, String names) {
    if (altitudeMode.startsWith("relative") || altitudeMode.equals("absolute")) {
      boolean chart =
          !altitudeMode.equals("absolute")
              || CHART_NAME.matcher(names).find()
              || totalHeightChange(line) > MAX_MEAN_GRADIENT * line.length();
      raised.put(line, chart ? Trust.CHART : Trust.ABOVE_THE_SEA);
    }
  }

  /** Marks the charts among some pieces as not roads, and returns whether there were any. */
  boolean markCharts(List<Piece> pieces) {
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
        .limit(MAX_TRACKS_TRIED)
        .forEach(
            track -> {
              Map<Long, Double> ground = cellsOf(track);
              Trust trust = trustIn(track);
              pieces.replaceAll(
                  piece ->
                      raised.containsKey(piece.trace())
                              && length.applyAsDouble(piece.trace())
                                  < MAX_LENGTH_RATIO * length.applyAsDouble(track)
                              && isChartOver(piece.trace(), ground, trust)
                          ? piece.as(Piece.Kind.NOT_ROAD)
                          : piece);
            });
    return !before.equals(pieces);
  }

  private boolean isChartOver(Trace line, Map<Long, Double> ground, Trust groundTrust) {
    Map<Long, Double> cells = cellsOf(line);
    double[] above =
        cells.entrySet().stream()
            .filter(cell -> ground.containsKey(cell.getKey()))
            .mapToDouble(cell -> cell.getValue() - ground.getOrDefault(cell.getKey(), 0.0))
            .toArray();
    int trustOrder = trustIn(line).compareTo(groundTrust);
    return above.length > SAME_GROUND_SHARE * Math.min(cells.size(), ground.size())
        && DoubleStream.of(above).map(Math::abs).sum() > SAME_HEIGHT_METRES * above.length
        && (trustOrder > 0 || (trustOrder == 0 && DoubleStream.of(above).sum() > 0));
  }

  private Trust trustIn(Trace line) {
    return totalHeightChange(line) > 0
        ? raised.getOrDefault(line, Trust.ON_THE_GROUND)
        : Trust.NO_HEIGHTS;
  }

  /** The sum of a line's changes of height, up or down. */
  private static double totalHeightChange(Trace line) {
    int[] points = line.thinned(GRADIENT_SPAN_METRES);
    return IntStream.range(1, points.length)
        .mapToDouble(k -> Math.abs(heightAt(line, points[k]) - heightAt(line, points[k - 1])))
        .sum();
  }

  private static Map<Long, Double> cellsOf(Trace line) {
    Map<Long, Double> heights = new HashMap<>();
    for (int i = 0; i < line.size(); i++) {
      heights.merge(
          (Math.round(line.x(i) / CELL_DEGREES) << 32) + Math.round(line.y(i) / CELL_DEGREES),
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
