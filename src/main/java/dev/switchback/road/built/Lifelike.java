package dev.switchback.road.built;

import dev.switchback.road.Track;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Smoothing;
import dev.switchback.support.Maths;
import java.util.List;

/**
 * Gives a public road from a file the width and lanes that it is likely to have: by the map's tags,
 * and elsewhere by its bends. The centre line stays as it is.
 */
public final class Lifelike {
  /** The metres of width of an untagged road that is straight, and of one that is all bends. */
  private static final double STRAIGHT_WIDTH = 8, WINDING_WIDTH = 6;

  /** A road narrows between these rates of turning, in radians a metre. */
  private static final double GENTLE = Math.toRadians(60) / 1000,
      WINDING = Math.toRadians(500) / 1000;

  /** Turning is averaged over this many metres each way. */
  private static final double REACH = 750;

  /** A hairpin is up to this many metres wider, so that long vehicles get round. */
  private static final double HAIRPIN_WIDENING = 2;

  /** The widening begins at the first radius and is whole at the second, in metres. */
  private static final double BEND_RADIUS = 50, HAIRPIN_RADIUS = 12;

  /** The metres over which a change of width is blurred. */
  private static final double TAPER = 12;

  /** The limits of a tagged width, in metres. Traffic needs the lower to be passed. */
  private static final double NARROWEST = 5, WIDEST = 30;

  /** Where only the width is tagged, a lane takes about this many metres. */
  private static final double LANE_WIDTH = 3.5;

  /** A road under this many metres wide has no centre line. */
  private static final double SINGLE_TRACK = 5.5;

  private Lifelike() {}

  /**
   * The track itself if it is no public road, has widths of its own, or its recipe forbids this.
   */
  public static Track of(Track track) {
    Origin origin = Origin.of(track).orElse(null);
    if (origin == null || !origin.lifelike() || origin.carriageways().isEmpty()) {
      return track;
    }
    SampledTrack sampled = (SampledTrack) track;
    Polyline line = sampled.copyOfLine();
    double step = track.segmentLength();
    double[] turned = new double[line.size() + 1];
    for (int i = 0; i < line.size(); i++) {
      turned[i + 1] = turned[i] + Math.abs(track.curvature((i + 0.5) * step)) * step;
    }
    List<Carriageway.Span> spans = origin.carriageways();
    Finish[] finishes = new Finish[line.size()];
    for (int i = 0, span = 0; i < line.size(); i++) {
      while (span + 1 < spans.size() && spans.get(span).until() * line.size() < i) {
        span++;
      }
      Carriageway tagged = spans.get(span).carriageway();
      double width =
          Double.isNaN(tagged.width())
              ? widthByBends(turned, i, step)
              : Maths.clamp(tagged.width(), NARROWEST, WIDEST);
      Finish finish =
          new Finish(
              tagged.lanes() > 0 ? tagged.lanes() : lanesIn(width), 0, tagged.paving(), null, null);
      finishes[i] = i > 0 && finish.equals(finishes[i - 1]) ? finishes[i - 1] : finish;
      double bend = (turned[i + 1] - turned[i]) / step;
      line.left[i] =
          (width + HAIRPIN_WIDENING * Maths.smoothstep(1 / BEND_RADIUS, 1 / HAIRPIN_RADIUS, bend))
              / 2;
    }
    Smoothing.blur(line.left, TAPER / step, line.closed);
    System.arraycopy(line.left, 0, line.right, 0, line.size());
    Fitting.narrowInnerEdges(line);
    return sampled.withEdges(line, finishes, origin.withOwnWidths());
  }

  /** {@code turned} is the sum of all turns, either way, up to each point. */
  private static double widthByBends(double[] turned, int point, double step) {
    int from = Math.max(0, point - (int) (REACH / step));
    int to = Math.min(turned.length - 1, point + (int) (REACH / step));
    double turning = (turned[to] - turned[from]) / ((to - from) * step);
    return Maths.lerp(STRAIGHT_WIDTH, WINDING_WIDTH, Maths.smoothstep(GENTLE, WINDING, turning));
  }

  private static int lanesIn(double width) {
    return width < SINGLE_TRACK ? 1 : Math.max(2, (int) (width / LANE_WIDTH));
  }
}
