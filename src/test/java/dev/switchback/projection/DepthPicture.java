package dev.switchback.projection;

import dev.switchback.projection.frame.Quad;
import dev.switchback.road.Side;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The depth of the ground at each pixel of a frame, found either by painting or by a depth test.
 */
final class DepthPicture {
  /** Stands for the depth where a sprite was painted. */
  static final float SPRITE = -1;

  final int width;
  final int height;
  final float[] depth;
  private final boolean tested;

  private DepthPicture(Frame frame, boolean tested) {
    this.tested = tested;
    width = frame.width();
    height = frame.height();
    depth = new float[width * height];
    Arrays.fill(depth, Float.POSITIVE_INFINITY);
  }

  /** Paints the facets and the rows in the frame's order, each over the last. */
  static DepthPicture painted(Frame frame) {
    DepthPicture picture = new DepthPicture(frame, false);
    Quads quads = frame.quads();
    for (int i = 0; i <= quads.size(); i++) {
      if (i == quads.behind()) {
        picture.add(frame.rows());
      }
      if (i < quads.size() && quads.isFacet(i)) {
        picture.add(quads.quad(i));
      } else if (i < quads.size()) {
        picture.addPole(quads.quad(i));
      }
    }
    return picture;
  }

  /** Keeps the nearest of the rows and of all facets, those that the projector left out too. */
  static DepthPicture tested(Frame frame) {
    DepthPicture picture = new DepthPicture(frame, true);
    picture.add(frame.rows());
    frame.quads().list.taken().filter(quad -> quad.facet && quad.tint != 0).forEach(picture::add);
    return picture;
  }

  private void put(int x, int y, float z) {
    depth[y * width + x] = tested ? Math.min(z, depth[y * width + x]) : z;
  }

  private void addPole(Quad box) {
    int x = (int) Math.floor((box.x(0) + box.x(2)) / 2);
    for (int y = (int) Math.max(0, Math.round(box.y(0)));
        x >= 0 && x < width && y < Math.min(height, Math.round(box.y(2)));
        y++) {
      put(x, y, SPRITE);
    }
  }

  private void add(Rows rows) {
    for (int y = rows.top(); y < height; y++) {
      double left =
          rows.edge(y, Side.LEFT) - rows.end(y, Side.LEFT) / rows.metresPerPixel(y, Side.LEFT);
      double right =
          rows.edge(y, Side.RIGHT) + rows.end(y, Side.RIGHT) / rows.metresPerPixel(y, Side.RIGHT);
      for (int x = (int) Math.max(0, Math.ceil(left - 0.5)); x < width && x + 0.5 <= right; x++) {
        put(x, y, rows.depth(y));
      }
    }
  }

  private void add(Quad facet) {
    double[] x = {facet.x(0), facet.x(1), facet.x(2)};
    double[] y = {facet.y(0), facet.y(1), facet.y(2)};
    double area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0]);
    int left = (int) Math.max(0, Math.min(x[0], Math.min(x[1], x[2])));
    double right = Math.min(width - 1, Math.max(x[0], Math.max(x[1], x[2])));
    double bottom = Math.min(height - 1, Math.max(y[0], Math.max(y[1], y[2])));
    for (int row = (int) Math.max(0, Math.min(y[0], Math.min(y[1], y[2])));
        row <= bottom && area > 0;
        row++) {
      for (int column = left; column <= right; column++) {
        double a =
            ((x[2] - x[1]) * (row + 0.5 - y[1]) - (y[2] - y[1]) * (column + 0.5 - x[1])) / area;
        double b =
            ((x[0] - x[2]) * (row + 0.5 - y[2]) - (y[0] - y[2]) * (column + 0.5 - x[2])) / area;
        if (a >= -1e-5 && b >= -1e-5 && a + b <= 1 + 1e-5) {
          put(
              column,
              row,
              (float)
                  (1 / (a / facet.depth(0) + b / facet.depth(1) + (1 - a - b) / facet.depth(2))));
        }
      }
    }
  }

  /**
   * The pixels with no ground that lie below a row, or under ground in three columns running. The
   * side of a leaning crag has sky under it, but not for so wide.
   */
  int holes(double belowRow) {
    int holes = 0;
    for (int x = 1; x < width - 1; x++) {
      boolean under = false;
      for (int y = 0; y < height; y++) {
        int at = y * width + x;
        holes += (under || y > belowRow) && !isGround(at) ? 1 : 0;
        under |= isGround(at - 1) && isGround(at) && isGround(at + 1);
      }
    }
    return holes;
  }

  private boolean isGround(int pixel) {
    return Float.isFinite(depth[pixel]);
  }

  /** The pixels at which the other has ground and this has none. */
  int lacks(DepthPicture other) {
    return (int)
        IntStream.range(0, depth.length).filter(i -> other.isGround(i) && !isGround(i)).count();
  }

  /** The pixels at which this shows ground that lies clearly behind what the other shows. */
  int deeperThan(DepthPicture other) {
    int wrong = 0;
    for (int i = 0; i < depth.length; i++) {
      wrong += isDeeper(other, i) ? 1 : 0;
    }
    return wrong;
  }

  /** The rows lie on facets that are chords of the same ground, so near depths count as one. */
  boolean isDeeper(DepthPicture other, int pixel) {
    return depth[pixel] > 1.1 * other.depth[pixel] + 1;
  }
}
