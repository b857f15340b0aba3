package dev.switchback.course.biome;

import static java.util.Objects.requireNonNull;

import dev.switchback.road.Road;
import java.util.AbstractList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The landscapes of a finite road that is cut into equal stages, each of which is given its
 * landscape. As a list it holds each landscape once, so it can be given to a scene.
 *
 * @param <T> what stands for a landscape
 */
public final class Stages<T> extends AbstractList<T> {
  /** One stage's landscape, and the belt of it that the road is in. */
  public record Stage<T>(T landscape, Belt belt) {}

  /** Metres of road in each stage. */
  final double length;

  private final List<Stage<T>> stages;
  private final List<T> landscapes;
  private final int[] numbers;
  private final boolean lap;

  /** The places of each belt, as they are first asked for. */
  private final IdentityHashMap<Belt, Map<String, List<Biome.Place>>> places =
      new IdentityHashMap<>();

  /** A stage must be longer than a blend, which is 480 m, unless it is the only one. */
  public Stages(List<Stage<T>> stages, Road road) {
    this.stages = List.copyOf(stages);
    length = road.length() / stages.size();
    lap = road.closed();
    landscapes = stages.stream().map(Stage::landscape).distinct().toList();
    numbers = stages.stream().map(Stage::landscape).mapToInt(landscapes::indexOf).toArray();
    stages.forEach(stage -> places.putIfAbsent(stage.belt, new ConcurrentHashMap<>()));
  }

  @Override
  public T get(int number) {
    return landscapes.get(number);
  }

  @Override
  public int size() {
    return landscapes.size();
  }

  /** Past the end, a lap starts again and an open road stays in its last stage. */
  private int index(long stage) {
    return lap ? Math.floorMod(stage, numbers.length) : (int) Math.min(stage, numbers.length - 1L);
  }

  int numberIn(long stage) {
    return numbers[index(stage)];
  }

  Belt beltIn(long stage) {
    return stages.get(index(stage)).belt;
  }

  List<Biome.Place> placesOf(Biome biome, Belt belt) {
    Map<String, List<Biome.Place>> byBiome = requireNonNull(places.get(belt));
    List<Biome.Place> within = byBiome.get(biome.name());
    if (within == null) {
      within = belt.placesOf(biome);
      byBiome.put(biome.name(), within);
    }
    return within;
  }
}
