package dev.switchback.road;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.wrapAngle;

import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/**
 * A road, described by distance along its centre line. Only {@link #heading} is required, so a
 * lambda is a road: {@code d -> 0.5 * Math.sin(d / 100)}.
 *
 * <p>Units are metres and radians. An <em>offset</em> is measured across the road from the centre
 * line, positive to the right. Every method must be a pure function that answers for any distance,
 * negative ones too: a lap repeats, and an open road runs on straight and level past its ends. The
 * built-in roads are immutable and safe to share between threads.
 *
 * @since 1.0.0
 */
@FunctionalInterface
public interface Road {
  /**
   * The metres beyond a fork for which both of its branches are there.
   *
   * @since 1.1.0
   */
  double FORK_LENGTH = 380;

  /** The direction of travel, clockwise from north. Whole turns are ignored. */
  double heading(double distance);

  /** The rate of turn in radians a metre, which is one over the radius; positive to the right. */
  default double curvature(double distance) {
    return wrapAngle(heading(distance + 0.5) - heading(distance - 0.5));
  }

  /** The height of the surface. By default the road is level. */
  default double height(double distance) {
    return 0;
  }

  /** The width from edge to edge. By default 12 m. */
  default double width(double distance) {
    return 12;
  }

  /**
   * How far the edge on one side lies from the centre line. By default half the width; the two must
   * add up to it.
   */
  default double edge(double distance, Side side) {
    return width(distance) / 2;
  }

  /** The number of marked lanes, from 1 to 16; with 1 there are no lane lines. */
  default int lanes(double distance) {
    return clamp((int) Math.round(width(distance) / 4), 1, 16);
  }

  /**
   * How many of the lanes, counted from the left, carry traffic the other way. A centre line
   * separates them from the rest. By default none.
   *
   * @since 1.1.0
   */
  default int oncomingLanes(double distance) {
    return 0;
  }

  /**
   * The surface and the markings at a place. By default null, which leaves them to the theme.
   *
   * @since 1.1.0
   */
  default @Nullable Paving paving(double distance) {
    return null;
  }

  /**
   * The land on one side, in a scene that has land: the name of a shape, such as {@code "cliff"},
   * {@code "drop"} or {@code "beach"}, or of one of the theme's {@code [land]} tables. It is read
   * every 40 m. By default null, which leaves it to the theme. The ground round a fork is flat,
   * whatever this says.
   *
   * @since 1.1.0
   */
  default @Nullable String land(double distance, Side side) {
    return null;
  }

  /** The tunnel or bridge at a place. By default there is none. */
  default Structure structure(double distance) {
    return Structure.NONE;
  }

  /**
   * How far the wall on one side lies from the centre line. By default infinity: no wall, and the
   * scene puts guard rails where they are needed.
   */
  default double wall(double distance, Side side) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Whether a place beside the road is no nearer to another stretch than to this one, so that
   * something may stand there. The default looks along the road for three times the offset.
   */
  default boolean isClear(double distance, double offset) {
    double reach = Math.abs(offset);
    double facing = heading(distance);
    for (int direction = -1; direction <= 1; direction += 2) {
      double step = direction * reach * 0.75;
      double across = -offset;
      double along = 0;
      for (int i = 0; i < 4; i++) {
        double turn = heading(distance + (i + 0.5) * step) - facing;
        across += step * Maths.sin(turn);
        along += step * Maths.cos(turn);
        if (Maths.length(across, along) < reach) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The distance of the first fork at or after a distance, or infinity if none is left, as by
   * default.
   *
   * <p>At a fork the centre line divides. For {@link #FORK_LENGTH} metres the road turns towards
   * its {@link #branch}, and its other half, with all beside it, is drawn as the mirror image of
   * that. So keep the full width and an even number of lanes for that length. Keep the road level,
   * straight for 150 m before the fork, and at least 1,000 m from another fork. Turn it by 0.5 to
   * 0.8 radians, so that the branches part. Where the branches end, the road grows back to its full
   * width over 160 m, unless its inner edge is already within 1 m of the centre line.
   *
   * <p>A scene or a projector throws {@code BadInputException} for a fork that turns away from its
   * branch, or that another follows within 540 m.
   *
   * @since 1.1.0
   */
  default double nextFork(double distance) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * The branch that the road takes at the fork at a distance. By default the left.
   *
   * @since 1.1.0
   */
  default Side branch(double fork) {
    return Side.LEFT;
  }

  /** The length of a lap, or from start to finish. By default infinity: an endless road. */
  default double length() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether the road is a lap. By default it is not. */
  default boolean closed() {
    return false;
  }

  /** The number of equal sectors into which a finite road is cut for timing. By default 1. */
  default int sectors() {
    return 1;
  }

  /**
   * The spacing at which the road is sampled: about 2 m. A finite road is a whole number of
   * segments long.
   */
  default double segmentLength() {
    return Double.isFinite(length()) ? length() / Math.max(1, Math.rint(length() / 2)) : 2;
  }
}
