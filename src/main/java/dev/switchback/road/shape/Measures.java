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
  private static final double CORNER_RADIUS = 200,
      CORNER_TURN = Math.toRadians(20),
      STRAIGHT_RADIUS = 500;

  public static Measures of(Track track) {
    double step = track.segmentLength();
    int count = track.segments();
    // Starting at the least curved place keeps a corner whole; going round twice keeps a straight
    // whole.
    int start =
        !track.closed()
            ? 0
            : IntStream.range(0, count)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(track.curvature((i + 0.5) * step))))
                .orElseThrow();
    int corners = 0;
    double turning = 0,
        corner = 0,
        straight = 0,
        longest = 0,
        sharpest = 0,
        steepest = 0,
        climb = 0,
        twiceArea = 0;
    for (int i = 0; i < (track.closed() ? 2 * count : count); i++) {
      double from = (start + i) * step;
      double bend = track.curvature(from + step / 2);
      straight = Math.abs(bend) < 1 / STRAIGHT_RADIUS ? straight + step : 0;
      longest = Math.max(longest, Math.min(straight, track.length()));
      if (i < count) {
        double before = Math.abs(bend) > 1 / CORNER_RADIUS && bend * corner >= 0 ? corner : 0;
        corner = Math.abs(bend) > 1 / CORNER_RADIUS ? before + bend * step : 0;
        corners += Math.abs(before) < CORNER_TURN && Math.abs(corner) >= CORNER_TURN ? 1 : 0;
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
