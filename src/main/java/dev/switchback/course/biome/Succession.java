package dev.switchback.course.biome;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.built.Forking;
import dev.switchback.support.Country;
import dev.switchback.support.GrandMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The order of landscapes along the road, and the blend from each into the next.
 *
 * @param <T> what stands for a landscape: its biome, or its theme
 */
public final class Succession<T> {
  private static final double TURN = Country.TURN;

  /**
   * The metres over which one turns into the next. After a fork that waits until the other branch
   * has gone.
   */
  private static final double BLEND = 480, BLEND_AFTER_FORK = 300;

  private final IntFunction<T> landscapes;
  private final int count;
  private final Road road;
  private final double blend;

  /** The road, if it is the grand one. */
  private final @Nullable Forking grand;

  /** Null where the landscapes take turns. */
  private final @Nullable Stages<?> stages;

  private Succession(IntFunction<T> landscapes, int count, Road road, @Nullable Stages<?> stages) {
    this.stages = stages;
    this.landscapes = landscapes;
    this.count = count;
    this.road = road;
    grand = Forking.isGrand(road) ? (Forking) road : null;
    blend = Double.isFinite(road.nextFork(0)) ? BLEND_AFTER_FORK : BLEND;
  }

  /**
   * A lap has only the first, unless they are {@link Stages}. The list is not copied, and an item
   * is got only when it is met.
   */
  public static <T> Succession<T> of(List<T> landscapes, Road road) {
    if (landscapes.isEmpty()) {
      throw new BadInputException("a scene needs at least one theme");
    }
    return landscapes instanceof Stages<T> staged
        ? new Succession<>(staged::get, staged.size(), road, staged)
        : new Succession<>(landscapes::get, road.closed() ? 1 : landscapes.size(), road, null);
  }

  /** The same order, with something else standing for each landscape. */
  public <U> Succession<U> map(Function<T, U> other) {
    return new Succession<>(index -> other.apply(landscapes.apply(index)), count, road, stages);
  }

  /** A landscape by its number, which is its place in the list. */
  public T at(int number) {
    return landscapes.apply(number);
  }

  /** The landscape whose turn it is. */
  public T from(double distance) {
    return at(numberFrom(distance));
  }

  /** The landscape that is taking over; until one is, the same. */
  public T to(double distance) {
    return at(numberTo(distance));
  }

  public int numberFrom(double distance) {
    return turn(distance, 0);
  }

  public int numberTo(double distance) {
    return turn(distance, blend(distance) > 0 ? 1 : 0);
  }

  public int numberPrevailing(double distance) {
    return blend(distance) < 0.5 ? numberFrom(distance) : numberTo(distance);
  }

  /** How far the next landscape has taken over, from 0 to 1. */
  public double blend(double distance) {
    if (stages != null) {
      return distance < 0 || turn(distance, 0) == turn(distance, 1)
          ? 0
          : smoothstep(
              stages.length - blend,
              stages.length,
              distance - Math.floor(distance / stages.length) * stages.length);
    }
    return count == 1 || distance < 0 ? 0 : smoothstep(TURN - blend, TURN, wrap(distance, TURN));
  }

  public T prevailing(double distance) {
    return at(numberPrevailing(distance));
  }

  /** How far through its turn a landscape is, from 0 to 1; NaN where belts order its places. */
  public double shareOfTurn(double distance) {
    return stages == null ? wrap(distance / TURN, 1) : Double.NaN;
  }

  /** The belt of the prevailing landscape that the road is in. */
  public Belt belt(double distance) {
    return stages == null
        ? Belt.WHOLE
        : stages.beltIn((long) ((Math.max(0, distance) + blend / 2) / stages.length));
  }

  /** Those of a biome's places that are in the belt at a distance. */
  public List<Biome.Place> places(Biome biome, double distance) {
    return stages == null ? biome.places() : stages.placesOf(biome, belt(distance));
  }

  public List<T> between(double start, double end) {
    if (stages != null) {
      long first = (long) (Math.max(0, start) / stages.length);
      long last =
          (long)
              ((Math.min(Math.max(0, end), Math.max(0, start) + road.length()) + BLEND)
                  / stages.length);
      return LongStream.rangeClosed(first, last)
          .mapToInt(stages::numberIn)
          .distinct()
          .mapToObj(this::at)
          .toList();
    }
    double turns =
        Math.floor((Math.max(0, end) + BLEND) / TURN) - Math.floor(Math.max(0, start) / TURN) + 1;
    int round = grand == null ? count : GrandMap.STAGES.size() + GrandMap.LANDSCAPES.size();
    return IntStream.range(0, (int) Math.min(round, turns))
        .mapToObj(i -> at(turn(start, i)))
        .toList();
  }

  /** The landscape to which a branch of a fork leads. */
  public T beyond(double fork, Side side) {
    return at(inTurn((long) (Math.max(0, fork) / TURN) + 1, side));
  }

  private int turn(double distance, int ahead) {
    if (stages != null) {
      return stages.numberIn((long) (Math.max(0, distance) / stages.length) + ahead);
    }
    long turn = (long) (Math.max(0, distance) / TURN) + ahead;
    double fork = road.nextFork((double) (turn - 1) * TURN);
    return inTurn(turn, fork < (double) turn * TURN ? road.branch(fork) : Side.LEFT);
  }

  /** A right branch leads half way round the list, but the grand road has a map of its own. */
  private int inTurn(long turn, Side branch) {
    if (grand != null) {
      return count == 1 ? 0 : GrandMap.LANDSCAPES.indexOf(grand.landscape(turn, branch)) % count;
    }
    return Math.floorMod(turn + (branch == Side.RIGHT ? count / 2 : 0), count);
  }
}
