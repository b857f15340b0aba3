package dev.switchback.road.shape;

import dev.switchback.road.Track;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** The box round a track's plan, in metres. */
public record Extent(double middleX, double middleY, double width, double height) {
  public static Extent of(Track track) {
    DoubleSummaryStatistics east =
        IntStream.rangeClosed(0, track.segments())
            .mapToDouble(i -> track.x(i * track.segmentLength()))
            .summaryStatistics();
    DoubleSummaryStatistics north =
        IntStream.rangeClosed(0, track.segments())
            .mapToDouble(i -> track.y(i * track.segmentLength()))
            .summaryStatistics();
    return new Extent(
        (east.getMin() + east.getMax()) / 2,
        (north.getMin() + north.getMax()) / 2,
        east.getMax() - east.getMin(),
        north.getMax() - north.getMin());
  }
}
