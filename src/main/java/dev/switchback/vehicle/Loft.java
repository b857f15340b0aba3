package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A lofted surface: a smooth skin through a series of cross-sections.
 *
 * <p>Sections run from tail to nose. Each lists the same number of points, from the centre line
 * underneath, round the right side, to the centre line on top.
 */
final class Loft {
  private static final int STEPS_ACROSS = 3;
  private static final int STEPS_ALONG = 3;
  private static final int CAP_RINGS = 4;

  /** Metres from an end within which the skin follows the shaping of that end. */
  private static final double END_REACH = 0.9;

  /** Metres between the points from which the slope of a cap is found. */
  private static final double PROBE = 0.001;

  /**
   * How an end departs from a flat wall, as metres by which it is pulled towards the middle.
   *
   * @param bow the pull at one metre from the centre line, which rounds the end in plan
   * @param lean the pull for each metre of height above the middle of the end
   */
  record End(double bow, double lean) {
    static final End FLAT = new End(0, 0);

    double pull(Vector3dc point, Vector3dc middle) {
      double square = point.x() * point.x();
      return bow * (square + square * square) / 2 + lean * (point.y() - middle.y());
    }
  }

  private final SurfaceFinish finish;
  private final List<List<Vector3dc>> sections;
  private final End tail;
  private final End nose;
  private final Vector3dc tailMiddle;
  private final Vector3dc noseMiddle;

  Loft(SurfaceFinish finish, List<List<Vector3dc>> sections, End tail, End nose) {
    this.finish = finish;
    this.sections = sections;
    this.tail = tail;
    this.nose = nose;
    tailMiddle = middle(sections.get(0));
    noseMiddle = middle(sections.get(sections.size() - 1));
  }

  /** Returns the skin and both caps, with sharp folds at the given points of each section. */
  List<Face> faces(List<Integer> creases) {
    List<Integer> seams = new ArrayList<>(creases);
    seams.add(sections.get(0).size() - 1);
    List<Face> faces = new ArrayList<>();
    int from = 0;
    for (int to : seams) {
      List<List<Vector3dc>> ribs = new ArrayList<>();
      for (List<Vector3dc> section : sections) {
        ribs.add(Spline.through(section.subList(from, to + 1), STEPS_ACROSS));
      }
      stitch(panel(ribs), faces);
      stitch(cap(ribs.get(0), tailMiddle, -1), faces);
      stitch(cap(ribs.get(ribs.size() - 1), noseMiddle, 1), faces);
      from = to;
    }
    return faces;
  }

  private List<List<Vertex>> panel(List<List<Vector3dc>> ribs) {
    List<List<Vector3dc>> rails = new ArrayList<>();
    for (List<Vector3dc> knots : transpose(ribs)) {
      List<Vector3dc> rail = Spline.through(knots, STEPS_ALONG);
      for (int i = 0; i < rail.size(); i++) {
        rail.set(i, shapeEnds(rail.get(i)));
      }
      rails.add(rail);
    }
    List<List<Vector3dc>> hoops = transpose(rails);
    List<List<Vertex>> grid = new ArrayList<>();
    for (int r = 0; r < rails.size(); r++) {
      List<Vertex> row = new ArrayList<>();
      for (int h = 0; h < hoops.size(); h++) {
        Vector3dc point = rails.get(r).get(h);
        // The mirror image continues the hoop, so it crosses the centre line level.
        Vector3d across = Spline.tangent(hoops.get(h), r);
        if (point.x() == 0) {
          across.set(across.x, 0, 0);
        }
        row.add(new Vertex(point, Directions.unit(across.cross(Spline.tangent(rails.get(r), h)))));
      }
      grid.add(row);
    }
    return grid;
  }

  private List<List<Vertex>> cap(List<Vector3dc> rim, Vector3dc middle, double facing) {
    List<List<Vertex>> grid = new ArrayList<>();
    for (int ring = 0; ring <= CAP_RINGS; ring++) {
      List<Vertex> row = new ArrayList<>();
      for (Vector3dc edge : rim) {
        Vector3dc flat = edge.lerp(middle, ring / (double) CAP_RINGS, new Vector3d());
        Vector3dc point = shapeEnds(flat);
        Vector3d right = shapeEnds(new Vector3d(flat).add(PROBE, 0, 0)).sub(point);
        Vector3d up = shapeEnds(new Vector3d(flat).add(0, PROBE, 0)).sub(point);
        row.add(new Vertex(point, right.cross(up).normalize(facing)));
      }
      grid.add(row);
    }
    return grid;
  }

  private Vector3d shapeEnds(Vector3dc point) {
    double reach = Math.min(END_REACH, noseMiddle.z() - tailMiddle.z());
    double nearTail = Math.max(0, 1 - (point.z() - tailMiddle.z()) / reach);
    double nearNose = Math.max(0, 1 - (noseMiddle.z() - point.z()) / reach);
    double shift =
        nearTail * tail.pull(point, tailMiddle) - nearNose * nose.pull(point, noseMiddle);
    return new Vector3d(point).add(0, 0, shift);
  }

  private void stitch(List<List<Vertex>> grid, List<Face> faces) {
    for (int r = 1; r < grid.size(); r++) {
      List<Vertex> near = grid.get(r - 1);
      List<Vertex> far = grid.get(r);
      for (int i = 1; i < near.size(); i++) {
        faces.add(Face.of(finish, List.of(near.get(i - 1), near.get(i), far.get(i))));
        faces.add(Face.of(finish, List.of(near.get(i - 1), far.get(i), far.get(i - 1))));
      }
    }
  }

  private static Vector3dc middle(List<Vector3dc> section) {
    return section.get(0).lerp(section.get(section.size() - 1), 0.5, new Vector3d());
  }

  private static List<List<Vector3dc>> transpose(List<List<Vector3dc>> rows) {
    List<List<Vector3dc>> columns = new ArrayList<>();
    for (int i = 0; i < rows.get(0).size(); i++) {
      List<Vector3dc> column = new ArrayList<>();
      for (List<Vector3dc> row : rows) {
        column.add(row.get(i));
      }
      columns.add(column);
    }
    return columns;
  }
}
