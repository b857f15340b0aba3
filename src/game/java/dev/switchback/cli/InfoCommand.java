package dev.switchback.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.built.Origin;
import dev.switchback.road.io.Recipe;
import dev.switchback.road.shape.Measures;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchback info}. */
@Command(
    name = "info",
    description = "Prints a road's name, length, shape, climb and corners, and how it was read.")
final class InfoCommand implements Task {
  /** How much of an endless road is measured, in metres. */
  private static final double ENDLESS_STRETCH = 10_000;

  @Mixin RoadOptions road = new RoadOptions();

  @Option(names = "--json", description = "Prints it as JSON.")
  boolean json;

  @Override
  public void run(Console console) {
    Recipe recipe = road.recipe(console);
    List<String> buildNotes = new ArrayList<>();
    Road built = RoadOptions.build(recipe, buildNotes::add, console);
    List<String> notes = new ArrayList<>(Origin.of(built).map(Origin::notes).orElse(buildNotes));
    boolean endless = !(built instanceof Track);
    if (endless) {
      notes.add(
          "the climb and the corners are those of the first " + Words.distance(ENDLESS_STRETCH));
    }
    Measures measures =
        Measures.of(
            built instanceof Track track ? track : Track.stretch(built, 0, ENDLESS_STRETCH));
    String name = RoadOptions.nameOf(recipe, built);
    if (json) {
      JsonObject fields = new JsonObject();
      fields.addProperty("name", name);
      fields.addProperty("length", endless ? null : toTenths(built.length()));
      fields.addProperty("closed", built.closed());
      fields.addProperty("climb", toTenths(measures.climb()));
      fields.addProperty("corners", measures.corners());
      JsonArray list = new JsonArray();
      notes.forEach(list::add);
      fields.add("notes", list);
      console.printJson(fields);
    } else {
      print(console, "name", name);
      print(console, "length", endless ? "endless" : Words.distance(built.length()));
      print(console, "shape", built.closed() ? "lap" : "open");
      print(console, "climb", Math.round(measures.climb()) + " m");
      print(console, "corners", Integer.toString(measures.corners()));
      notes.forEach(note -> print(console, "note", note));
    }
  }

  private static double toTenths(double metres) {
    return Math.rint(10 * metres) / 10;
  }

  private static void print(Console console, String label, String value) {
    console.out().printf("%-8s %s%n", label, Words.oneLine(value));
  }
}
