package dev.switchback.game.play;

import dev.switchback.support.Maths;
import java.util.List;

/**
 * The heights above the sea, in metres, at which the forest ends and deep snow begins. Both are NaN
 * where the latitude is not known.
 */
record MountainLines(double trees, double snow) {
  /** Where the closed forest ends, at each ten degrees from the equator. */
  private static final List<Double> TREE_LINE =
      List.of(3500.0, 3500.0, 3500.0, 3200.0, 2150.0, 1300.0, 800.0, 250.0, -300.0, -900.0);

  private static final double DEGREES_APART = 10;

  /** The south is as cold as the north is this many degrees further from the equator. */
  private static final double SOUTHERN_CHILL = 5;

  /** Trees grow this many metres higher in dry country, far from the sea. */
  private static final double CONTINENTAL_RISE = 900;

  /** In high summer, deep snow begins this many metres above the trees. */
  private static final double SUMMER_SNOW = 1400;

  /** In the depth of winter it begins this many metres lower. */
  private static final double WINTER_DROP = 2300;

  /** There are no seasons up to this latitude. */
  private static final double NO_SEASONS = 15;

  /** The seasons have their full effect from this latitude. */
  private static final double WHOLE_SEASONS = 42;

  /** Snow lies lowest in the north between January and February. */
  private static final double COLDEST_MONTH = 1.5;

  /** A month of 0 is not known, and is taken as summer. */
  static MountainLines at(double latitude, int month, boolean dry) {
    if (Double.isNaN(latitude)) {
      return new MountainLines(Double.NaN, Double.NaN);
    }
    double row = (Math.abs(latitude) + (latitude < 0 ? SOUTHERN_CHILL : 0)) / DEGREES_APART;
    int below = Math.min((int) row, TREE_LINE.size() - 2);
    double trees =
        Maths.lerp(TREE_LINE.get(below), TREE_LINE.get(below + 1), row - below)
            + (dry ? CONTINENTAL_RISE : 0);
    double cold =
        (1 + Math.signum(latitude) * Maths.cos(Maths.TAU * (month - COLDEST_MONTH) / 12)) / 2;
    // Snow comes late and goes early, so the curve is sharper than a sine.
    double winter =
        month == 0
            ? 0
            : cold
                * Math.sqrt(cold)
                * Maths.smoothstep(NO_SEASONS, WHOLE_SEASONS, Math.abs(latitude));
    return new MountainLines(trees, trees + SUMMER_SNOW - WINTER_DROP * winter);
  }
}
