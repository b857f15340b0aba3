package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Reads a vehicle's text file, and builds its meshes. assets/vehicles/README.md gives the format.
 */
final class ModelReader {
  private static final int VERSION = 1;
  private static final double CENTIMETRES_PER_METRE = 100;

  /** Metres by which a part, such as a mirror, may reach beyond the vehicle's size. */
  private static final double OVERHANG = 0.6;

  private static final int MAX_OUTLINES = 2000;
  private static final int MAX_WHEELS = 16;
  private static final int MAX_PHASES = 12;
  private static final int MAX_COPIES = 64;
  private static final int MAX_SPOKES = 64;

  private enum Command {
    LOFT,
    PRISM,
    TUBE,
    BALL,
    RING,
    WHEEL,
    PLATE,
    MARK,
    PHASE
  }

  private enum Shape {
    RECT,
    POLY,
    OVAL,
    LINE
  }

  final VehicleSize size;
  final int phases;

  /** Metres of road. */
  final double cycleLength;

  private final Tokens tokens;

  /** The parts that never move, and then those of each phase. */
  private final List<MeshBuilder> builders = new ArrayList<>();

  private MeshBuilder builder = new MeshBuilder();
  private int outlines;
  private int wheels;

  /** Reads the header, which is quick. */
  ModelReader(String name, String text) {
    JomlModule.read();
    tokens = new Tokens(name, text);
    tokens.require(tokens.accept("version"), "a model must start with \"version " + VERSION + '"');
    tokens.require(
        tokens.count("the version", 1, Integer.MAX_VALUE) == VERSION,
        "this release reads only version " + VERSION + " of the format");
    tokens.require(tokens.accept("size"), "\"size LENGTH WIDTH HEIGHT\" must follow the version");
    size =
        new VehicleSize(
            dimension("the length", VehicleSize.LONGEST),
            dimension("the width", VehicleSize.WIDEST),
            dimension("the height", VehicleSize.TALLEST));
    boolean moves = tokens.accept("cycle");
    phases = moves ? tokens.count("the number of phases", 2, MAX_PHASES) : 1;
    tokens.require(!moves || phases % 2 == 0, "the number of phases must be even");
    cycleLength = moves ? tokens.size("the length of a cycle") : 1;
    builders.add(builder);
  }

  private double dimension(String what, double most) {
    return tokens.number(
            what + " in cm",
            VehicleSize.LEAST * CENTIMETRES_PER_METRE,
            most * CENTIMETRES_PER_METRE)
        / CENTIMETRES_PER_METRE;
  }

  /** Reads the rest, and returns a mesh for each phase. Call it once. */
  List<Mesh> build() {
    tokens.require(tokens.hasMore(), "the model has no parts");
    while (tokens.hasMore()) {
      command();
      checkLimits();
    }
    tokens.require(
        phases == 1 || builders.size() == phases + 1, "the cycle has more phases than are given");
    builders.get(0).add(Shadow.faces(size));
    Mesh still = builders.get(0).build();
    return phases == 1
        ? List.of(still)
        : builders.stream().skip(1).map(moving -> still.with(moving.build())).toList();
  }

  private void command() {
    switch (tokens.constant("command", Command.class)) {
      case LOFT -> add(loft());
      case PRISM -> add(prism());
      case TUBE -> add(tube());
      case BALL -> add(Rounded.ball(finish(), tokens.position(), radii()));
      case RING -> add(ring());
      case WHEEL -> wheel();
      case PLATE -> {
        Plate.fit(builder, finish(), tokens.length(), tokens.length());
        checkInside(builder.part());
      }
      case MARK -> {
        tokens.require(!builder.part().isEmpty(), "a mark needs a part before it");
        builder.mark(finish(), plane(), outlines());
      }
      case PHASE -> {
        tokens.require(
            phases > 1 && builders.size() <= phases, "there are more phases than the cycle has");
        builder = new MeshBuilder();
        builders.add(builder);
      }
    }
  }

  private void add(List<Face> part) {
    checkInside(part);
    builder.add(part);
  }

  private void checkInside(List<Face> part) {
    for (Face face : part) {
      for (Vertex corner : face.corners()) {
        Vector3dc point = corner.position();
        tokens.require(point.isFinite(), "this part has no length, or two points in one place");
        tokens.require(
            Math.abs(point.x()) <= size.width() / 2 + OVERHANG
                && Math.abs(point.y() - size.height() / 2) <= size.height() / 2 + OVERHANG
                && Math.abs(point.z()) <= size.length() / 2 + OVERHANG,
            "this part reaches more than 60 cm beyond the model's size");
      }
    }
  }

  private void checkLimits() {
    int faces = 0;
    for (MeshBuilder each : builders) {
      faces += each.faces();
    }
    tokens.require(faces <= Mesh.MAX_FACES, "the model has more than " + Mesh.MAX_FACES + " faces");
  }

