package dev.switchback.projection;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.course.Forks;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/**
 * Fills the row table from the bottom of the picture up. A row that nearer ground has taken is not
 * visited again.
 */
final class GroundPass {
  private static final double DASH_SHARE = 0.4;

  /** How much of their grain darkens every other band of dirt and cobbles, so that speed shows. */
  private static final double GRAIN_BAND = 0.07;

  /**
   * How much of the sky a wet road mirrors far off, and the depth in metres by which it has half of
   * that.
   */
  private static final double SHEEN = 0.42, SHEEN_DEPTH = 40;

  /**
   * Waves are this long along the shore, and are left out of rows that cover more than the second
   * figure.
   */
  private static final double WAVELENGTH = 48, CALM_SPAN = 8;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final Stripes stripes;
  private final EdgeCurve left;
  private final EdgeCurve right;
  private final EdgeCurve otherLeft;
  private final EdgeCurve otherRight;
  private boolean detailed;
  private double travel;
  private double tide;
  private double perFocal;

  // The row being filled: how far through its segment it lies, the metres that it covers, and its
  // share of the odd band.
  private double share, span, band;
  private double pixelsAMetre;

  GroundPass(Spine spine, Lens lens, Light light, Stripes stripes) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.stripes = stripes;
    left = new EdgeCurve(spine, Side.LEFT, false);
    right = new EdgeCurve(spine, Side.RIGHT, false);
    otherLeft = new EdgeCurve(spine, Side.LEFT, true);
    otherRight = new EdgeCurve(spine, Side.RIGHT, true);
  }

  void fill(Rows rows, Camera camera, Conditions conditions) {
    detailed = rows.detailed;
    travel = Math.abs(camera.travel());
    tide = wrap(conditions.seconds() * 1.3, TAU);
    perFocal = 1 / lens.focal;
    left.restart();
    right.restart();
    int row = lens.height - 1;
    // Flat ground runs on to the horizon, but shaped land has its own.
    int last = spine.shaped ? spine.last - 1 : spine.last;
    for (int node = 0; node <= last && row >= 0; node++) {
      if (spine.clip[node + 1] <= row + 0.5) {
        row = fillSegment(rows, node, row);
      }
    }
    rows.top = row + 1;
  }

  /**
   * Fills the table of the other branch of a fork, which lies on the same level ground as the rows.
   */
  void fillBranch(Rows branch, Rows rows) {
    OtherBranch other = spine.other;
    if (other.side == 0 || other.first == other.last) {
      return;
    }
    branch.clear(lens.height);
    branch.copyConstants(rows);
    otherLeft.restart();
    otherRight.restart();
    int y = lens.height - 1;
    while (y >= rows.top && rows.depth(y) < other.z[other.first]) {
      y--;
    }
    branch.bottom = y + 1;
    for (; y >= rows.top && rows.depth(y) < other.z[other.last]; y--) {
      Rows.Entry row = branch.entry(y);
      row.copyMiddle(rows.entry(y));
      fillBranchRow(row);
    }
    branch.top = y + 1;
  }

  private void fillBranchRow(Rows.Entry row) {
    EdgeCurve inner = spine.other.side > 0 ? otherLeft : otherRight;
    inner.seek(row.depth);
    double place = Math.min(inner.place, spine.other.last);
    Section section = spine.sections[(int) place];
    share = 0;
    span = row.depth * row.spread / inner.cos + travel;
    pixelsAMetre = lens.focal / row.depth;
    fillMiddle(row, section, stripes.at(place), row.depth);
    row.lanes = Math.max(1, section.lanes / 2);
    fillHalf(row, row.left, otherLeft, section, section.left, section.left, row.depth);
    fillHalf(row, row.right, otherRight, section, section.right, section.right, row.depth);
    row.left.end = row.left.vergeReach;
    row.right.end = row.right.vergeReach;
    row.left.shadow = Float.NEGATIVE_INFINITY;
    row.right.shadow = Float.POSITIVE_INFINITY;
    weather(row, false);
    fade(row, spine.presence(place) * spine.other.presence(place, spine.other.side));
  }

  /** Fills the rows that one segment shows in, from a row up, and returns the next. */
  private int fillSegment(Rows rows, int node, int from) {
    Section near = spine.sections[node];
    Section far = spine.sections[node + 1];
    double perDepth = 1 / (spine.z[node + 1] - spine.z[node]);
    double gradient = (spine.y[node + 1] - spine.y[node]) * perDepth;
    double drop = gradient * spine.z[node] - spine.y[node];
    boolean plain = light.rain + light.snow == 0 && spine.presence(node + 1) == 1;
    int y = from;
    for (; y >= 0 && spine.clip[node + 1] <= y + 0.5; y--) {
      // Where the ray through the middle of the row meets this segment's plane.
      double perFall = 1 / clamp((y + 0.5 - lens.horizonY) * perFocal + gradient, 1e-9, 1e9);
      double depth = clamp(drop * perFall, Lens.NEAR / 8, spine.z[node + 1]);
      share = clamp((depth - spine.z[node]) * perDepth, 0, 1);
      span =
          node == spine.last
              ? Stripes.GROUND
              : depth * perFall * perFocal * perDepth * spine.step + travel;
      pixelsAMetre = lens.focal / depth;
      Rows.Entry row = rows.entry(y);
      row.spread = (float) (perFall * perFocal);
      fillMiddle(row, near, stripes.at(node + share), depth);
      fillHalf(row, row.left, left, near, near.left, far.left, depth);
      fillHalf(row, row.right, right, near, near.right, far.right, depth);
      RowDetail.fill(row, near, far, share, light);
      if (!plain) {
        weather(row, near.structure.covered());
        fade(row, spine.presence(node + share));
      }
    }
    return y;
  }

  private void fillMiddle(Rows.Entry row, Section section, double along, double depth) {
    band = stripe(along, Stripes.GROUND, 0.5);
    row.depth = (float) depth;
    row.haze = (float) light.haze(depth);
    row.light = section.structure.covered() ? Light.TUNNEL : light.ambient;
    row.lanes =
        section.intoFork > -EdgeCurve.HANDOVER ? Math.max(1, section.lanes / 2) : section.lanes;
    row.paving = section.paving == null ? Paving.TARMAC : section.paving;
    Paving.Lines lines = row.paving.lines();
    row.oncomingLanes =
        lines == Paving.Lines.NONE ? 0 : Math.min(section.oncomingLanes, row.lanes - 1);
    row.dashes =
        lines == Paving.Lines.DASHED
            ? (float) stripe(along, Stripes.DASH, DASH_SHARE)
            : lines == Paving.Lines.NONE ? 0 : 1;
    row.ground = section.ground.at(band);
    row.verge = section.vergeWidth > 0 ? section.verge.at(band) : row.ground;
    row.road = section.road.at(band);
    if (row.paving.surface() != Paving.Surface.TARMAC) {
      row.grain = light.weathered(section.grain);
      row.along = (float) wrap(spine.sense * along, Stripes.COMMON_PERIOD);
      row.span = (float) span;
      row.road = light.hard ? row.road : Colours.mix(row.road, section.grain, GRAIN_BAND * band);
    }
  }

  /** The share of the row that a pattern's stripes cover: with hard pixels, all or none. */
  private double stripe(double along, double period, double duty) {
    double cover = Stripes.cover(along, span, period, duty);
    return !light.hard ? cover : cover > 0.5 ? 1 : 0;
  }

  private void fillHalf(
      Rows.Entry row,
      Rows.Half half,
      EdgeCurve edge,
      Section section,
      Section.Flank near,
      Section.Flank far,
      double depth) {
    edge.seek(depth);
    double aside = edge.x * pixelsAMetre;
    half.edge = (float) (lens.centreX + aside);
    half.slope = (float) ((aside - lens.focal * edge.tangent) * row.spread);
    half.metresPerPixel = (float) (depth * edge.cos * perFocal);

    double kerb = lerp(near.kerb, far.kerb, share);
    half.kerb = row.verge;
    if (kerb > 0) {
      // A kerb thinner than a pixel is drawn one pixel wide, and as much fainter.
      double pixel = half.metresPerPixel * (1 + Math.abs(half.slope));
      int stripe = section.kerb.at(stripe(stripes.at(edge.place), Stripes.KERB, 0.5));
      half.kerb =
          kerb < pixel && !light.hard ? Colours.mix(row.verge, stripe, kerb / pixel) : stripe;
    }
    half.kerbReach = (float) kerb;
    half.vergeReach = (float) (section.vergeWidth > kerb ? section.vergeWidth : kerb);
    if (edge.isInner((int) edge.place)) {
      // Tarmac reaches under the divider, and there is no verge.
      half.kerb = light.weathered(row.road);
      half.kerbReach = (float) (2 * Forks.DIVIDER);
      half.vergeReach = half.kerbReach;
    }
    fillShore(row, half, near, far, edge.place);
  }

  private void fillShore(
      Rows.Entry row, Rows.Half half, Section.Flank near, Section.Flank far, double place) {
    if (near.shore == Section.NO_SHORE) {
      half.groundReach = (float) Section.NO_SHORE;
      half.rimReach = half.groundReach;
      half.surfReach = half.groundReach;
      half.rim = row.ground;
      half.outer = row.ground;
      return;
    }
    // A shore that jumps, as at a bridge, keeps its corner.
    double shore =
        Math.abs(far.shore - near.shore) < 4 ? lerp(near.shore, far.shore, share) : near.shore;
    double wave =
        near.surf > 0 && span < CALM_SPAN
            ? Maths.sin(tide + stripes.at(place) * (TAU / WAVELENGTH)) * (1 - span / CALM_SPAN)
            : 0;
    shore = clamp(shore + 0.7 * wave, half.vergeReach, Section.NO_SHORE);
    half.groundReach = (float) clamp(shore - near.rimWidth, half.vergeReach, shore);
    half.rimReach = (float) shore;
    half.surfReach = (float) (shore + near.surf * (1.6 - 0.6 * wave));
    half.rim =
        near.rimWidth > 0
            ? Colours.mix(near.rim, Light.WET, light.hard ? 0 : 0.04 * band)
            : row.ground;
    half.outer = near.outer.at(band);
  }

  /** Rain darkens the road, and snow whitens all but the sea. */
  private void weather(Rows.Entry row, boolean covered) {
    if (covered) {
      return;
    }
    row.road = light.weathered(row.road);
    if (detailed) {
      row.road =
          Colours.mix(
              row.road, light.horizon, SHEEN * light.rain * row.depth / (row.depth + SHEEN_DEPTH));
    }
    if (light.snow > 0) {
      row.ground = light.snowedOn(row.ground, 1);
      row.verge = light.snowedOn(row.verge, 1);
      whiten(row.left);
      whiten(row.right);
    }
  }

  private void whiten(Rows.Half half) {
    half.kerb = light.snowedOn(half.kerb, half.kerbReach > 0.1 ? 0.2 : 1);
    half.rim = light.snowedOn(half.rim, 1);
    half.outer = light.snowedOn(half.outer, half.surfReach > half.rimReach ? 0.2 : 1);
  }

  /** Towards the draw distance the road narrows to nothing and takes the ground's colour. */
  private void fade(Rows.Entry row, double presence) {
    if (presence == 1) {
      return;
    }
    float middle = (row.left.edge + row.right.edge) / 2;
    float half = Math.max(0, (row.right.edge - middle) * (float) presence);
    row.left.edge = middle - half;
    row.right.edge = middle + half;
    double shown = light.faded(presence);
    row.road = Colours.mix(row.ground, row.road, shown);
    row.verge = Colours.mix(row.ground, row.verge, shown);
    row.left.kerb = Colours.mix(row.ground, row.left.kerb, shown);
    row.right.kerb = Colours.mix(row.ground, row.right.kerb, shown);
  }
}
