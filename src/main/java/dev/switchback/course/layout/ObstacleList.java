package dev.switchback.course.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A list of obstacles that is cleared and filled again without allocating. */
public final class ObstacleList {
  private static final int USUAL_SIZE = 64;

  private final List<Obstacle> pool =
      new ArrayList<>(Stream.generate(Obstacle::new).limit(USUAL_SIZE).toList());
  private int size;

  /** Adds one that has no footprint yet. */
  Obstacle add(double distance, double offset, double height, double width) {
    if (size == pool.size()) {
      pool.add(new Obstacle());
    }
    Obstacle thing = pool.get(size++);
    thing.distance = distance;
    thing.offset = offset;
    thing.height = height;
    thing.width = width;
    thing.solid = 0;
    thing.loose = false;
    thing.slope = 0;
    thing.pointsLeft = false;
    thing.roll = 0;
    thing.landscape = 0;
    thing.prop = null;
    thing.furnishing = null;
    return thing;
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  public Obstacle get(int index) {
    return pool.get(Objects.checkIndex(index, size));
  }
}