  private List<Face> loft() {
    SurfaceFinish finish = finish();
    List<Integer> creases = new ArrayList<>();
    int lastCrease = 0;
    if (tokens.accept("crease")) {
      while (tokens.hasNumber()) {
        lastCrease = tokens.count("a crease", lastCrease + 1, Short.MAX_VALUE);
        creases.add(lastCrease);
      }
    }
    Loft.End tail = end("tail");
    Loft.End nose = end("nose");
    List<List<Vector3dc>> sections = new ArrayList<>();
    while (tokens.accept("at")) {
      double z = tokens.length();
      sections.add(
          tokens.points(2).stream().map(point -> DrawingPlane.REAR.place(point, z)).toList());
      checkSection(sections, lastCrease);
    }
    tokens.requireCount("sections", sections.size(), 2);
    return new Loft(finish, sections, tail, nose).faces(creases);
  }

  private void checkSection(List<List<Vector3dc>> sections, int lastCrease) {
    List<Vector3dc> section = sections.get(sections.size() - 1);
    tokens.require(
        lastCrease < section.size() - 1, "a crease must come before a section's last point");
    if (sections.size() > 1) {
      List<Vector3dc> before = sections.get(sections.size() - 2);
      tokens.require(
          section.size() == before.size(), "a loft's sections must have the same number of points");
      tokens.require(
          section.get(0).z() > before.get(0).z(), "a loft's sections must run from tail to nose");
    }
  }

  private Loft.End end(String name) {
    return tokens.accept(name) ? new Loft.End(tokens.length(), tokens.length()) : Loft.End.FLAT;
  }

  private List<Face> prism() {
    SurfaceFinish finish = finish();
    DrawingPlane plane = plane();
    double from = tokens.length();
    double to = tokens.length();
    tokens.require(from < to, "a prism's FROM must be less than its TO");
    List<Face> faces = new ArrayList<>();
    for (Outline outline : outlines()) {
      faces.addAll(Prism.faces(finish, plane, outline, from, to));
    }
    return faces;
  }

  private List<Face> tube() {
    SurfaceFinish finish = finish();
    List<Rounded.Joint> joints = new ArrayList<>();
    while (tokens.hasNumber()) {
      joints.add(new Rounded.Joint(tokens.position(), tokens.size("a radius")));
    }
    tokens.requireCount("joints", joints.size(), 2);
    return Rounded.tube(finish, joints);
  }

  private Vector3dc radii() {
    return new Vector3d(tokens.size("a radius"), tokens.size("a radius"), tokens.size("a radius"));
  }

  private List<Face> ring() {
    SurfaceFinish finish = finish();
    Vector3dc centre = tokens.position();
    double radius = tokens.size("a radius");
    double depth = tokens.size("a ring's depth");
    tokens.require(depth <= radius, "a ring's depth must be no more than its radius");
    return Rounded.ring(finish, centre, radius, depth, tokens.size("a ring's width"));
  }

  private void wheel() {
    double outerX = tokens.length();
    double axleZ = tokens.length();
    double radius = tokens.size("a radius");
    double width = tokens.size("a wheel's width");
    double rimRadius = tokens.size("a rim's radius");
    int spokes = tokens.count("the number of spokes", 0, MAX_SPOKES);
    tokens.require(rimRadius < radius, "a rim's radius must be less than its wheel's");
    tokens.require(++wheels <= MAX_WHEELS, "the model has more than " + MAX_WHEELS + " wheels");
    Wheel wheel = new Wheel(outerX, axleZ, radius, width, rimRadius, spokes);
    checkInside(wheel.faces());
    builder.fit(wheel);
  }

  private SurfaceFinish finish() {
    return tokens.constant("finish", SurfaceFinish.class);
  }

  private DrawingPlane plane() {
    return tokens.constant("side", DrawingPlane.class);
  }

  private List<Outline> outlines() {
    List<Outline> shape = shape();
    List<Outline> all = tokens.accept("repeat") ? repeated(shape) : shape;
    outlines += all.size();
    tokens.require(outlines <= MAX_OUTLINES, "the model has more than " + MAX_OUTLINES + " shapes");
    return all;
  }

  private List<Outline> repeated(List<Outline> shape) {
    int copies = tokens.count("the number of copies", 1, MAX_COPIES);
    Vector2dc step = tokens.point();
    List<Outline> all = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Outline outline : shape) {
        all.add(outline.moved(step.mul(copy, new Vector2d())));
      }
    }
    return all;
  }

  private List<Outline> shape() {
    List<Outline> shape =
        switch (tokens.constant("shape", Shape.class)) {
          case RECT -> List.of(Outline.rectangle(tokens.point(), tokens.point(), rounding()));
          case POLY -> List.of(Outline.polygon(tokens.points(3), rounding()));
          case OVAL ->
              List.of(
                  Outline.oval(tokens.point(), tokens.size("a radius"), tokens.size("a radius")));
          case LINE -> strokes(tokens.size("a line's thickness"), tokens.points(2));
        };
    for (Outline outline : shape) {
      tokens.require(outline.isConvex(), "a shape must be convex, with no two points in one place");
    }
    return shape;
  }

  private double rounding() {
    return tokens.accept("round") ? tokens.size("a corner's radius") : 0;
  }

  private static List<Outline> strokes(double thickness, List<Vector2dc> path) {
    List<Outline> strokes = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      strokes.add(Outline.stroke(path.get(i - 1), path.get(i), thickness));
    }
    return strokes;
  }
}
