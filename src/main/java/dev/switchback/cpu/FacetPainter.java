package dev.switchback.cpu;

import static dev.switchback.support.Maths.clamp;

/**
 * Draws the land's triangles. A facet is opaque over all of its own area, so no crack opens between
 * two, and fades out over one more pixel all round.
 */
final class FacetPainter {
  /** Pixels. A thinner facet fades, or its soft edges would flash as it turns away. */
  private static final double THINNEST = 0.3;

  /** Pixels by which a facet with hard edges is grown. */
  static final double HARD_MARGIN = 0.4;

  private final BandBuffer band;

  /** The pixels that the facet touches, and those of them that it covers. */
  private final ConvexSpans touched = new ConvexSpans(), covered = new ConvexSpans();

  private final Plane plane = new Plane();

  /** The coverage of a pixel by the inside of each edge, in 256ths. */
  private final FixedPlane first = new FixedPlane(),
      second = new FixedPlane(),
      third = new FixedPlane();

  private final Channel red = new Channel(16), green = new Channel(8), blue = new Channel(0);

  /** The colour of a facet whose corners are all but alike, or else 0. */
  private int oneColour;

  /** In 256ths. */
  private int opacity;

  FacetPainter(BandBuffer band) {
    this.band = band;
  }

  void paint(DrawItem facet, int top, int bottom) {
    double twiceArea = Plane.twiceArea(facet.x, facet.y, 0, 1, 2);
    if (twiceArea > 0) {
      findEdges(facet, twiceArea);
      findColours(facet, twiceArea);
      for (int y = top; y < bottom; y++) {
        paintRow(y);
      }
    }
  }

  private void findEdges(DrawItem facet, double twiceArea) {
    touched.box(facet.left, facet.right, band.top);
    covered.box(facet.left, facet.right, band.top);
    double longest = 0;
    for (int corner = 0; corner < 3; corner++) {
      double length = plane.setToDistance(facet.x, facet.y, corner, corner == 2 ? 0 : corner + 1);
      longest = length > longest ? length : longest;
      touched.cut(plane, facet.hard ? HARD_MARGIN : 1);
      covered.cut(plane, facet.hard ? HARD_MARGIN : 0);
      (corner == 0 ? first : corner == 1 ? second : third).set(plane, 256, 256);
    }
    boolean thin = !facet.hard && twiceArea < THINNEST * longest;
    opacity = thin ? (int) (256 * twiceArea / (THINNEST * longest)) : 256;
  }

  private void findColours(DrawItem facet, double twiceArea) {
    int range = Math.max(red.span(facet), Math.max(green.span(facet), blue.span(facet)));
    if (range <= 2) {
      oneColour = Argb.OPAQUE | red.middle() | green.middle() | blue.middle();
    } else {
      oneColour = 0;
      red.fit(facet, plane, 1 / twiceArea);
      green.fit(facet, plane, 1 / twiceArea);
      blue.fit(facet, plane, 1 / twiceArea);
    }
  }

  private void paintRow(int y) {
    band.row(y);
    int last = touched.to(y);
    for (int x = band.nextOpen(touched.from(y), last), end;
        x < last;
        x = band.nextOpen(end, last)) {
      end = band.nextCovered(x, last);
      paintRun(x, end, y);
    }
  }

  private void paintRun(int start, int end, int y) {
    int from = Math.max(start, covered.from(y));
    int to = Math.min(end, covered.to(y));
    if (from < to && opacity == 256) {
      int left = colourAt(from, y);
      int right = colourAt(to - 1, y);
      band.ramp(from, to, left, right);
      band.cover(from, to);
      fade(start, from, y, left);
      fade(to, end, y, right);
    } else {
      fade(start, end, y, colourAt((start + end) >> 1, y));
    }
  }

  /** Stacks some pixels of the soft edge. */
  private void fade(int from, int to, int y, int colour) {
    for (int x = from; x < to; x++) {
      int share = Math.min(first.at(x, y), Math.min(second.at(x, y), third.at(x, y)));
      band.stack(x, 1, Argb.scale(colour, (clamp(share, 0, 256) * opacity) >> 8));
    }
  }

  private int colourAt(int x, int y) {
    return oneColour != 0 ? oneColour : Argb.OPAQUE | red.at(x, y) | green.at(x, y) | blue.at(x, y);
  }

  /** A {@link Plane} in fixed point, which is quicker to read at a pixel. */
  private static final class FixedPlane {
    private static final int FRACTION_BITS = 20;

    private long perColumn, perRow, base;

    void set(Plane plane, double scale, double offset) {
      perColumn = (long) (plane.perColumn * scale * (1 << FRACTION_BITS));
      perRow = (long) (plane.perRow * scale * (1 << FRACTION_BITS));
      base = (long) ((plane.at(0, 0) * scale + offset) * (1 << FRACTION_BITS));
    }

    int at(int x, int y) {
      return (int) ((perColumn * x + perRow * y + base) >> FRACTION_BITS);
    }
  }

  /** One channel of a facet's colour, which is never carried beyond what its corners have. */
  private static final class Channel {
    private final int shift;
    private final FixedPlane level = new FixedPlane();
    private int least, most;

    Channel(int shift) {
      this.shift = shift;
    }

    private int of(DrawItem facet, int corner) {
      return facet.colours[corner] >> shift & 255;
    }

    /** Finds the least and the most of the corners, and returns the levels between them. */
    int span(DrawItem facet) {
      least = Math.min(of(facet, 0), Math.min(of(facet, 1), of(facet, 2)));
      most = Math.max(of(facet, 0), Math.max(of(facet, 1), of(facet, 2)));
      return most - least;
    }

    int middle() {
      return ((least + most + 1) / 2) << shift;
    }

    void fit(DrawItem facet, Plane scratch, double perArea) {
      scratch.fit(facet.x, facet.y, 1, perArea, of(facet, 0), of(facet, 1), of(facet, 2));
      level.set(scratch, 1, 0.5);
    }

    int at(int x, int y) {
      return clamp(level.at(x, y), least, most) << shift;
    }
  }
}
