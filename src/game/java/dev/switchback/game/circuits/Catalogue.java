package dev.switchback.game.circuits;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Demand;
import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.Saves;
import dev.switchback.game.thread.Daemons;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.Assets;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where circuits come from: presets, the generators, favourites and the player's folder. They are
 * built off the game's thread.
 */
public final class Catalogue implements AutoCloseable {
  /** A circuit that may not have been built yet. */
  public final class Entry {
    public final String label;
    private final Function<DoubleConsumer, Circuit> maker;
    private final Demand demand = new Demand();
    private volatile double progress;
    private volatile @Nullable Circuit circuit;
    private volatile String problem = "";

    private Entry(String label, Function<DoubleConsumer, Circuit> maker) {
      this.label = label;
      this.maker = maker;
    }

    /** The circuit, once it is ready. The first call sets it building. */
    public @Nullable Circuit circuit() {
      if (demand.ask()) {
        builder.execute(this::buildIfStillShown);
      }
      return circuit;
    }

    private void buildIfStillShown() {
      if (demand.takeTurn()) {
        build();
      }
    }

    private void build() {
      try {
        circuit = maker.apply(share -> progress = share);
      } catch (RuntimeException | Error e) {
        problem = Words.failure(e);
      }
    }

    /** How far the reading of its file has got, from 0 to 1. */
    public double progress() {
      return progress;
    }

    /** Why it could not be built; empty unless that is so. */
    public String problem() {
      return problem;
    }
  }

  public final TrackFolder folder;

  private final Saves saves;

  /**
   * For each favourite that has been built, the fingerprint under which it is stored. That differs
   * from its own if its file has changed since, or is now read better.
   */
  private final Map<String, String> storedAs = new ConcurrentHashMap<>();

  private final ExecutorService builder = Daemons.queue("circuits");

  public Catalogue(Saves saves, Consumer<String> notices) {
    this.saves = saves;
    folder = new TrackFolder(saves.tracks(), notices);
  }

  public List<Entry> presets() {
    return TomlSection.parse("presets.toml", Assets.text("assets/recipes/presets.toml"))
        .sections("circuits", 100)
        .stream()
        .map(
            preset ->
                dressed(
                    () -> Recipe.parse(preset.text("recipe")).with("title", preset.text("name")),
                    preset.text("theme"),
                    preset.number("hour", 0, 24)))
        .toList();
  }

  /** Circuits of consecutive seeds. */
  public List<Entry> generated(Recipe recipe, long firstSeed, int count) {
    return LongStream.range(0, count)
        .mapToObj(i -> recipe.withSeed(firstSeed + i))
        .map(seeded -> new Entry("", progress -> Circuit.of(seeded, seeded.build())))
        .toList();
  }

  public List<Entry> favourites() {
    return saves.records.get().favourites().entrySet().stream()
        .map(stored -> favourite(stored.getKey(), stored.getValue()))
        .toList();
  }

  private Entry favourite(String key, Records.Favourite kept) {
    Entry plain =
        dressed(() -> Recipe.parse(kept.recipe(), saves.tracks()), kept.theme(), kept.hour());
    return new Entry(
        "",
        progress -> {
          Circuit circuit = plain.maker.apply(progress);
          storedAs.put(circuit.fingerprint, key);
          return circuit;
        });
  }

  private Entry dressed(Supplier<Recipe> source, String theme, double hour) {
    return new Entry("", progress -> Circuit.dressed(source.get(), theme, hour, progress));
  }

  /** Any other circuit, to be built when it is first asked for. */
  public Entry entry(Supplier<Circuit> maker) {
    return new Entry("", progress -> maker.get());
  }

  public boolean isFavourite(Circuit circuit) {
    return saves.records.get().favourites().containsKey(favouriteKey(circuit));
  }

  private String favouriteKey(Circuit circuit) {
    return storedAs.getOrDefault(circuit.fingerprint, circuit.fingerprint);
  }

  public void toggleFavourite(Circuit circuit) {
    Records.Favourite kept =
        isFavourite(circuit)
            ? null
            : new Records.Favourite(
                circuit.recipe().toToml(saves.tracks()), circuit.theme, circuit.hour);
    saves.records.update(records -> records.withFavourite(favouriteKey(circuit), kept));
  }

  /**
   * The files dropped on the window, the latest first, and then the rest of the player's folder.
   */
  public List<Entry> files() {
    return folder.list().stream()
        .map(
            file ->
                new Entry(
                    String.valueOf(file.getFileName()),
                    progress -> folder.circuitOf(file, progress)))
        .toList();
  }

  /** The circuit that a shared ghost was driven on. This is slow: it may build every file. */
  public Circuit circuitOf(GhostFile ghost) {
    Stream<Entry> candidates =
        ghost.recipe().isEmpty()
            ? files().stream()
            : Stream.of(dressed(() -> Recipe.parse(ghost.recipe()), "", 12));
    return find(candidates, ghost.road(), "That ghost was driven on");
  }

  /**
   * The player's own track whose fingerprint begins so. This is slow: it may build every file.
   *
   * @param subject how a message about a missing one begins
   */
  public Circuit ownTrack(String fingerprint, String subject) {
    return find(files().stream(), fingerprint, subject);
  }

  private static Circuit find(Stream<Entry> candidates, String fingerprint, String subject) {
    if (fingerprint.isEmpty()) {
      throw new BadInputException(subject + " a track that it does not name.");
    }
    return candidates
        .map(
            entry -> {
              entry.build();
              return entry.circuit;
            })
        .flatMap(
            circuit ->
                circuit == null ? Stream.empty() : circuit.withFingerprint(fingerprint).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    subject + " a track that you do not have. Drop the track's file here first."));
  }

  @Override
  public void close() {
    builder.shutdownNow();
  }
}
