package dev.switchback.sim.session;

import static dev.switchback.support.Maths.lerp;

/** When a car first reached each place on its last 16 km of road, from which gaps are timed. */
public final class PassingTimes {
  /** Metres from one timed mark to the next. */
  private static final double SPACING = 4;

  private static final int MARKS = 4096;

  /** A ring buffer of seconds, indexed by the mark's number. */
  private final transient double[] times = new double[MARKS];

  // Where it began and the furthest that it has been, with the times of those.
  private double first = Double.NaN;
  private double firstTime;
  private double furthest;
  private double furthestTime;

  // Where it is now, and the time.
  private double distance;
  private double clock;

  /** Forgets all that it has followed. */
  void clear() {
    first = Double.NaN;
  }

  /** Notes where the car is at a time, in seconds. */
  public void follow(double metres, double seconds) {
    if (Double.isNaN(first) || (metres == first && furthest == first)) {
      first = metres;
      firstTime = seconds;
      furthest = metres;
      furthestTime = seconds;
    } else if (metres > furthest) {
      for (long mark = markBefore(furthest) + 1; mark <= markBefore(metres); mark++) {
        double share = ((double) mark * SPACING - distance) / (metres - distance);
        times[Math.floorMod(mark, MARKS)] = lerp(clock, seconds, share);
      }
      furthest = metres;
      furthestTime = seconds;
    }
    distance = metres;
    clock = seconds;
  }

  private static long markBefore(double metres) {
    return (long) Math.floor(metres / SPACING);
  }

  /**
   * The seconds by which it trails another car, or if negative leads it: how long ago the leader
   * was where the other is now. NaN if the leader has not been there, as on the grid.
   */
  public double behind(PassingTimes other) {
    return other.distance > distance
        ? clock - other.timeAt(distance)
        : timeAt(other.distance) - other.clock;
  }

  private double timeAt(double metres) {
    long mark = markBefore(metres);
    if (!(metres >= first) || markBefore(furthest) - mark >= MARKS) {
      return Double.NaN;
    }
    double from = Math.max(first, (double) mark * SPACING);
    double to = Math.min(furthest, (double) (mark + 1) * SPACING);
    return lerp(
        from == first ? firstTime : times[Math.floorMod(mark, MARKS)],
        to == furthest ? furthestTime : times[Math.floorMod(mark + 1, MARKS)],
        to > from ? (metres - from) / (to - from) : 0);
  }
}
