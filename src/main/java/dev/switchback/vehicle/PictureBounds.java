package dev.switchback.vehicle;

import java.nio.ByteBuffer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The edges of a picture, in metres from the point on the road under the vehicle's centre. */
record PictureBounds(double left, double right, double bottom, double top) {
  /** Finds the least bounds that hold a model in all its phases, and the glow of its lamps. */
  static PictureBounds of(VehicleGeometry model, Viewpoint viewpoint) {
    Extent extent = new Extent(viewpoint);
    for (int phase = 0; phase < model.phases(); phase++) {
      include(model.mesh(phase), extent);
    }
    return new PictureBounds(extent.left, extent.right, extent.bottom, extent.top);
  }

  private static void include(Mesh mesh, Extent extent) {
    for (Face face : mesh.solids()) {
      extent.include(face, 0);
    }
    for (Face face : mesh.decals()) {
      SurfaceFinish.Coat coat = face.finish().coat();
      if (coat == SurfaceFinish.Coat.LAMP || coat == SurfaceFinish.Coat.SIGNAL) {
        extent.include(face, Bloom.REACH);
      }
    }
  }

  /** Its exact bits, in the form that a cache of pixels holds. */
  int[] pack() {
    ByteBuffer bytes = ByteBuffer.allocate(4 * Double.BYTES);
    bytes.putDouble(left).putDouble(right).putDouble(bottom).putDouble(top).flip();
    int[] words = new int[bytes.limit() / Integer.BYTES];
    bytes.asIntBuffer().get(words);
    return words;
  }

  static PictureBounds unpack(int[] words) {
    ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES);
    bytes.asIntBuffer().put(words);
    return new PictureBounds(
        bytes.getDouble(), bytes.getDouble(), bytes.getDouble(), bytes.getDouble());
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  private static final class Extent {
    private final Viewpoint viewpoint;
    private final Vector3d projected = new Vector3d();
    private double left;
    private double right;
    private double bottom;
    private double top;

    Extent(Viewpoint viewpoint) {
      this.viewpoint = viewpoint;
    }

    void include(Face face, double margin) {
      for (int i = 0; i < face.corners().size(); i++) {
        Vector3dc point = face.corners().get(i).position();
        include(viewpoint.project(point, projected), margin);
        include(viewpoint.project(point.mul(-1, 1, 1, projected), projected), margin);
      }
    }

    private void include(Vector3dc point, double margin) {
      left = Math.min(left, point.x() - margin);
      right = Math.max(right, point.x() + margin);
      bottom = Math.min(bottom, point.y() - margin);
      top = Math.max(top, point.y() + margin);
    }
  }
}
