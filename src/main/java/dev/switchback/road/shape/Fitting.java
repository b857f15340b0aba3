package dev.switchback.road.shape;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.BadInputException;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;
import dev.switchback.support.Words;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes a drivable road of surveyed points. A line that is already one comes through unchanged. */
public final class Fitting {

  /** The least length of a road, in metres. */
  public static final double SHORTEST = 100;

  /** The greatest length of a road, in metres. */
  public static final double LONGEST = 1_000_000;

  /** Metres between the points of the fitted line. */
  private static final double STEP = 2;

  /** Bends are eased to this radius, in metres. */
  private static final double MIN_RADIUS = 7;

  private static final int EASING_ROUNDS = 12;

  /** Noise is smoothed until the bends that it leaves have about this radius, in metres. */
  private static final double NOISE_RADIUS = 1000;

  /** The widest blur of the plan, as a standard deviation in metres. */
  private static final double MAX_BLUR = 34;

  /** A crest or a dip with a smaller radius than this, in metres, is taken for noise. */
  private static final double MIN_CREST_RADIUS = 150;

  /** The blur for noisy heights, as a standard deviation in metres. */
  private static final double HEIGHT_BLUR = 30;

  private static final double MAX_GRADIENT = 0.25;

  /** The least distance from the centre line to an edge, in metres. */
  private static final double MIN_EDGE = 2;

  /** The greatest distance from the centre line to an edge, in metres. */
  private static final double MAX_EDGE = 30;

  /** The inner edge keeps this many metres from the centre of a bend. */
  private static final double INNER_RADIUS = 2;

  /** Less scatter than this, in metres, is not worth a note. */
  private static final double NOTABLE_NOISE = 1;

  /** A shorter gap or overlap than this, in metres, is not worth a note. */
  private static final double NOTABLE_LENGTH = 15;

  /** Metres by which a bend may fall short of {@link #MIN_RADIUS} without being eased. */
  private static final double RADIUS_TOLERANCE = 0.8;

  /** Metres that an edge moves in for each metre of road, on the way to a tight bend. */
  private static final double MAX_EDGE_TAPER = 0.25;

  /** A line, and whether it goes back over its own points. */
  public record Fitted(Polyline line, boolean retraced) {}

  private Fitting() {}

  /** For points that were chosen and not measured: the road goes through every one. */
  public static Polyline through(Polyline chosen, boolean closed) {
    Polyline points = Cleaning.withoutDuplicates(chosen);
    requireRoad(points);
    boolean repeatsFirst = closed && points.distance(0, points.size() - 1) < 1;
    return finish(
        Splines.centripetal(
            asLoopOrLine(points, points.size() - (repeatsFirst ? 1 : 0), closed), STEP),
        note -> {});
  }

  private static Polyline asLoopOrLine(Polyline points, int count, boolean closed) {
    if (closed && count < 3) {
      throw new BadInputException("it holds no road: a lap needs at least 3 points");
    }
    return points.pick(count, closed, i -> i);
  }

  /** For measured points, which may be sparse, noisy or stray. Says what it changes. */
  public static Fitted fit(Polyline survey, boolean closed, Consumer<String> notes) {
    requireRoad(survey);
    Polyline points = Cleaning.withoutDuplicates(survey);
    double noise = Cleaning.noise(points);
    double blur = blurFor(noise, points.medianStep());
    if (noise >= NOTABLE_NOISE) {
      notes.accept("smoothed away a scatter of about " + Words.distance(noise) + " in the points");
    }
    Fitted tidy = Spikes.dropFrom(withoutStops(Cleaning.denoised(points, noise), notes), notes);
    points = tidy.line;
    requireRoad(points);
    points = closed && points.size() > 3 ? close(points, notes) : points;
    points = asLoopOrLine(points, points.size(), closed);
    Polyline line = Splines.taut(points, STEP);
    if (blur > STEP / 2) {
      Smoothing.blurKeepingShape(line.x, blur / STEP, closed);
      Smoothing.blurKeepingShape(line.y, blur / STEP, closed);
      line = Splines.centripetal(line, STEP);
    }
    Ripple.remove(line, STEP, notes);
    return new Fitted(finish(line, notes), tidy.retraced);
  }

  private static Polyline withoutStops(Polyline points, Consumer<String> notes) {
    Polyline moving = Cleaning.withoutStops(points);
    if (moving.size() < points.size()) {
      notes.accept(
          "dropped "
              + Words.count(points.size() - moving.size(), "fix", "fixes")
              + " made while standing still");
    }
    return moving;
  }

  private static Polyline close(Polyline points, Consumer<String> notes) {
    Polyline lap = Cleaning.closed(points);
    double gap = lap.distance(lap.size() - 1, 0);
    double overlap = points.length() - lap.length();
    if (overlap > NOTABLE_LENGTH) {
      notes.accept("dropped the last " + Words.distance(overlap) + ", which run past the start");
    } else if (lap.size() == points.size()
        && gap > Math.max(NOTABLE_LENGTH, 1.5 * points.medianStep())) {
      notes.accept("closed the lap across a gap of " + Words.distance(gap));
    }
    return lap;
  }

