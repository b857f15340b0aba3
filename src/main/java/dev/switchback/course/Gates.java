package dev.switchback.course;

import dev.switchback.road.Road;
import dev.switchback.road.Side;

/** Where cars start, and where they are timed. */
public final class Gates {
  /** Metres between the checkpoints of an endless road. */
  public static final double CHECKPOINT_SPACING = 1800;

  public static final int GRID_PLACES = 20;

  /** Metres from the line back to the first place of the grid. */
  private static final double POLE = 9;

  /** Metres from each place of the grid to the next. */
  private static final double GRID_PITCH = 7;

  /** The share of the way from the centre line to the edge at which a car starts. */
  private static final double GRID_SPREAD = 0.42;

  private Gates() {}

  /** The number of sectors from one split time to the next. A lap has at most three splits. */
  public static int sectorsPerSplit(Road road) {
    return (road.sectors() + 2) / 3;
  }

  /** Metres from one split, or on an endless road one checkpoint, to the next. */
  public static double spacing(Road road) {
    return Double.isFinite(road.length())
        ? road.length() / road.sectors() * sectorsPerSplit(road)
        : CHECKPOINT_SPACING;
  }

  /** The distance, which is negative, of a place on the grid; the first is 0. */
  public static double gridDistance(int place) {
    return -POLE - GRID_PITCH * place;
  }

  public static double gridOffset(Road road, int place) {
    Side side = place % 2 == 0 ? Side.LEFT : Side.RIGHT;
    return side.sign() * GRID_SPREAD * road.edge(gridDistance(place), side);
  }
}
