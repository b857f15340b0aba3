package dev.switchback.cli;

import com.google.gson.JsonObject;
import dev.switchback.BadInputException;
import dev.switchback.game.Launch;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Themes;
import dev.switchback.game.replays.EmbeddedRecipe;
import dev.switchback.game.replays.ReplayFile;
import dev.switchback.game.save.GhostFile;
import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.session.Ghost;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code switchback replay}. */
@Command(
    name = "replay",
    description =
        "Drives a ghost's lap or a saved replay again, with no window, and prints its time.")
final class ReplayCommand implements Task {
  @Parameters(
      index = "0",
      paramLabel = "F.ghost|F.replay",
      description = "The ghost or the replay.")
  String file = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ROAD",
      description = "The road that it was driven on; needed only if that came from a file.")
  @Nullable String road;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of ROAD.")
  @Nullable String seed;

  @Option(
      names = "--set",
      paramLabel = "key=value",
      description = "Sets a recipe key of ROAD; may be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--json", description = "Prints JSON in place of a sentence.")
  boolean json;

  @Option(
      names = "--theme",
      paramLabel = "FOLDER",
      description = "The theme of a replay; needed only if that came from a folder.")
  @Nullable String theme;

  @Option(names = "--watch", description = "Shows a replay in the game's window instead.")
  boolean watch;

  @Override
  public void run(Console console) {
    Path path = InputFile.path(file);
    if (watch && json) {
      throw new BadInputException("--watch prints nothing; leave out --json");
    } else if (!ReplayFile.isReplay(path)) {
      checkGhost(GhostFile.load(path), console);
    } else if (watch) {
      Launch.watch(replay(ReplayFile.load(path), console), console::note);
    } else {
      ReplayCheck.print(replay(ReplayFile.load(path), console), json, console);
    }
  }

  private Replay replay(ReplayFile saved, Console console) {
    if (saved.needsOwnTheme() && theme == null) {
      throw new BadInputException(
          file + " was driven with a theme from a folder; give that with --theme");
    }
    Look look = saved.look(new Themes());
    return saved.on(
        course(saved.road, saved.recipe, console),
        theme == null ? look : LookOptions.withTheme(look, theme, console));
  }

  private void checkGhost(GhostFile lap, Console console) {
    if (watch || theme != null) {
      throw new BadInputException(
          "--watch and --theme are for replays, and " + file + " is a ghost");
    }
    Ghost ghost = lap.ghost();
    Road track = course(lap.road(), lap.recipe(), console).road();
    double seconds = ghost.replay(track).bestLap();
    if (json) {
      JsonObject report = new JsonObject();
      report.addProperty("seconds", Double.isFinite(seconds) ? Double.valueOf(seconds) : null);
      report.addProperty("matches", seconds == ghost.seconds);
      console.printJson(report);
    } else {
      console.out().println(verdict(ghost, seconds));
    }
  }

  /** The road that has a fingerprint: from ROAD, or else from the file's own recipe. */
  private Course course(String fingerprint, String recipe, Console console) {
    return road == null
        ? ownCourse(fingerprint, recipe)
        : givenCourse(fingerprint, recipe, road, console);
  }

  private Course ownCourse(String fingerprint, String recipe) {
    if (recipe.isEmpty()) {
      throw new BadInputException(
          file + " was driven on a road from a file; give that file after it, as ROAD");
    }
    if (seed != null || !settings.isEmpty()) {
      throw new BadInputException(
          "--seed and --set go with ROAD, and " + file + " carries its own; leave them out");
    }
    return EmbeddedRecipe.build(file, recipe, fingerprint);
  }

  private Course givenCourse(String fingerprint, String recipe, String name, Console console) {
    Recipe given = RoadOptions.asGiven(name, seed, settings);
    Road built = RoadOptions.build(given, note -> {}, console);
    Course course = Course.of(given, built, null);
    course =
        course instanceof Circuit circuit
            ? circuit.withFingerprint(fingerprint).orElse(circuit)
            : course;
    if (!Fingerprint.of(course.road()).equals(fingerprint)) {
      throw new BadInputException(
          file
              + " was driven on another road than "
              + name
              + (recipe.isEmpty()
                  ? "; give the same file, with the same --set keys"
                  : "; it carries its own, so leave ROAD out"));
    }
    return course;
  }

  private static String verdict(Ghost ghost, double seconds) {
    String driven = " (" + Words.lower(ghost.type) + ", rules " + ghost.rules.number + ")";
    if (seconds == ghost.seconds) {
      return seconds + " s, which matches the ghost's time" + driven;
    }
    return (Double.isFinite(seconds) ? seconds + " s" : "no finished lap")
        + ", but the ghost claims "
        + ghost.seconds
        + " s"
        + driven;
  }
}
