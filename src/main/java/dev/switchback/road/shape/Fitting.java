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
  public static final double SHORTEST = 100, LONGEST = 1_000_000;

  private static final double STEP = 2;
  private static final double TIGHTEST = 7;
  private static final int EASING_ROUNDS = 12;

  /**
   * Smoothing leaves bends of about this radius from noise, and is never wider than the second
   * figure.
   */
  private static final double NOISE_RADIUS = 1000, WIDEST_BLUR = 34;

  /**
   * The sharpest crest or dip that is taken as real, as a radius, and the blur for heights that
   * have sharper.
   */
  private static final double SHARPEST_CREST = 150, HEIGHT_BLUR = 30;

  private static final double STEEPEST = 0.25;
  private static final double NARROWEST_EDGE = 2, WIDEST_EDGE = 30;

  /** The inner edge keeps this far from the centre of a bend. */
  private static final double INNER_RADIUS = 2;

  /** Less scatter than this, or a shorter gap or overlap, is not worth a note. In metres. */
  private static final double NOTABLE_NOISE = 1, NOTABLE_LENGTH = 15;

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
      notes.accept("eased the tightest bends to a radius of about " + Words.distance(TIGHTEST));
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

  /** A Gaussian of width s leaves white noise a curvature of noise * sqrt(0.21 * step / s^5). */
  private static double blurFor(double noise, double step) {
    double forNoise =
        StrictMath.pow(0.21 * step * noise * noise * NOISE_RADIUS * NOISE_RADIUS, 0.2);
    return Math.max(Math.min(WIDEST_BLUR, forNoise), Math.min(6, 0.4 * step));
  }

  private static Polyline easeHairpins(Polyline tight) {
    Polyline line = tight;
    for (int round = 0; round < EASING_ROUNDS && isTighterThan(line, TIGHTEST - 0.8); round++) {
      widenTurnarounds(line);
      Relaxing.openBends(line, TIGHTEST);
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
    int leg = (int) (1.5 * TIGHTEST / STEP);
    for (int apex = line.closed ? 0 : leg;
        apex < (line.closed ? line.size() : line.size() - leg);
        apex++) {
      double gap = line.distance(apex - leg, apex + leg);
      if (gap < TIGHTEST && gap <= line.distance(apex - leg + 1, apex + leg + 1)) {
        double inward = line.bearing(apex - leg, apex);
        double outward = line.turn(apex - 1) + line.turn(apex) + line.turn(apex + 1) >= 0 ? -1 : 1;
        for (int k = -8 * leg; k <= 8 * leg; k++) {
          double push =
              outward
                  * clamp(-k / 2.0, -1, 1)
                  * (TIGHTEST - gap / 2)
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
                        > STEP * STEP / SHARPEST_CREST);
    if (rough) {
      Smoothing.blur(z, HEIGHT_BLUR / STEP, line.closed);
    }
    if (IntStream.range(0, line.segments())
        .anyMatch(i -> Math.abs(z[line.index(i + 1)] - z[i]) > STEEPEST * STEP)) {
      notes.accept("held gradients to " + Math.round(100 * STEEPEST) + "%");
      Smoothing.limitSlope(z, 0.95 * STEEPEST * STEP, line.closed);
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
        room[i] = turn > 0 ? Math.min(WIDEST_EDGE, STEP / turn - INNER_RADIUS) : WIDEST_EDGE;
      }
      Smoothing.limitSlope(room, 0.25 * STEP, line.closed);
      Arrays.setAll(edge, i -> Math.max(NARROWEST_EDGE, Math.min(edge[i], room[i])));
    }
  }
}
