package dev.switchback.road.shape;

import dev.switchback.support.Maths;
import java.util.Arrays;
import java.util.List;

/**
 * Moves the points of an evenly spaced line until no bend is too tight and no two stretches are too
 * close.
 */
public final class Relaxing {
  private static final int BEND_PASSES = 60;

  /** A bend is opened to this share of the sag allowed, or it would approach the limit for ever. */
  private static final double OVERSHOOT = 0.94;

  /** Points within this many gaps along the road are one stretch, even round a hairpin. */
  private static final double SAME_STRETCH_GAPS = 1.8;

  /** Crowded stretches are pushed towards this many gaps apart. */
  private static final double PUSH_TO_GAPS = 1.25;

  private Relaxing() {}

  /** Opens bends tighter than a radius, and says whether there were any. */
  public static boolean openBends(Polyline line, double radius) {
    double step = line.length() / line.segments();
    double limit = step * step / (2 * radius);
    boolean[] unchecked = new boolean[line.size()];
    Arrays.fill(unchecked, true);
    for (int pass = 0; pass < BEND_PASSES; pass++) {
      boolean moved = false;
      for (int i = line.closed ? 0 : 1; i < line.segments(); i++) {
        if (unchecked[i]) {
          unchecked[i] = open(line, i, limit, step);
          for (int k = -2; unchecked[i] && k <= 2; k++) {
            unchecked[line.index(i + k)] = true;
            moved = true;
          }
        }
      }
      if (!moved) {
        return pass > 0;
      }
    }
    return true;
  }

  /**
   * If a point sags too far from the chord between its neighbours, moves it in and them out, and
   * returns true. Their mean stays put, so a hairpin widens and does not shrink away.
   */
  private static boolean open(Polyline line, int i, double limit, double step) {
    int before = line.index(i - 1);
    int after = line.index(i + 1);
    double sagX = line.x[i] - (line.x[before] + line.x[after]) / 2;
    double sagY = line.y[i] - (line.y[before] + line.y[after]) / 2;
    double sag = Maths.length(sagX, sagY);
    double allowed = limit * line.distance(before, i) * line.distance(i, after) / (step * step);
    if (sag <= allowed) {
      return false;
    }
    double excess = (1 - OVERSHOOT * allowed / sag) / 3;
    move(line, i, -2 * excess * sagX, -2 * excess * sagY);
    move(line, before, excess * sagX, excess * sagY);
    move(line, after, excess * sagX, excess * sagY);
    return true;
  }

  private static void move(Polyline line, int i, double east, double north) {
    line.x[i] += east;
    line.y[i] += north;
  }

  /**
   * Pushes apart stretches that lie within a gap of each other, and says whether there were any.
   */
  public static boolean separate(Polyline line, double gap, List<Crossing> crossings) {
    double[] east = new double[line.size()];
    double[] north = new double[line.size()];
    if (!findPushes(line, gap, crossings, east, north)) {
      return false;
    }
    double spread = gap * line.segments() / line.length();
    Smoothing.blur(east, spread, line.closed);
    Smoothing.blur(north, spread, line.closed);
    for (int i = 0; i < line.size(); i++) {
      move(line, i, east[i], north[i]);
    }
    return true;
  }

  /** Whether two stretches lie within a gap of each other, away from the crossings. */
  public static boolean isCrowded(Polyline line, double gap, List<Crossing> crossings) {
    return findPushes(line, gap, crossings, new double[line.size()], new double[line.size()]);
  }

  private static boolean findPushes(
      Polyline line, double gap, List<Crossing> crossings, double[] east, double[] north) {

    int sameStretch = (int) Math.ceil(SAME_STRETCH_GAPS * gap * line.segments() / line.length());
    PointGrid grid = new PointGrid(line, gap, 1);
    boolean[] crowded = {false};
    for (int point = 0; point < line.size(); point++) {
      int i = point;
      grid.around(
          i,
          j -> {
            if (line.apart(i, j) > sameStretch
                && line.distance(i, j) < gap
                && crossings.stream()
                    .noneMatch(crossing -> crossing.joins(line, i, j, sameStretch + 1))) {
              double distance = Math.max(1e-6, line.distance(i, j));
              double push = PUSH_TO_GAPS * gap - distance;
              if (push > Maths.length(east[i], north[i])) {
                east[i] = (line.x[i] - line.x[j]) / distance * push;
                north[i] = (line.y[i] - line.y[j]) / distance * push;
              }
              crowded[0] = true;
            }
          });
    }
    return crowded[0];
  }
}
