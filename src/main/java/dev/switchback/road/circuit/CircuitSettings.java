package dev.switchback.road.circuit;

/** What every circuit is asked to be. Lengths are metres; docs/roads.md explains each. */
public record CircuitSettings(
    long seed,
    double length,
    double width,
    double minRadius,
    double difficulty,
    double hills,
    Direction direction,
    int crossings,
    boolean reverse,
    boolean structures,
    int sectors) {

  /** Which way round a lap runs. */
  public enum Direction {
    RANDOM,
    CLOCKWISE,
    ANTICLOCKWISE
  }

  /** The tightest radius allowed: the one asked for, or more if the road is too wide for it. */
  double radius() {
    return Math.max(minRadius, width / 2 + 4);
  }

  /** The least distance between the centre lines of two stretches, in metres. */
  double gap() {
    return width + 6;
  }
}
