package dev.switchback.road.io;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.files.RoadFiles;
import dev.switchback.support.InputFile;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to make one road again, on any machine: a method, a seed and settings.
 * Immutable. The keys are in docs/roads.md. Anything wrong is a {@link BadInputException}.
 *
 * <pre>{@code
 * Road road = Recipe.hull().withSeed(7).with("length", 3000).build();
 * }</pre>
 *
 * @since 1.0.0
 */
public final class Recipe {
  private final Values values;
  private final List<String> notes;

  Recipe(Values values, List<String> notes) {
    this.values = values;
    this.notes = notes;
  }

  Recipe withNotes(List<String> more) {
    return new Recipe(values, Stream.concat(more.stream(), notes.stream()).toList());
  }

  private static Recipe of(Method method) {
    return new Recipe(new Values(method, Map.of()), List.of());
  }

  /** An endless road of sine periods. */
  public static Recipe endless() {
    return of(Method.ENDLESS);
  }

  /**
   * An endless road that suits each landscape on its way, with a pass of hairpins in the mountains:
   * {@link #endless} with {@code landscapes}, {@code passes}, {@code forks} and {@code two_way} on.
   * It is shaped for a scene that takes the themes of {@code Theme.BUILT_IN} in order, starting
   * from number {@code floorMod(seed - 1, 6)}.
   *
   * @since 1.1.0
   */
  public static Recipe tour() {
    return new Recipe(Values.TOUR, List.of());
  }

  /**
   * A {@link #tour} through ten landscapes, with {@code grand} on. It is shaped for a scene that is
   * given the first ten of {@code Theme.ALL} in their order, whatever the seed.
   *
   * @since 1.2.0
   */
  public static Recipe grand() {
    return new Recipe(Values.GRAND, List.of());
  }

  /** A circuit grown from a convex hull. */
  public static Recipe hull() {
    return of(Method.HULL);
  }

  /** A circuit drawn round a centre. */
  public static Recipe radial() {
    return of(Method.RADIAL);
  }

  /**
   * Reads a TOML recipe or a Carvatar settings file, or makes a recipe for a real road: a
   * recording, a route or a map in any of the formats in docs/roads.md.
   *
   * @throws BadInputException if the file cannot be read, is of no known format, or has a mistake
   */
  public static Recipe load(Path file) {
    if (InputFile.extension(file).equals("toml")) {
      return RecipeFile.load(file);
    }
    RoadFiles.requireRoad(file);
    return of(Method.FILE).with("file", file.toString());
  }

  /**
   * Reads a recipe from TOML text. Such a recipe may not name a file.
   *
   * @throws BadInputException if the text has a mistake
   */
  public static Recipe parse(String toml) {
    return RecipeFile.read("recipe", toml, null);
  }

  /**
   * Reads a recipe from TOML text. A file that it names is found from {@code folder}.
   *
   * @throws BadInputException if the text has a mistake
   */
  public static Recipe parse(String toml, Path folder) {
    return RecipeFile.read("recipe", toml, folder);
  }

  /** This recipe with a seed. */
  public Recipe withSeed(long seed) {
    return with("seed", seed);
  }

  /**
   * This recipe with a key set to a number, a boolean, a list of numbers, or the text of one of
   * those. The keys are these; docs/roads.md gives their meanings and ranges.
   *
   * <ul>
   *   <li>endless: title, seed, width, difficulty, hills, structures, ramp, landscapes, passes,
   *       forks, route, two_way, grand, traffic_seed
   *   <li>hull: title, seed, length, width, min_radius, difficulty, hills, structures, direction,
   *       crossings, reverse, theme, sectors, min_points, max_points, separation, displacement,
   *       max_turn, folds, convex
   *   <li>radial: title, seed, length, width, min_radius, difficulty, hills, structures, direction,
   *       crossings, reverse, theme, track_size, down_step, sector_step, radius_curvature,
   *       radius_offset_curvature, hard_curvature_probability, hard_curvature_value,
   *       smooth_iterations, warp
   *   <li>pieces: title, seed, theme, width, closed, pieces
   *   <li>file: title, seed, length, width, reverse, theme, sectors, file, line, layout, lifelike,
   *       closed
   * </ul>
   *
   * @throws BadInputException if its {@link #method} has no such key, or the value does not suit it
   */
  public Recipe with(String key, Object value) {
    return new Recipe(
        values.with(TomlSection.normalisedKey(key), requireNonNull(value, key)), notes);
  }

  /** Whether a seed has been given. Without one it is 0. */
  public boolean hasSeed() {
    return values.has("seed");
  }

  /** The seed. */
  public long seed() {
    return values.seed();
  }

  /**
   * The seed for traffic, which leaves the road as it is: {@code traffic_seed}, or else the seed.
   *
   * @since 1.1.0
   */
  public long trafficSeed() {
    return values.trafficSeed();
  }

  /**
   * How the road is made: {@code endless}, {@code hull}, {@code radial}, {@code pieces} or {@code
   * file}.
   */
  public String method() {
    return Words.lower(values.method());
  }

  /** Its {@code title}; without one, its file's name, or else empty. */
  public String title() {
    return values.has("title")
        ? values.text("title")
        : values.has("file") ? InputFile.stem(RealRoads.fileOf(values)) : "";
  }

  /**
   * The built-in theme that its {@code theme} key names. That has no effect on the road.
   *
   * @since 1.1.0
   */
  public Optional<String> theme() {
    return values.has("theme") ? Optional.of(values.text("theme")) : Optional.empty();
  }

  /**
   * Makes the road. Any but an endless one is a {@link Track}.
   *
   * @throws BadInputException if its settings or its file give no road
   */
  public Road build() {
    return build(note -> {});
  }

  /**
   * Makes the road, and passes on what a user should hear, such as which of a file's lines was
   * taken.
   *
   * @throws BadInputException if its settings or its file give no road
   */
  public Road build(Consumer<String> listener) {
    return build(listener, share -> {});
  }

  /**
   * Makes the road as {@link #build(Consumer)} does, and reports how far a road from a file has
   * got, from 0 to 1. Both listeners are called on this thread.
   *
   * @throws BadInputException if its settings or its file give no road
   * @since 1.1.0
   */
  public Road build(Consumer<String> listener, DoubleConsumer progress) {
    notes.forEach(listener);
    return switch (values.method()) {
      case ENDLESS -> Generators.endless(values);
      case HULL -> Generators.hull(values);
      case RADIAL -> Generators.radial(values);
      case PIECES -> PieceRoads.build(values, listener);
      case FILE -> RealRoads.build(values, listener, progress);
    };
  }

  /** The text of a recipe file that gives the same road, to be saved in {@code folder}. */
  public String toToml(Path folder) {
    return RecipeFile.write(values, folder);
  }

  /** Two recipes are equal if they have one method and set the same keys to the same values. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recipe recipe && values.equals(recipe.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return method() + " " + new TreeMap<>(values.given());
  }
}
