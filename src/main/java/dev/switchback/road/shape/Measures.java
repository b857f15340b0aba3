package dev.switchback.road.shape;

import static dev.switchback.support.Maths.TAU;

import dev.switchback.road.Track;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The figures by which circuits are compared. A corner turns 20 degrees or more at a radius under
 * 200 m, and a straight has a radius over 500 m.
 *
 * @param turning the sum of all turns, either way, in radians
 * @param climb the sum of all rises
 * @param roundness 4 pi area / length squared: 1 for a circle
 */
public record Measures(
    int corners,
    double turning,
    double longestStraight,
    double tightestRadius,
    double steepestGradient,
    double climb,
    double roundness) {
  private static final double CORNER_RADIUS_METRES = 200;
  private static final double CORNER_TURN_RADIANS = Math.toRadians(20);
  private static final double STRAIGHT_RADIUS_METRES = 500;

  public static Measures of(Track track) {
    double step = track.segmentLength();
    int count = track.segments();
    // Starting at the least curved place avoids cutting a corner in two.
    // Going round a lap twice measures a straight that runs through that place.
    int start =
        !track.closed()
            ? 0
            : IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(track.curvature((i + 0.5) * step))))
                .orElseThrow();
    int corners = 0;
    double turning = 0;
    double corner = 0;
    double straight = 0;
    double longest = 0;
    double sharpest = 0;
    double steepest = 0;
    double climb = 0;
    double twiceArea = 0;
    for (int i = 0; i < (track.closed() ? 2 * count : count); i++) {
      double from = (start + i) * step;
      double bend = track.curvature(from + step / 2);
      straight = Math.abs(bend) < 1 / STRAIGHT_RADIUS_METRES ? straight + step : 0;
      longest = Math.max(longest, Math.min(straight, track.length()));
      if (i < count) {
        double before =
            Math.abs(bend) > 1 / CORNER_RADIUS_METRES && bend * corner >= 0 ? corner : 0;
        corner = Math.abs(bend) > 1 / CORNER_RADIUS_METRES ? before + bend * step : 0;
        corners +=
            Math.abs(before) < CORNER_TURN_RADIANS && Math.abs(corner) >= CORNER_TURN_RADIANS
                ? 1
                : 0;
        turning += Math.abs(bend) * step;
        sharpest = Math.max(sharpest, Math.abs(bend));
        double rise = track.height(from + step) - track.height(from);
        steepest = Math.max(steepest, Math.abs(rise) / step);
        climb += Math.max(0, rise);
        twiceArea += track.x(from) * track.y(from + step) - track.x(from + step) * track.y(from);
      }
    }
    return new Measures(
        corners,
        turning,
        longest,
        1 / sharpest,
        steepest,
        climb,
        TAU * Math.abs(twiceArea) / (track.length() * track.length()));
  }
}
