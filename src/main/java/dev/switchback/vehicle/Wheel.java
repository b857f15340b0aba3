package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A tyre on a spoked rim.
 *
 * @param outerX metres from the centre line to the outer wall
 * @param axleZ metres from the vehicle's centre to the axle
 * @param radius the tyre's radius in metres
 * @param width the tyre's width in metres
 * @param rimRadius the rim's radius in metres
 * @param spokes how many spokes the rim has
 */
record Wheel(
    double outerX, double axleZ, double radius, double width, double rimRadius, int spokes) {
  private static final int SEGMENTS = 24;

  // All in metres.
  private static final double ARCH_GAP = 0.035;
  private static final double WELL_INSET = 0.04;
  private static final double SHOULDER = 0.035;
  private static final double RIM_LIP = 0.022;
  private static final double DISH = 0.05;
  private static final double GROOVE = 0.014;

  private static final int GROOVES = 3;
  private static final double HUB_SHARE = 0.26;

  /** The share of the rim's circumference that the spokes take up at their tips. */
  private static final double SPOKE_SHARE = 0.26;

  /** Returns bodywork with an arch cut in it for this wheel. */
  List<Face> cutArch(List<Face> body) {
    double opening = radius + ARCH_GAP;
    Outline arch = Outline.oval(new Vector2d(axleZ, radius), opening, opening);
    List<Face> kept = new ArrayList<>();
    List<Face> outboard = new ArrayList<>();
    for (Face face : body) {
      // The bonnet may dip below the top of the arch, and must not be holed.
      boolean inboard = face.corners().get(0).position().x() < outerX - width / 2;
      if (inboard && face.outward().y() > 0) {
        kept.add(face);
      } else {
        outboard.add(face);
      }
    }
    kept.addAll(new Stencil(DrawingPlane.FLANK, arch).cut(outboard));
    return kept;
  }

  List<Face> faces() {
    List<Face> faces = new ArrayList<>();
    addTyre(faces);
    addRim(faces);
    addWell(faces);
    return faces;
  }

  private void addTyre(List<Face> faces) {
    double innerX = outerX - width;
    double wall = radius - SHOULDER;
    lathe(SurfaceFinish.BLACK, innerX, 0, innerX, wall, faces);
    lathe(SurfaceFinish.RUBBER, innerX, wall, innerX + SHOULDER, radius, faces);
    double pitch = (width - 2 * SHOULDER + GROOVE) / (GROOVES + 1);
    for (int rib = 0; rib <= GROOVES; rib++) {
      double x = innerX + SHOULDER + rib * pitch;
      lathe(SurfaceFinish.RUBBER, x, radius, x + pitch - GROOVE, radius, faces);
      if (rib < GROOVES) {
        lathe(SurfaceFinish.BLACK, x + pitch - GROOVE, radius, x + pitch, radius, faces);
      }
    }
    lathe(SurfaceFinish.RUBBER, outerX - SHOULDER, radius, outerX, wall, faces);
    lathe(SurfaceFinish.RUBBER, outerX, wall, outerX, rimRadius, faces);
  }

  private void addRim(List<Face> faces) {
    double inside = rimRadius - RIM_LIP;
    double hub = rimRadius * HUB_SHARE;
    lathe(SurfaceFinish.CHROME, outerX, rimRadius, outerX, inside, faces);
    lathe(SurfaceFinish.CARBON, outerX, inside, outerX - DISH, inside, faces);
    lathe(SurfaceFinish.BLACK, outerX - DISH, inside, outerX - DISH, 0, faces);
    lathe(SurfaceFinish.CHROME, outerX, hub, outerX, hub / 2, faces);
    lathe(SurfaceFinish.CARBON, outerX, hub / 2, outerX, 0, faces);
    Vector3dc outward = DrawingPlane.FLANK.outward();
    double halfRoot = Math.PI / spokes;
    double halfTip = halfRoot * SPOKE_SHARE;
    for (int spoke = 0; spoke < spokes; spoke++) {
      double angle = 2 * Math.PI * spoke / spokes;
      faces.add(
          Face.of(
              SurfaceFinish.CHROME,
              List.of(
                  new Vertex(at(outerX, hub, angle - halfRoot), outward),
                  new Vertex(at(outerX, inside, angle - halfTip), outward),
                  new Vertex(at(outerX, inside, angle + halfTip), outward),
                  new Vertex(at(outerX, hub, angle + halfRoot), outward))));
    }
  }

  /** Lines the upper half of the arch, or the road would show through the hollow body. */
  private void addWell(List<Face> faces) {
    double opening = radius + ARCH_GAP;
    List<Face> drum = new ArrayList<>();
    lathe(SurfaceFinish.BLACK, outerX - WELL_INSET, opening, outerX - width, opening, drum);
    for (Face face : drum) {
      if (face.outward().y() < 0) {
        faces.add(face);
      }
    }
  }

  /** Sweeps the line from (x0, r0) to (x1, r1) round the axle, as a lathe does. */
  private void lathe(
      SurfaceFinish finish, double x0, double r0, double x1, double r1, List<Face> faces) {
    List<Vertex> starts = new ArrayList<>();
    List<Vertex> ends = new ArrayList<>();
    for (int i = 0; i < SEGMENTS; i++) {
      double angle = 2 * Math.PI * i / SEGMENTS;
      Vector3dc normal = at(r0 - r1, x1 - x0, angle).sub(0, radius, axleZ).normalize();
      starts.add(new Vertex(at(x0, r0, angle), normal));
      ends.add(new Vertex(at(x1, r1, angle), normal));
    }
    for (int i = 0; i < SEGMENTS; i++) {
      int next = (i + 1) % SEGMENTS;
      faces.add(
          Face.of(finish, List.of(starts.get(i), ends.get(i), ends.get(next), starts.get(next))));
    }
  }

  private Vector3d at(double x, double distance, double angle) {
    return new Vector3d(
        x, radius + distance * StrictMath.cos(angle), axleZ + distance * StrictMath.sin(angle));
  }
}
