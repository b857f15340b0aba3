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

  /** The width in metres of an untagged road that is straight. */
  private static final double STRAIGHT_WIDTH = 8;

  /** The width in metres of an untagged road that is all bends. */
  private static final double WINDING_WIDTH = 6;

  /** A road starts to narrow at this mean rate of turning, in radians a metre. */
  private static final double GENTLE_TURNING = Math.toRadians(60) / 1000;

  /** It is at its narrowest from this rate on. */
  private static final double WINDING_TURNING = Math.toRadians(500) / 1000;

  /** Turning is averaged over this many metres each way. */
  private static final double TURNING_REACH = 750;

  /** A hairpin is up to this many metres wider, so that long vehicles get round. */
  private static final double HAIRPIN_WIDENING = 2;

  /** That widening begins at this radius, in metres. */
  private static final double BEND_RADIUS = 50;

  /** It is complete at this radius, in metres. */
  private static final double HAIRPIN_RADIUS = 12;

  /** The metres over which a change of width is blurred. */
  private static final double TAPER = 12;

  /** In metres. On a narrower road, traffic could not be passed. */
  private static final double MIN_TAGGED_WIDTH = 5;

  /** In metres. */
  private static final double MAX_TAGGED_WIDTH = 30;

  /** Where only the width is tagged, a lane takes about this many metres. */
  private static final double LANE_WIDTH = 3.5;

  /** A road under this many metres wide has no centre line. */
  private static final double SINGLE_TRACK = 5.5;

  private Lifelike() {}

  /**
   * The track with its likely widths. It is returned unchanged if it is not a public road, if it
   * has widths of its own, or if its recipe forbids the change.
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
    RoadAttributes[] attributes = new RoadAttributes[line.size()];
    for (int i = 0, span = 0; i < line.size(); i++) {
      while (span + 1 < spans.size() && spans.get(span).until() * line.size() < i) {
        span++;
      }
      Carriageway tagged = spans.get(span).carriageway();
      double width =
          Double.isNaN(tagged.width())
              ? widthByBends(turned, i, step)
              : Maths.clamp(tagged.width(), MIN_TAGGED_WIDTH, MAX_TAGGED_WIDTH);
      RoadAttributes here =
          new RoadAttributes(
              tagged.lanes() > 0 ? tagged.lanes() : lanesIn(width), 0, tagged.paving(), null, null);
      attributes[i] = i > 0 && here.equals(attributes[i - 1]) ? attributes[i - 1] : here;
      double bend = (turned[i + 1] - turned[i]) / step;
      line.left[i] =
          (width + HAIRPIN_WIDENING * Maths.smoothstep(1 / BEND_RADIUS, 1 / HAIRPIN_RADIUS, bend))
              / 2;
    }
    Smoothing.blur(line.left, TAPER / step, line.closed);
    System.arraycopy(line.left, 0, line.right, 0, line.size());
    Fitting.narrowInnerEdges(line);
    return sampled.withEdges(line, attributes, origin.withOwnWidths());
  }

  /** {@code turned} is the sum of all turns, either way, up to each point. */
  private static double widthByBends(double[] turned, int point, double step) {
    int from = Math.max(0, point - (int) (TURNING_REACH / step));
    int to = Math.min(turned.length - 1, point + (int) (TURNING_REACH / step));
    double turning = (turned[to] - turned[from]) / ((to - from) * step);
    return Maths.lerp(
        STRAIGHT_WIDTH, WINDING_WIDTH, Maths.smoothstep(GENTLE_TURNING, WINDING_TURNING, turning));
  }

  private static int lanesIn(double width) {
    return width < SINGLE_TRACK ? 1 : Math.max(2, (int) (width / LANE_WIDTH));
  }
}
