package dev.switchback.game.circuits;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.FileStamp;
import dev.switchback.game.play.RecipeSource;
import dev.switchback.game.save.AtomicFile;
import dev.switchback.game.save.FileNames;
import dev.switchback.road.Track;
import dev.switchback.road.files.RoadFiles;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The player's own road files. What a road file is, and how large one may be, is left to {@link
 * RoadFiles}. Any thread may use it.
 */
public final class TrackFolder {
  private final Path folder;
  private final Consumer<String> notices;

  /** The latest first. */
  private final Deque<Path> dropped = new ConcurrentLinkedDeque<>();

  private final Map<Path, Track> justBuilt = new ConcurrentHashMap<>();

  TrackFolder(Path folder, Consumer<String> notices) {
    this.folder = folder;
    this.notices = notices;
  }

  public Path path() {
    return folder;
  }

  /** The files dropped on the window, the latest first, and then the rest of the folder. */
  List<Path> list() {
    Set<Path> files = new LinkedHashSet<>(dropped);
    try (Stream<Path> all = Files.list(Files.createDirectories(folder))) {
      all.filter(TrackFolder::isMeantAsARoad).sorted().forEach(files::add);
    } catch (IOException | UncheckedIOException e) {
      notices.accept("Cannot read the folder " + folder + ".");
    }
    return List.copyOf(files);
  }

  /** A recipe with a mistake in it counts, so that its card can say what the mistake is. */
  private static boolean isMeantAsARoad(Path file) {
    return Files.isRegularFile(file)
        && !String.valueOf(file.getFileName()).startsWith(".")
        && RoadFiles.isRoad(file);
  }

  /** Builds a file's circuit. A long one that has just been taken in is not read again. */
  Circuit circuitOf(Path file, DoubleConsumer progress) {
    RecipeSource source = new RecipeSource(FileStamp.now(file), UnaryOperator.identity());
    Recipe recipe = Recipe.load(file);
    Track track = justBuilt.remove(file);
    // A road from a file carries its notes with it; a recipe's are told at once.
    Consumer<String> notes = recipe.method().equals("file") ? note -> {} : notices;
    return Circuit.of(recipe, track != null ? track : recipe.build(notes, progress), source);
  }

  private static boolean isRecipe(Path file) {
    return InputFile.extension(file).equals("toml");
  }

  /**
   * Takes in a dropped file, and returns the copy that is kept for next time. This is slow: the
   * road is built first, and a file that makes no circuit is refused.
   */
  public Path importFile(Path file, DoubleConsumer progress) {
    Recipe recipe = Recipe.load(file);
    String shown = String.valueOf(file.getFileName());
    Track track =
        Circuit.raceable(
            recipe.build(note -> notices.accept(note.replace(file.toString(), shown)), progress));
    Path kept = file;
    try {
      kept = keep(file, recipe);
    } catch (IOException e) {
      notices.accept(
          "Cannot copy it into "
              + folder
              + " ("
              + Words.reason(e)
              + "), so it is here until you quit.");
    }
    justBuilt.clear();
    // A road may be named after its file, so a renamed copy has to be built again.
    if (shown.equals(String.valueOf(kept.getFileName()))) {
      justBuilt.put(kept, track);
    }
    dropped.remove(kept);
    dropped.addFirst(kept);
    return kept;
  }

  /** Saves a recipe under its title, to be listed first. Saving it twice makes one file. */
  public Path save(Recipe recipe) {
    String stem = FileNames.plain(recipe.title());
    String text = recipe.toToml(folder);
    try {
      Path file = Files.createDirectories(folder).resolve(stem + ".toml");
      for (int number = 2; Files.exists(file) && !holds(file, text); number++) {
        file = folder.resolve(stem + "-" + number + ".toml");
      }
      AtomicFile.write(file, text);
      dropped.remove(file);
      dropped.addFirst(file);
      return file;
    } catch (IOException e) {
      throw new BadInputException("Cannot save it in " + folder + ": " + Words.reason(e), e);
    }
  }

  private static boolean holds(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return Files.isRegularFile(file)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }

  private Path keep(Path file, Recipe recipe) throws IOException {
    Path same = Files.createDirectories(folder).resolve(String.valueOf(file.getFileName()));
    boolean taken = Files.isRegularFile(same);
    if (taken && Files.isSameFile(same, file)) {
      return same;
    }
    String name = String.valueOf(file.getFileName());
    String stem = RoadFiles.stem(file);
    Path copy = AtomicFile.unused(folder, stem, name.substring(stem.length()));
    if (isRecipe(file) && recipe.method().equals("file")) {
      // It may name a file beside it, so it is written afresh for its new place.
      String text = recipe.toToml(folder);
      if (holds(same, text)) {
        return same;
      }
      AtomicFile.write(copy, text);
    } else if (taken && Files.mismatch(same, file) < 0) {
      return same;
    } else {
      AtomicFile.write(copy, out -> Files.copy(file, out));
    }
    return copy;
  }
}
