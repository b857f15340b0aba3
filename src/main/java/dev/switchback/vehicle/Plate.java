package dev.switchback.vehicle;

import java.util.List;
import org.joml.Vector2d;

/** A number plate. It says 1H0H1, which reads the same in a mirror. */
final class Plate {
  private static final double THICKNESS_METRES = 0.05;

  // Rectangles as left, bottom, right and top, in metres from the middle of the plate.
  private static final double[] BOARD = {-0.05, -0.06, 0.18, 0.06};
  private static final double[][] STROKES = {
    {0, 0.022, 0.03, 0.038},
    {0, -0.038, 0.03, -0.022},
    {0.014, -0.038, 0.03, 0.038},
    {0.052, -0.038, 0.068, 0.038},
    {0.068, -0.008, 0.094, 0.008},
    {0.094, -0.038, 0.11, 0.038},
    {0.132, -0.038, 0.148, 0.038}
  };

  private static final double BOARD_ROUNDING_METRES = 0.015;

  private Plate() {}

  /** Adds a plate whose face is centred on the given height and z, at whichever end that is. */
  static void fit(MeshBuilder builder, SurfaceFinish finish, double y, double z) {
    Outline board = rectangle(BOARD, y, BOARD_ROUNDING_METRES);
    DrawingPlane end = z < 0 ? DrawingPlane.REAR : DrawingPlane.FRONT;
    double from = z < 0 ? z : z - THICKNESS_METRES;
    builder.add(Prism.faces(finish, end, board, from, from + THICKNESS_METRES));
    for (double[] stroke : STROKES) {
      builder.mark(SurfaceFinish.CARBON, end, List.of(rectangle(stroke, y, 0)));
    }
  }

  private static Outline rectangle(double[] edges, double y, double rounding) {
    return Outline.rectangle(
        new Vector2d(edges[0], y + edges[1]), new Vector2d(edges[2], y + edges[3]), rounding);
  }
}
