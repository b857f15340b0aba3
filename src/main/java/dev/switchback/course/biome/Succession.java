package dev.switchback.course.biome;

import static dev.switchback.support.Maths.smoothstep;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.support.GrandMap;
import dev.switchback.support.LandscapeKind;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The order of landscapes along the road, and the blend from each into the next. Each lasts for one
 * leg of 3,600 m, unless the list is a {@link Stages}.
 *
 * @param <T> what stands for a landscape: its biome, or its theme
 */
public final class Succession<T> {

  /** The metres over which one landscape blends into the next. */
  private static final double BLEND = 480;

  /** The same on a road with forks, where the blend waits until the other branch has ended. */
  private static final double BLEND_AFTER_FORK = 300;

  private final IntFunction<T> landscapes;
  private final int count;
  private final Road road;
  private final double blend;

  /** The road, if it is the grand one. */
  private final @Nullable Forking grand;

  /** Null if each landscape lasts for one leg. */
  private final @Nullable Stages<?> stages;

  private Succession(IntFunction<T> landscapes, int count, Road road, @Nullable Stages<?> stages) {
    this.stages = stages;
    this.landscapes = landscapes;
    this.count = count;
    this.road = road;
    grand = Forking.isGrand(road) ? (Forking) road : null;
    blend = Forks.any(road) ? BLEND_AFTER_FORK : BLEND;
  }

  /**
   * A lap has only the first landscape, unless the list is a {@link Stages}. The list is not
   * copied, and an item is fetched only when it is needed.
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

  /**
   * The landscape of the leg or stage at a distance. In a blend it is the one that is fading out.
   */
  public T from(double distance) {
    return at(numberFrom(distance));
  }

  /** The landscape that is fading in. Outside a blend it is the same as {@link #from}. */
  public T to(double distance) {
    return at(numberTo(distance));
  }

  public int numberFrom(double distance) {
    return numberAhead(distance, 0);
  }

  public int numberTo(double distance) {
    return numberAhead(distance, blend(distance) > 0 ? 1 : 0);
  }

  public int numberPrevailing(double distance) {
    return blend(distance) < 0.5 ? numberFrom(distance) : numberTo(distance);
  }

  /** How far the next landscape has taken over, from 0 to 1. */
  public double blend(double distance) {
    if (stages != null) {
      return distance < 0 || numberAhead(distance, 0) == numberAhead(distance, 1)
          ? 0
          : smoothstep(
              stages.length - blend,
              stages.length,
              distance - Math.floor(distance / stages.length) * stages.length);
    }
    return count == 1 || distance < 0
        ? 0
        : smoothstep(
            LandscapeKind.LEG_METRES - blend,
            LandscapeKind.LEG_METRES,
            wrap(distance, LandscapeKind.LEG_METRES));
  }

  /** The landscape that has the greater share of the blend at a distance. */
  public T prevailing(double distance) {
    return at(numberPrevailing(distance));
  }

  /** How far through its leg a distance is, from 0 to 1; NaN on a road with {@link Stages}. */
  public double shareOfLeg(double distance) {
    return stages == null ? wrap(distance / LandscapeKind.LEG_METRES, 1) : Double.NaN;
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

  /** The landscapes that show anywhere between two distances. */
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
    double legs =
        Math.floor((Math.max(0, end) + BLEND) / LandscapeKind.LEG_METRES)
            - Math.floor(Math.max(0, start) / LandscapeKind.LEG_METRES)
            + 1;
    int cycle = grand == null ? count : GrandMap.STAGES.size() + GrandMap.LANDSCAPES.size();
    return IntStream.range(0, (int) Math.min(cycle, legs))
        .mapToObj(i -> at(numberAhead(start, i)))
        .toList();
  }

  /** The landscape to which a branch of a fork leads. */
  public T beyond(double fork, Side side) {
    return at(numberInLeg((long) (Math.max(0, fork) / LandscapeKind.LEG_METRES) + 1, side));
  }

  /** The number of the landscape that comes {@code ahead} legs or stages after a distance. */
  private int numberAhead(double distance, int ahead) {
    if (stages != null) {
      return stages.numberIn((long) (Math.max(0, distance) / stages.length) + ahead);
    }
    long leg = (long) (Math.max(0, distance) / LandscapeKind.LEG_METRES) + ahead;
    double fork = road.nextFork((double) (leg - 1) * LandscapeKind.LEG_METRES);
    return numberInLeg(
        leg, fork < (double) leg * LandscapeKind.LEG_METRES ? road.branch(fork) : Side.LEFT);
  }

  /**
   * The number of the landscape in a leg, given the branch that led there. A right branch skips
   * half way round the list, but the grand road has a map of its own.
   */
  private int numberInLeg(long leg, Side branch) {
    if (grand != null) {
      return count == 1 ? 0 : GrandMap.LANDSCAPES.indexOf(grand.landscape(leg, branch)) % count;
    }
    return Math.floorMod(leg + (branch == Side.RIGHT ? count / 2 : 0), count);
  }
}
