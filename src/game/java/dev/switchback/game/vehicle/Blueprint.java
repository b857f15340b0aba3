package dev.switchback.game.vehicle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Builds a mesh from a vehicle's text file. assets/vehicles/README.md gives the format. */
final class Blueprint {
  private static final String FOLDER = "/dev/switchback/assets/vehicles/";

  private final Words words;
  private final Workshop workshop = new Workshop();

  private Blueprint(String text) {
    words = new Words(text);
  }

  static Mesh load(VehicleModel model) {
    Blueprint blueprint = new Blueprint(read(model));
    while (blueprint.words.hasMore()) {
      blueprint.command();
    }
    blueprint.workshop.add(Shadow.faces(model));
    return blueprint.workshop.finish();
  }

  private static String read(VehicleModel model) {
    String path = FOLDER + model.name().toLowerCase(Locale.ROOT) + ".txt";
    try (InputStream stream = Blueprint.class.getResourceAsStream(path)) {
      if (stream == null) {
        throw new IllegalStateException("the resource " + path + " is missing");
      }
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the resource " + path, e);
    }
  }

  private void command() {
    String command = words.word();
    switch (command) {
      case "loft" -> loft();
      case "prism" -> prism();
      case "wheel" -> wheel();
      case "plate" -> Plate.fit(workshop, finish(), words.length(), words.length());
      case "mark" -> workshop.mark(finish(), words.constant(Side.class), outlines());
      default -> throw new IllegalArgumentException("unknown command " + command);
    }
  }

  private void loft() {
    Finish finish = finish();
    List<Integer> creases = new ArrayList<>();
    if (words.accept("crease")) {
      while (words.hasNumber()) {
        creases.add(words.count());
      }
    }
    Loft.End tail = end("tail");
    Loft.End nose = end("nose");
    List<List<Vec>> sections = new ArrayList<>();
    while (words.accept("at")) {
      sections.add(words.points(words.length()));
    }
    workshop.add(new Loft(finish, sections, tail, nose).faces(creases));
  }

  private Loft.End end(String name) {
    return words.accept(name) ? new Loft.End(words.length(), words.length()) : Loft.End.FLAT;
  }

  private void prism() {
    Finish finish = finish();
    Side side = words.constant(Side.class);
    double from = words.length();
    double to = words.length();
    List<Face> faces = new ArrayList<>();
    for (Outline outline : outlines()) {
      faces.addAll(Prism.faces(finish, side, outline, from, to));
    }
    workshop.add(faces);
  }

  private void wheel() {
    double outerX = words.length();
    double axleZ = words.length();
    double radius = words.length();
    double width = words.length();
    double rimRadius = words.length();
    workshop.fit(new Wheel(outerX, axleZ, radius, width, rimRadius, words.count()));
  }

  private Finish finish() {
    return words.constant(Finish.class);
  }

  private List<Outline> outlines() {
    List<Outline> shape = shape();
    if (!words.accept("repeat")) {
      return shape;
    }
    int copies = words.count();
    Vec step = words.point();
    List<Outline> outlines = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Outline outline : shape) {
        outlines.add(outline.moved(step.times(copy)));
      }
    }
    return outlines;
  }

  private List<Outline> shape() {
    String kind = words.word();
    return switch (kind) {
      case "rect" -> List.of(Outline.rectangle(words.point(), words.point(), rounding()));
      case "poly" -> List.of(Outline.polygon(words.points(0), rounding()));
      case "oval" -> List.of(Outline.oval(words.point(), words.length(), words.length()));
      case "line" -> strokes(words.length(), words.points(0));
      default -> throw new IllegalArgumentException("unknown shape " + kind);
    };
  }

  private double rounding() {
    return words.accept("round") ? words.length() : 0;
  }

  private static List<Outline> strokes(double thickness, List<Vec> path) {
    List<Outline> strokes = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      strokes.add(Outline.stroke(path.get(i - 1), path.get(i), thickness));
    }
    return strokes;
  }
}
