package dev.switchback.scene.layout;

import static dev.switchback.support.Maths.clamp;
import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.BarrierKind;
import dev.switchback.course.biome.Succession;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.theme.FurnitureSet;
import dev.switchback.scene.theme.Strip;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Words;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Samples a road's shape, lanes and barriers into a section. The road may be a host's own, so each
 * value is checked.
 */
final class RoadSampler {

  private final CourseLayout course;
  private final Road road;
  private final Succession<ThemeData> themes;
  private final DoubleFunction<@Nullable Paving> paving;

  RoadSampler(
      CourseLayout course, Succession<ThemeData> themes, DoubleFunction<@Nullable Paving> paving) {
    this.course = course;
    this.themes = themes;
    this.paving = paving;
    road = course.built;
  }

  private double barrier(@Nullable Strip strip, double distance, Side side) {
    return strip == null ? Double.POSITIVE_INFINITY : course.barriers.offset(distance, side);
  }

  /** What a barrier looks like at a distance; null where none is shown. */
  @Nullable Strip barrierLook(double distance) {
    BarrierKind kind = course.barrierKind(distance);
    FurnitureSet kit = themes.prevailing(distance).furniture();
    if (kit.prefersWall() && hasOwnWall(distance)) {
      return kit.wall();
    }
    return kind == null ? null : kit.strip(kind);
  }

  /**
   * Whether the road has walls of its own here, as a circuit does. A generated road's only wall
   * continues a fork's divider, and does not count.
   */
  private boolean hasOwnWall(double distance) {
    return !(course.road instanceof Forking)
        && !course.isBareAt(distance)
        && road.structure(distance) == Structure.NONE
        && Double.isFinite(
            Math.min(road.wall(distance, Side.LEFT), road.wall(distance, Side.RIGHT)));
  }

  /** From the centre line to the barrier that is shown; infinite where there is none. */
  double barrier(double distance, Side side) {
    return barrier(barrierLook(distance), distance, side);
  }

  void sample(double distance, Section section) {
    section.heading = checked("heading", distance, road.heading(distance), -1e15, 1e15);
    section.height = checked("height", distance, road.height(distance), -1e9, 1e9);
    section.left.edge = checked("left edge", distance, road.edge(distance, Side.LEFT), 0.1, 200);
    section.right.edge = checked("right edge", distance, road.edge(distance, Side.RIGHT), 0.1, 200);
    checked("curvature", distance, road.curvature(distance), -10, 10);
    section.lanes = clamp(road.lanes(distance), 1, 16);
    section.oncomingLanes = Math.max(0, road.oncomingLanes(distance));
    section.structure =
        course.options.bare()
            ? Structure.NONE
            : requireNonNull(
                road.structure(distance),
                "the road's structure is null; a Road gives Structure.NONE for open ground");
    section.barrierLook = barrierLook(distance);
    section.furniture = themes.prevailing(distance).furniture();
    section.paving = paving.apply(distance);
    section.left.barrier =
        checked(
            "left wall",
            distance,
            barrier(section.barrierLook, distance, Side.LEFT),
            0,
            Double.POSITIVE_INFINITY);
    section.right.barrier =
        checked(
            "right wall",
            distance,
            barrier(section.barrierLook, distance, Side.RIGHT),
            0,
            Double.POSITIVE_INFINITY);
    section.barrierSides =
        (Double.isFinite(section.left.barrier) ? 1 : 0)
            + (Double.isFinite(section.right.barrier) ? 2 : 0);
    sampleFork(distance, section);
  }

  private void sampleFork(double distance, Section section) {
    double fork = Forks.current(road, distance);
    section.intoFork = distance - fork;
    if (section.isForked()) {
      section.takenBranch = road.branch(fork);
      section.forkHeading = road.heading(fork);
      section.forkOffset = Forks.parting(road, fork, section.intoFork);
    }
  }

  private static double checked(
      String what, double distance, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new BadInputException(
          "the road's "
              + what
              + " at "
              + Words.number(distance)
              + " m is "
              + Words.number(value)
              + "; a Road must give a number "
              + Words.range(low, high)
              + " at every distance, negative ones too");
    }
    return value;
  }
}
