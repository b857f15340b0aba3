package dev.switchback.projection.view;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

/** The wedge from a camera to its subject. Scenery and vehicles that stand in it fade. */
public final class LineOfSight {
  /** Metres: half the width of a subject, which is a car's. */
  private static final double HALF_WIDTH = 1;

  /** The opacity of something that is wholly in the way. */
  private static final double FAINTEST = 0.22;

  /** Metres of depth over which something fades as the subject passes it. */
  private static final double PASSING = 0.6;

  private LineOfSight() {}

  /**
   * The metres from something's side to the wedge; negative if it cuts in.
   *
   * @param x metres from the camera to its middle, to the right
   * @param share how far it is from the camera to the subject, from 0 to 1
   * @param subjectX metres from the camera to the subject's middle, to the right
   */
  public static double gap(double x, double width, double share, double subjectX) {
    return Math.abs(x - share * subjectX) - width / 2 - share * HALF_WIDTH;
  }

  /** The opacity of something at a depth that is in the way by a share from 0 to 1. */
  public static double opacity(double hiding, double depth, double subjectDepth) {
    return lerp(1, FAINTEST, hiding * smoothstep(subjectDepth, subjectDepth - PASSING, depth));
  }
}
