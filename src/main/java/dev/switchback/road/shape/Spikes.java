package dev.switchback.road.shape;

import static dev.switchback.road.shape.Cleaning.DUPLICATE;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.support.Words;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Drops points at which a line doubles back for a few metres, or leaps away and returns. Taking the
 * tip off a spike leaves another tip, so a ride that returns over its own points would be removed
 * altogether. Its turning point is pinned instead, which keeps it.
 */
final class Spikes {

  /** A line doubles back where it turns by more than this, in radians. */
  private static final double REVERSAL = Math.toRadians(115);

  /** It is a spike if the segment before or after that turn is under this many metres. */
  private static final double SHORT_LEG = 12;

  /** A spike that goes further than this many metres in small steps was really ridden. */
  private static final double SHORTEST_SPUR = 100;

  private final Polyline line;
  private final BitSet pinned = new BitSet();
  private final int[] kept;

  /** For each kept point, the furthest of the points dropped after it; itself if there is none. */
  private final int[] tips;

  private int count;

  private Spikes(Polyline line) {
    this.line = line;
    kept = new int[line.size()];
    tips = new int[line.size()];
  }

  /** The points that are left, and whether any turning point was pinned. */
  static Fitting.Fitted dropFrom(Polyline line, Consumer<String> notes) {
    Spikes spikes = new Spikes(line);
    int next = 0;
    while (next < line.size()) {
      next = spikes.take(next);
    }
    if (spikes.count < line.size()) {
      notes.accept(
          "dropped "
              + Words.count(line.size() - spikes.count, "point", "points")
              + " where the line jumps aside or doubles back");
    }
    if (!spikes.pinned.isEmpty()) {
      notes.accept(
          "made a turning loop at "
              + Words.count(spikes.pinned.cardinality(), "place", "places")
              + " where the ride returns over its own points");
    }
    return new Fitting.Fitted(
        line.pick(spikes.count, false, i -> spikes.kept[i]), !spikes.pinned.isEmpty());
  }

  /** Takes in a point, and returns the one to take next. */
  private int take(int point) {
    while (count >= 2 && isSpike(kept[count - 2], kept[count - 1], point)) {
      count--;
      int foot = kept[count - 1];
      int tip = furthest(foot, tips[count - 1], furthest(foot, kept[count], tips[count]));
      tips[count - 1] = tip;
      if (!pinned.get(tip) && isSpur(foot, tip)) {
        pinned.set(tip);
        tips[count - 1] = foot;
        return foot + 1;
      }
    }
    if (count == 0 || line.distance(kept[count - 1], point) >= DUPLICATE) {
      tips[count] = point;
      kept[count++] = point;
    }
    return point + 1;
  }

  private int furthest(int from, int one, int other) {
    return line.distance(from, other) > line.distance(from, one) ? other : one;
  }

  private boolean isSpike(int before, int at, int after) {
    double leg = Math.min(line.distance(before, at), line.distance(at, after));
    double usual = Math.max(line.distance(before - 1, before), line.distance(after, after + 1));
    boolean stray = usual > 0 && leg > 3 * usual && line.distance(before, after) < 3 * usual;
    return !pinned.get(at)
        && (leg < SHORT_LEG || stray)
        && Math.abs(wrapAngle(line.bearing(at, after) - line.bearing(before, at))) > REVERSAL;
  }

  /**
   * Whether a spike was really ridden. A stray fix is reached in one leap. A planned route may also
   * reach its turning point in one leap, but then it comes back over exactly the same points.
   */
  private boolean isSpur(int foot, int tip) {
    double reach = line.distance(foot, tip);
    if (reach <= SHORTEST_SPUR) {
      return false;
    }
    boolean stepByStep = true;
    for (int i = foot; i < tip && stepByStep; i++) {
      stepByStep = line.distance(i, i + 1) < reach / 2;
    }
    return stepByStep
        || (line.distance(tip - 1, tip + 1) < DUPLICATE
            && line.distance(tip - 2, tip + 2) < DUPLICATE);
  }
}
