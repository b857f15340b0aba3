package dev.switchback.sim;

import dev.switchback.course.layout.Obstacle;
import java.util.List;
import java.util.stream.Stream;

/** The bushes and signs that cars have knocked down. The oldest are forgotten, far behind. */
public final class Knocked {
  private static final int CAPACITY = 64;

  /** One of them: where it stood, and the car's velocity as it hit. */
  public static final class Thing {

    private double distance, offset;
    private double along, across;
    private double aside;

    private long step;

    private Thing() {}

    public double distance() {
      return distance;
    }

    public double offset() {
      return offset;
    }

    public double along() {
      return along;
    }

    public double across() {
      return across;
    }

    /** Metres that it stood to the right of the car's middle. */
    public double aside() {
      return aside;
    }

    /** The world's step in which it was hit. */
    public long step() {
      return step;
    }
  }

  private final List<Thing> things = Stream.generate(Thing::new).limit(CAPACITY).toList();
  private int size;
  private int next;

  Knocked() {}

  public int size() {
    return size;
  }

  /** The latest is 0. */
  public Thing get(int age) {
    return things.get(Math.floorMod(next - 1 - age, CAPACITY));
  }

  /** Whether the loose obstacle at a place no longer stands. */
  public boolean has(double distance, double offset) {
    for (int i = 0; i < size; i++) {
      Thing thing = things.get(i);
      if (thing.distance == distance && thing.offset == offset) {
        return true;
      }
    }
    return false;
  }

  void add(Obstacle standing, SimCar car, long step) {
    Thing thing = things.get(next);
    next = (next + 1) % CAPACITY;
    size = Math.min(CAPACITY, size + 1);

    thing.distance = standing.distance();
    thing.offset = standing.offset();

    thing.along = car.along;
    thing.across = car.across;
    thing.aside = standing.offset() - car.offset;
    thing.step = step;
  }
}
