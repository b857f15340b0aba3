package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.BadInputException;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Crossing;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.Relaxing;
import dev.switchback.road.shape.Smoothing;
import dev.switchback.road.shape.Splines;
import dev.switchback.support.Hash;
import dev.switchback.support.SeededRandom;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Optional;

/**
 * Finishes a rough loop into a circuit that keeps every guarantee, and draws another if it cannot.
 */
public final class Circuits {
  /**
   * The straight on each side of the line, in metres: room for a grid of 20 whichever way the lap
   * runs.
   */
  static final double GRID_STRAIGHT = 156;

  /** Metres between the points of a finished circuit. */
  private static final double STEP = 2;

  /** The road counts as straight where its radius is over this, in metres. */
  private static final double STRAIGHT_RADIUS = 2000;

  private static final double MIN_CROSSING_ANGLE = Math.toRadians(50);

  /**
   * The most that curvature may change from one segment to the next, as a share of the greatest
   * allowed.
   */
  private static final double SHARPEST_CHANGE = 0.28;

  private static final int RELAXING_ROUNDS = 14;

  /** Relaxing aims for this multiple of the least radius, since the last smoothing loses some. */
  private static final double RADIUS_MARGIN = 1.18;

  /** The same for the least gap between two stretches. */
  private static final double GAP_MARGIN = 1.3;

  private static final int MAX_ATTEMPTS = 70;
  private static final int MIN_ATTEMPTS = 10;

  /** Longer circuits get fewer attempts, so that a refusal is quick. */
  private static final double METRES_FOR_ALL_ATTEMPTS = 400_000;

  /** The metres of lap that a crossing needs. */
  private static final double SHORTEST_WITH_CROSSING = 1500;

  /**
   * The share of the attempts that depend on the seed. The rest are the same for every seed, so if
   * one of those meets the settings, then no seed can fail.
   */
  private static final double SEEDED_SHARE = 0.7;

  /** Each loop of a figure of eight is longer than this. */
  private static final double MIN_LOBE_METRES = 200;

  private Circuits() {}

  public static Track generate(Layout layout, CircuitSettings settings) {
    int attempts =
        clamp((int) (METRES_FOR_ALL_ATTEMPTS / settings.length()), MIN_ATTEMPTS, MAX_ATTEMPTS);
    double least =
        Math.max(
            2 * GRID_STRAIGHT + TAU * settings.radius(),
            settings.crossings() * SHORTEST_WITH_CROSSING);
    for (int attempt = 0; attempt < attempts && settings.length() >= least; attempt++) {
      SeededRandom dice =
          new SeededRandom(
              Hash.of(
                  attempt < SEEDED_SHARE * attempts ? settings.seed() : 0, Hash.LAYOUT, attempt));
      double boldness = clamp(1.1 - 2.0 * attempt / attempts, 0, 1);
      Polyline rough = layout.draw(dice, settings, boldness);
      Optional<Polyline> plan =
          rough.length() > 0
              ? finish(preRound(rough, settings, boldness), dice, settings)
              : Optional.empty();
      if (plan.isPresent()) {
        return TrackAssembly.assemble(plan.get(), settings);
      }
    }
    throw new BadInputException(
        "no circuit fits length="
            + Words.number(settings.length())
            + ", width="
            + Words.number(settings.width())
            + ", min_radius="
            + Words.number(settings.minRadius())
            + " and crossings="
            + settings.crossings()
            + " with a straight of "
            + Words.number(2 * GRID_STRAIGHT)
            + " m for the grid; make length greater, or the others less");
  }

  /** Rounds a later attempt's corners beforehand, since relaxing can open a bend only so far. */
  private static Polyline preRound(Polyline rough, CircuitSettings settings, double boldness) {
    return boldness < 1
        ? Smoothing.rounded(
            rough, Math.sqrt(1 - boldness) * 1.2 * settings.radius() / settings.length())
        : rough;
  }

  private static Optional<Polyline> finish(
      Polyline rough, SeededRandom dice, CircuitSettings settings) {
    double step = clamp(settings.radius() / 2.5, 5, 20);
    return Optional.of(resample(rough, settings, step))
        .flatMap(
            loop ->
                settings.crossings() == 0
                    ? Optional.of(loop)
                    : FigureOfEight.twist(loop, dice, settings))
        .map(
            loop ->
                StartStraight.straighten(
                    resample(loop, settings, step), 2 * GRID_STRAIGHT + 8 * step))
        .flatMap(loop -> relax(loop, settings, step))
        .map(loop -> smooth(loop, settings, step))
        .filter(loop -> bendsGently(loop, settings) && keepsClearOfItself(loop, settings))
        .flatMap(loop -> StartStraight.startOnIt(loop, 2 * GRID_STRAIGHT, STRAIGHT_RADIUS));
  }

  private static Polyline resample(Polyline loop, CircuitSettings settings, double step) {
    return Splines.centripetal(loop.scaleTo(settings.length()), step);
  }

  private static Optional<Polyline> relax(Polyline tight, CircuitSettings settings, double step) {
    Polyline loop = tight;
    for (int round = 0; round < RELAXING_ROUNDS; round++) {
      loop = resample(loop, settings, step);
      List<Crossing> crossings = Crossing.findAll(loop);
      if (crossings.size() != settings.crossings()) {
        return Optional.empty();
      }
      boolean separated = Relaxing.separate(loop, GAP_MARGIN * settings.gap(), crossings);
      if (!Relaxing.openBends(loop, RADIUS_MARGIN * settings.radius()) && !separated) {
        break;
      }
    }
    return Optional.of(loop);
  }

  /** Takes the steps out of the curvature, and brings the loop to its final spacing and length. */
  private static Polyline smooth(Polyline loop, CircuitSettings settings, double step) {
    Polyline fine = resample(loop, settings, STEP);
    Smoothing.blur(fine.x, 0.8 * step / STEP, true);
    Smoothing.blur(fine.y, 0.8 * step / STEP, true);
    return resample(fine, settings, STEP).scaleTo(settings.length());
  }

  /** Whether no bend is too tight, and none sets in too suddenly. */
  private static boolean bendsGently(Polyline loop, CircuitSettings settings) {
    double[] heading = loop.headings();
    double mostTurn = settings.length() / loop.size() / (1.01 * settings.radius());
    for (int i = 0; i < loop.size(); i++) {
      int next = loop.index(i + 1);
      double change = wrapAngle(heading[next + 1] - heading[next] - heading[i + 1] + heading[i]);
      if (!(Math.abs(heading[i + 1] - heading[i]) <= mostTurn
          && Math.abs(change) <= SHARPEST_CHANGE * mostTurn)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it meets itself only at the crossings that were asked for, and squarely there. */
  private static boolean keepsClearOfItself(Polyline loop, CircuitSettings settings) {
    List<Crossing> crossings = Crossing.findAll(loop);
    return crossings.size() == settings.crossings()
        && crossings.stream()
            .allMatch(
                crossing ->
                    crossing.angle() >= MIN_CROSSING_ANGLE
                        && loop.apart(crossing.first(), crossing.second()) * STEP > MIN_LOBE_METRES)
        && !Relaxing.isCrowded(loop, settings.gap(), crossings);
  }
}
