package dev.switchback.game.vehicle;

/** The edges of a picture, in metres from the point on the road under the vehicle's centre. */
record Bounds(double left, double right, double bottom, double top) {
  /** Finds the least bounds that hold a mesh, its mirror image and the glow of their lamps. */
  static Bounds of(Mesh mesh, Camera camera) {
    Extent extent = new Extent(camera);
    for (Face face : mesh.solids()) {
      extent.include(face, 0);
    }
    for (Face face : mesh.decals()) {
      Finish.Coat coat = face.finish().coat();
      if (coat == Finish.Coat.LAMP || coat == Finish.Coat.SIGNAL) {
        extent.include(face, Bloom.REACH);
      }
    }
    return new Bounds(extent.left, extent.right, extent.bottom, extent.top);
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  private static final class Extent {
    private final Camera camera;
    private double left;
    private double right;
    private double bottom;
    private double top;

    Extent(Camera camera) {
      this.camera = camera;
    }

    void include(Face face, double margin) {
      for (int i = 0; i < face.corners().size(); i++) {
        Vec point = face.corners().get(i).position();
        include(camera.project(point), margin);
        include(camera.project(new Vec(-point.x(), point.y(), point.z())), margin);
      }
    }

    private void include(Vec point, double margin) {
      left = Math.min(left, point.x() - margin);
      right = Math.max(right, point.x() + margin);
      bottom = Math.min(bottom, point.y() - margin);
      top = Math.max(top, point.y() + margin);
    }
  }
}
