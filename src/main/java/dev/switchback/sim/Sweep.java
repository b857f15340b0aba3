package dev.switchback.sim;

/** A swept test of a moving point against a box, so that no speed can tunnel through it. */
final class Sweep {

  /** Whether it came in through the front or back, and not a side. */
  boolean endOn;

  /** The sign of the point's position along that axis as it hit. */
  int side;

  /**
   * Tests a move from one position to another, each given from the centre of a box with these half
   * sizes.
   */
  boolean hits(
      double fromAlong,
      double fromAcross,
      double toAlong,
      double toAcross,
      double halfLength,
      double halfWidth) {
    double enterAlong = entry(fromAlong, toAlong, halfLength);
    double enterAcross = entry(fromAcross, toAcross, halfWidth);
    double time = Math.max(0, Math.max(enterAlong, enterAcross));
    if (time > 1
        || Math.min(exit(fromAlong, toAlong, halfLength), exit(fromAcross, toAcross, halfWidth))
            <= time) {
      return false;
    }
    boolean beganInside = enterAlong < 0 && enterAcross < 0;
    endOn =
        beganInside
            ? halfLength - Math.abs(fromAlong) < halfWidth - Math.abs(fromAcross)
            : enterAlong > enterAcross;
    side = (endOn ? fromAlong : fromAcross) < 0 ? -1 : 1;
    return true;
  }

  private static double entry(double from, double to, double half) {
    double closing = from < 0 ? to - from : from - to;
    return Math.abs(from) < half
        ? -1
        : closing > 0 ? (Math.abs(from) - half) / closing : Double.POSITIVE_INFINITY;
  }

  private static double exit(double from, double to, double half) {
    return to == from
        ? Double.POSITIVE_INFINITY
        : (Math.copySign(half, to - from) - from) / (to - from);
  }
}
