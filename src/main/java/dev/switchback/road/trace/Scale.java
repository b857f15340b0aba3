package dev.switchback.road.trace;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Words;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Judges whether a line in a plane is at a real road's size, and brings it to one. */
public final class Scale {
  /** In metres a second. */
  public static final double FASTEST_CAR = 130;

  /** A short track that is narrower than this is for model cars. */
  private static final double MODEL_WIDTH_METRES = 4;

  /** A track with closely spaced points that is shorter than this may be for model cars. */
  private static final double MODEL_LENGTH_METRES = 1000;

  /** Such a track is taken for a model's if it turns more than this on average. */
  private static final double MODEL_TURN_PER_METRE = Math.toRadians(1.9);

  /** Model tracks are wide for their size, so one is enlarged to this width at most. */
  private static final double MAX_ENLARGED_WIDTH_METRES = 14;

  /** Hardly a circuit is longer than this, in metres. */
  static final double LONGEST_CIRCUIT = 26_000;

  private static final String ADVICE =
      "give its real length in metres with the key length, as in --set length=5000";

  private Scale() {}

  /** Refuses a line that is plainly a model, and notes one whose size is in doubt. */
  static void check(Polyline line, boolean closed, boolean unitKnown, Consumer<String> notes) {
    double length = line.length();
    boolean smallAndDense = length < MODEL_LENGTH_METRES && line.medianStep() < 1;
    if (line.size() >= 8
        && (length < Fitting.SHORTEST
            || (length < 2 * MODEL_LENGTH_METRES && line.meanWidth() < MODEL_WIDTH_METRES)
            || (smallAndDense && turning(line) > MODEL_TURN_PER_METRE * length))) {
      throw new BadInputException(
          "the track is " + Math.round(length) + " m long and of a model's size; " + ADVICE);
    }
    if (smallAndDense && Double.isNaN(line.meanWidth())) {
      notes.accept(
          "the track is only " + Words.distance(length) + " long; if it is a model, " + ADVICE);
    } else if (!unitKnown && closed && length > LONGEST_CIRCUIT) {
      notes.accept(
          "took the coordinates as metres, which makes a lap of "
              + Words.distance(length)
              + "; if they are not, "
              + ADVICE);
    }
  }

  private static double turning(Polyline line) {
    return IntStream.range(0, line.size()).mapToDouble(i -> Math.abs(line.turn(i))).sum();
  }

  /** Scales a line in place to a length. */
  static void resize(Polyline line, double length) {
    double factor = length / line.length();
    double width = line.meanWidth();
    double widening =
        width < MODEL_WIDTH_METRES
            ? Math.min(factor, MAX_ENLARGED_WIDTH_METRES / Math.max(width, 1e-3))
            : 1;
    for (int i = 0; i < line.size(); i++) {
      line.x[i] *= factor;
      line.y[i] *= factor;
      line.z[i] *= factor;
      line.left[i] *= widening;
      line.right[i] *= widening;
    }
  }
}
