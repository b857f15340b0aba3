package dev.switchback.cli;

import com.google.gson.JsonObject;
import dev.switchback.BadInputException;
import dev.switchback.game.save.GhostFile;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.road.shape.Fingerprint;
import dev.switchback.sim.Ghost;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code switchback replay}. */
@Command(
    name = "replay",
    description = "Drives a ghost's lap again, with no window, and prints its time.")
final class ReplayCommand implements Task {
  @Parameters(index = "0", paramLabel = "F.ghost", description = "The ghost.")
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

  @Override
  public void run(Console console) {
    GhostFile lap = GhostFile.load(InputFile.path(file));
    Ghost ghost = lap.ghost();
    Road track = road == null ? ownRoad(lap) : givenRoad(lap, road, console);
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

  private Road ownRoad(GhostFile lap) {
    if (lap.recipe().isEmpty()) {
      throw new BadInputException(
          file + " was driven on a road from a file; give that file after it, as ROAD");
    }
    if (seed != null || !settings.isEmpty()) {
      throw new BadInputException(
          "--seed and --set go with ROAD, and " + file + " carries its own; leave them out");
    }
    Road built;
    try {
      built = Recipe.parse(lap.recipe()).build();
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
    if (!Fingerprint.of(built).equals(lap.road())) {
      throw new BadInputException(file + ": its recipe is not of the road that it was driven on");
    }
    return built;
  }

  private Road givenRoad(GhostFile lap, String name, Console console) {
    Road built =
        RoadOptions.build(RoadOptions.asGiven(name, seed, settings), console::note, console);
    if (!Fingerprint.of(built).equals(lap.road())) {
      throw new BadInputException(
          file
              + " was driven on another road than "
              + name
              + (lap.recipe().isEmpty()
                  ? "; give the same file, with the same --set keys"
                  : "; it carries its own, so leave ROAD out"));
    }
    return built;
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
