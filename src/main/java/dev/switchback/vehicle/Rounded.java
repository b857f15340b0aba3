package dev.switchback.vehicle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes the round solids of which riders and frames are built: balls, tubes and rings. */
final class Rounded {
  /** Faces round a ball, or across the tread of a ring. */
  private static final int SIDES = 16;

  /** Faces round a tube. */
  private static final int TUBE_SIDES = 10;

  /** Faces round the axle of a ring. */
  private static final int RING_SEGMENTS = 32;

  /** A point on a tube's middle line, and the tube's radius there in metres. */
  record Joint(Vector3dc centre, double radius) {}

  /** A smooth surface, by two angles in radians. */
  private interface Patch {
    Vertex at(double around, double along);
  }

  private Rounded() {}

  /** An ellipsoid. */
  static List<Face> ball(SurfaceFinish finish, Vector3dc centre, Vector3dc radii) {
    return ellipsoid(finish, centre, radii, SIDES);
  }

  private static List<Face> ellipsoid(
      SurfaceFinish finish, Vector3dc centre, Vector3dc radii, int sides) {
    Patch surface =
        (around, along) -> {
          double waist = StrictMath.sin(along);
          Vector3d unit =
              new Vector3d(
                  waist * StrictMath.sin(around),
                  StrictMath.cos(along),
                  waist * StrictMath.cos(around));
          return new Vertex(new Vector3d(unit).mul(radii).add(centre), unit.div(radii).normalize());
        };
    return faces(finish, surface, sides, sides / 2, Math.PI);
  }

  /** Cones from joint to joint, with a ball at each. */
  static List<Face> tube(SurfaceFinish finish, List<Joint> joints) {
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i < joints.size(); i++) {
      Joint joint = joints.get(i);
      faces.addAll(ellipsoid(finish, joint.centre(), new Vector3d(joint.radius()), TUBE_SIDES));
      if (i > 0) {
        faces.addAll(cone(finish, joints.get(i - 1), joint));
      }
    }
    return faces;
  }

  private static List<Face> cone(SurfaceFinish finish, Joint from, Joint to) {
    Vector3dc axis = to.centre().sub(from.centre(), new Vector3d()).normalize();
    // Any direction that is not along the axis will do, to find two that are across it.
    Vector3d aside = Math.abs(axis.x()) < 0.5 ? new Vector3d(1, 0, 0) : new Vector3d(0, 1, 0);
    Vector3dc across = aside.cross(axis).normalize();
    Vector3dc up = axis.cross(across, new Vector3d());
    Patch surface =
        (around, along) -> {
          Joint end = along == 0 ? from : to;
          Vector3dc normal =
              across.mul(StrictMath.cos(around), new Vector3d()).fma(StrictMath.sin(around), up);
          return new Vertex(end.centre().fma(end.radius(), normal, new Vector3d()), normal);
        };
    return faces(finish, surface, TUBE_SIDES, 1, 1);
  }

  /**
   * A torus round an axle that lies along x. All lengths are metres.
   *
   * @param radius from the axle to the tread
   * @param depth from the tread to the hole
   * @param width along the axle
   */
  static List<Face> ring(
      SurfaceFinish finish, Vector3dc centre, double radius, double depth, double width) {
    Patch surface =
        (around, along) -> {
          Vector3dc spoke = new Vector3d(0, StrictMath.cos(around), StrictMath.sin(around));
          double out = StrictMath.cos(along);
          double aside = StrictMath.sin(along);
          return new Vertex(
              new Vector3d(aside * width / 2, 0, 0)
                  .fma(radius + (out - 1) * depth / 2, spoke)
                  .add(centre),
              new Vector3d(aside / width, 0, 0).fma(out / depth, spoke).normalize());
        };
    return faces(finish, surface, RING_SEGMENTS, SIDES / 2, 2 * Math.PI);
  }

  /** Covers a whole turn of the first angle, and the second from 0 to {@code span}. */
  private static List<Face> faces(
      SurfaceFinish finish, Patch surface, int sides, int rows, double span) {
    Vertex[][] grid = new Vertex[sides + 1][rows + 1];
    List<Face> faces = new ArrayList<>();
    for (int i = 0; i <= sides; i++) {
      for (int j = 0; j <= rows; j++) {
        grid[i][j] = surface.at(2 * Math.PI * i / sides, span * j / rows);
        if (i > 0 && j > 0) {
          faces.add(
              Face.of(
                  finish, List.of(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j], grid[i - 1][j])));
        }
      }
    }
    return faces;
  }
}
