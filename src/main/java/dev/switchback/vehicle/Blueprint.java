package dev.switchback.vehicle;

import dev.switchback.support.Assets;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/** Builds a mesh from a vehicle's text file. assets/vehicles/README.md gives the format. */
final class Blueprint {
  private final Tokens tokens;
  private final Workshop workshop = new Workshop();

  private Blueprint(String text) {
    tokens = new Tokens(text);
  }

  static Mesh load(Bodywork model) {
    Blueprint blueprint =
        new Blueprint(Assets.text("assets/vehicles/" + Words.lower(model) + ".txt"));
    while (blueprint.tokens.hasMore()) {
      blueprint.command();
    }
    blueprint.workshop.add(Shadow.faces(model));
    return blueprint.workshop.finish();
  }

  private void command() {
    String command = tokens.word();
    switch (command) {
      case "loft" -> loft();
      case "prism" -> prism();
      case "wheel" -> wheel();
      case "plate" -> Plate.fit(workshop, finish(), tokens.length(), tokens.length());
      case "mark" -> workshop.mark(finish(), tokens.constant(DrawingPlane.class), outlines());
      default -> throw new IllegalArgumentException("unknown command " + command);
    }
  }

  private void loft() {
    Finish finish = finish();
    List<Integer> creases = new ArrayList<>();
    if (tokens.accept("crease")) {
      while (tokens.hasNumber()) {
        creases.add(tokens.count());
      }
    }
    Loft.End tail = end("tail");
    Loft.End nose = end("nose");
    List<List<Vector3dc>> sections = new ArrayList<>();
    while (tokens.accept("at")) {
      double z = tokens.length();
      sections.add(
          tokens.points().stream().map(point -> DrawingPlane.REAR.place(point, z)).toList());
    }
    workshop.add(new Loft(finish, sections, tail, nose).faces(creases));
  }

  private Loft.End end(String name) {
    return tokens.accept(name) ? new Loft.End(tokens.length(), tokens.length()) : Loft.End.FLAT;
  }

  private void prism() {
    Finish finish = finish();
    DrawingPlane plane = tokens.constant(DrawingPlane.class);
    double from = tokens.length();
    double to = tokens.length();
    List<Face> faces = new ArrayList<>();
    for (Outline outline : outlines()) {
      faces.addAll(Prism.faces(finish, plane, outline, from, to));
    }
    workshop.add(faces);
  }

  private void wheel() {
    double outerX = tokens.length();
    double axleZ = tokens.length();
    double radius = tokens.length();
    double width = tokens.length();
    double rimRadius = tokens.length();
    workshop.fit(new Wheel(outerX, axleZ, radius, width, rimRadius, tokens.count()));
  }

  private Finish finish() {
    return tokens.constant(Finish.class);
  }

  private List<Outline> outlines() {
    List<Outline> shape = shape();
    if (!tokens.accept("repeat")) {
      return shape;
    }
    int copies = tokens.count();
    Vector2dc step = tokens.point();
    List<Outline> outlines = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Outline outline : shape) {
        outlines.add(outline.moved(step.mul(copy, new Vector2d())));
      }
    }
    return outlines;
  }

  private List<Outline> shape() {
    String kind = tokens.word();
    return switch (kind) {
      case "rect" -> List.of(Outline.rectangle(tokens.point(), tokens.point(), rounding()));
      case "poly" -> List.of(Outline.polygon(tokens.points(), rounding()));
      case "oval" -> List.of(Outline.oval(tokens.point(), tokens.length(), tokens.length()));
      case "line" -> strokes(tokens.length(), tokens.points());
      default -> throw new IllegalArgumentException("unknown shape " + kind);
    };
  }

  private double rounding() {
    return tokens.accept("round") ? tokens.length() : 0;
  }

  private static List<Outline> strokes(double thickness, List<Vector2dc> path) {
    List<Outline> strokes = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      strokes.add(Outline.stroke(path.get(i - 1), path.get(i), thickness));
    }
    return strokes;
  }
}
