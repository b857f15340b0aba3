package dev.switchback.sim;

import static java.util.Objects.requireNonNull;

import dev.switchback.scene.Placement;
import dev.switchback.scene.Sprite;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bushes and signs that cars have knocked down. The oldest are forgotten, far behind. */
public final class Knocked {
  private static final int MOST = 64;

  /** One of them: where it stood and how it looked, and the car's velocity as it hit. */
  public static final class Thing {
    private @Nullable Sprite sprite;
    private double distance, offset, height, along, across, aside;
    private int tint;
    private boolean mirrored;
    private long step;

    private Thing() {}

    public Sprite sprite() {
      return requireNonNull(sprite);
    }

    public double distance() {
      return distance;
    }

    public double offset() {
      return offset;
    }

    public double height() {
      return height;
    }

    public int tint() {
      return tint;
    }

    public boolean mirrored() {
      return mirrored;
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

  private final List<Thing> things = Stream.generate(Thing::new).limit(MOST).toList();
  private int size, next;

  Knocked() {}

  public int size() {
    return size;
  }

  /** The latest is 0. */
  public Thing get(int age) {
    return things.get(Math.floorMod(next - 1 - age, MOST));
  }

  /** Whether a piece of the roadside no longer stands. */
  public boolean has(Placement standing) {
    for (int i = 0; i < size && standing.loose(); i++) {
      Thing thing = things.get(i);
      if (thing.distance == standing.distance() && thing.offset == standing.offset()) {
        return true;
      }
    }
    return false;
  }

  void add(Placement standing, Car car, long step) {
    Thing thing = things.get(next);
    next = (next + 1) % MOST;
    size = Math.min(MOST, size + 1);
    thing.sprite = standing.sprite();
    thing.distance = standing.distance();
    thing.offset = standing.offset();
    thing.height = standing.height();
    thing.tint = standing.tint();
    thing.mirrored = standing.mirrored();
    thing.along = car.along;
    thing.across = car.across;
    thing.aside = standing.offset() - car.offset;
    thing.step = step;
  }
}
