package dev.switchback.road.built;

import dev.switchback.road.Paving;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a map says of a stretch of road.
 *
 * @param width in metres, or NaN if it is not known
 * @param lanes or 0 if they are not known
 * @param paving or null for tarmac
 */
public record Carriageway(double width, int lanes, @Nullable Paving paving) {
  public static final Carriageway UNKNOWN = new Carriageway(Double.NaN, 0, null);

  /** A carriageway that lasts up to a share of the road's length. */
  public record Span(Carriageway carriageway, double until) {
    /** The same spans, for the road the other way. */
    public static List<Span> reversed(List<Span> spans) {
      return IntStream.range(0, spans.size())
          .map(i -> spans.size() - 1 - i)
          .mapToObj(
              i -> new Span(spans.get(i).carriageway, i == 0 ? 1 : 1 - spans.get(i - 1).until))
          .toList();
    }
  }
}