  private static Polyline finish(Polyline smooth, Consumer<String> notes) {
    Polyline line = easeHairpins(smooth);
    if (line != smooth) {
      notes.accept("eased the tightest bends to a radius of about " + Words.distance(MIN_RADIUS));
    }
    requireRoad(line);
    smoothHeights(line, notes);
    narrowInnerEdges(line);
    return line;
  }

  private static void requireRoad(Polyline line) {
    double length = line.size() < 2 ? 0 : line.length();
    if (!(length >= SHORTEST)) {
      throw new BadInputException(
          "it holds no road: its line runs for "
              + Math.round(length)
              + " m, and a road needs "
              + Words.number(SHORTEST));
    }
    if (length > LONGEST * 1.001) {
      throw new BadInputException(
          "the road is "
              + Math.round(length / 1000)
              + " km long; the limit is "
              + Words.number(LONGEST / 1000)
              + " km");
    }
  }

  /**
   * The standard deviation of the blur for a line, in metres. A Gaussian blur of s leaves white
   * noise with a curvature of noise * sqrt(0.21 * step / s^5), which is solved for s. Sparse points
   * also get a little blur, to round their corners.
   */
  private static double blurFor(double noise, double step) {
    double forNoise =
        StrictMath.pow(0.21 * step * noise * noise * NOISE_RADIUS * NOISE_RADIUS, 0.2);
    return Math.max(Math.min(MAX_BLUR, forNoise), Math.min(6, 0.4 * step));
  }

  private static Polyline easeHairpins(Polyline tight) {
    Polyline line = tight;
    for (int round = 0;
        round < EASING_ROUNDS && isTighterThan(line, MIN_RADIUS - RADIUS_TOLERANCE);
        round++) {
      widenTurnarounds(line);
      Relaxing.openBends(line, MIN_RADIUS);
      line = Splines.centripetal(line, STEP);
    }
    return line;
  }

  private static boolean isTighterThan(Polyline line, double radius) {
    double[] heading = line.headings();
    return IntStream.range(0, line.segments())
        .anyMatch(i -> Math.abs(heading[i + 1] - heading[i]) > STEP / radius);
  }

  /**
   * Where the road turns back on itself there is no bend to open, so its two legs are first drawn
   * apart.
   */
  private static void widenTurnarounds(Polyline line) {
    int leg = (int) (1.5 * MIN_RADIUS / STEP);
    for (int apex = line.closed ? 0 : leg;
        apex < (line.closed ? line.size() : line.size() - leg);
        apex++) {
      double gap = line.distance(apex - leg, apex + leg);
      if (gap < MIN_RADIUS && gap <= line.distance(apex - leg + 1, apex + leg + 1)) {
        double inward = line.bearing(apex - leg, apex);
        double outward = line.turn(apex - 1) + line.turn(apex) + line.turn(apex + 1) >= 0 ? -1 : 1;
        for (int k = -8 * leg; k <= 8 * leg; k++) {
          double push =
              outward
                  * clamp(-k / 2.0, -1, 1)
                  * (MIN_RADIUS - gap / 2)
                  * smoothstep(8 * leg, leg, Math.abs(k));
          if (line.closed || line.index(apex + k) == apex + k) {
            line.x[line.index(apex + k)] += push * Maths.cos(inward);
            line.y[line.index(apex + k)] -= push * Maths.sin(inward);
          }
        }
        apex += leg;
      }
    }
  }

  private static void smoothHeights(Polyline line, Consumer<String> notes) {
    double[] z = line.z;
    boolean rough =
        IntStream.range(line.closed ? 0 : 1, line.segments())
            .anyMatch(
                i ->
                    Math.abs(z[line.index(i - 1)] - 2 * z[i] + z[line.index(i + 1)])
                        > STEP * STEP / MIN_CREST_RADIUS);
    if (rough) {
      Smoothing.blur(z, HEIGHT_BLUR / STEP, line.closed);
    }
    if (IntStream.range(0, line.segments())
        .anyMatch(i -> Math.abs(z[line.index(i + 1)] - z[i]) > MAX_GRADIENT * STEP)) {
      notes.accept("held gradients to " + Math.round(100 * MAX_GRADIENT) + "%");
      Smoothing.limitSlope(z, 0.95 * MAX_GRADIENT * STEP, line.closed);
      Smoothing.blur(z, HEIGHT_BLUR / STEP, line.closed);
    }
  }

  /** Keeps each edge of an evenly spaced line from folding inside a bend. */
  public static void narrowInnerEdges(Polyline line) {
    double[] heading = line.headings();
    for (Side side : Side.values()) {
      double[] edge = side == Side.LEFT ? line.left : line.right;
      double[] room = new double[line.size()];
      for (int i = 0; i < room.length; i++) {
        int segment = Math.min(i, line.segments() - 1);
        double turn = side.sign() * (heading[segment + 1] - heading[segment]);
        room[i] = turn > 0 ? Math.min(MAX_EDGE, STEP / turn - INNER_RADIUS) : MAX_EDGE;
      }
      Smoothing.limitSlope(room, MAX_EDGE_TAPER * STEP, line.closed);
      Arrays.setAll(edge, i -> Math.max(MIN_EDGE, Math.min(edge[i], room[i])));
    }
  }
}
