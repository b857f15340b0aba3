package dev.switchback.projection.road;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.projection.frame.Row;
import dev.switchback.projection.frame.RowTable;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Paving;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/**
 * Fills in one row at a time: the edges of the road, and the colours of all that lies across it.
 */
public final class RowFiller {

  /** The share of a dashed line that is paint. */
  private static final double DASH_SHARE = 0.4;

  /**
   * The share of the grain's colour in every other band of dirt and cobbles, so that speed shows.
   */
  private static final double GRAIN_BAND = 0.07;

  /** The share of the sky's colour that a wet road reflects far off. */
  private static final double SHEEN = 0.42;

  /** Metres of depth at which it reflects half as much. */
  private static final double SHEEN_DEPTH = 40;

  /** Metres along the shore from one wave to the next. */
  private static final double WAVELENGTH = 48;

  private static final double WAVE_RADIANS_A_SECOND = 1.3;

  /** Metres of road. A row that covers more has no waves. */
  private static final double CALM_SPAN = 8;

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
  private double wavePhase;
  private double perFocal;

  /** How far through its segment the row being filled lies, from 0 to 1. */
  private double share;

  /** Metres of road that pass through the row in this frame. */
  private double span;

  /** How much of the row lies in the darker of the ground's two stripes, from 0 to 1. */
  private double band;

  private double pixelsAMetre;

  public RowFiller(Spine spine, Lens lens, Light light, Stripes stripes) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.stripes = stripes;
    left = new EdgeCurve(spine, Side.LEFT, false);
    right = new EdgeCurve(spine, Side.RIGHT, false);
    otherLeft = new EdgeCurve(spine, Side.LEFT, true);
    otherRight = new EdgeCurve(spine, Side.RIGHT, true);
  }

  /** Starts on a frame. Its rows must then come from near to far. */
  public void begin(boolean withLand, Camera camera, Conditions conditions) {
    detailed = withLand;
    travel = Math.abs(camera.travel());
    wavePhase = wrap(conditions.seconds() * WAVE_RADIANS_A_SECOND, TAU);
    perFocal = 1 / lens.focal;
    left.restart();
    right.restart();
  }

  /**
   * Fills the table of the other branch of a fork, which lies on the same level ground as the rows.
   */
  public void fillBranch(RowTable branch, RowTable rows) {
    OtherBranch other = spine.other;
    if (other.side == 0 || other.first == other.last) {
      return;
    }
    branch.clear(lens.height);
    branch.copyConstants(rows);
    otherLeft.restart();
    otherRight.restart();
    int y = lens.height - 1;
    while (y >= rows.top && rows.entry(y).depth < other.z[other.first]) {
      y--;
    }
    branch.bottom = y + 1;
    for (; y >= rows.top && rows.entry(y).depth < other.z[other.last]; y--) {
      Row row = branch.entry(y);
      row.copyMiddle(rows.entry(y));
      fillBranchRow(row);
    }
    branch.top = y + 1;
  }

  private void fillBranchRow(Row row) {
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
    fade(row, spine.opacityAt(place) * spine.other.opacityAt(place, spine.other.side));
  }

  /**
   * Fills a row that sees the segment which starts at a node.
   *
   * @param along how far through the segment, from 0 to 1
   * @param spread the share by which the depth changes from this row to the next
   * @param metresOfRoad how much of it lies within the row
   */
  void fill(Row row, int node, double along, double depth, double spread, double metresOfRoad) {
    Section near = spine.sections[node];
    Section far = spine.sections[node + 1];
    share = along;
    span = node == spine.last ? Stripes.GROUND : metresOfRoad + travel;
    pixelsAMetre = lens.focal / depth;
    row.spread = (float) spread;
    fillMiddle(row, near, stripes.at(node + share), depth);
    fillHalf(row, row.left, left, near, near.left, far.left, depth);
    fillHalf(row, row.right, right, near, near.right, far.right, depth);
    RowDetail.fill(row, near, far, share, light);
    if (light.rain + light.snow != 0 || spine.opacityAt(node + 1) != 1) {
      weather(row, near.structure.covered());
      fade(row, spine.opacityAt(node + share));
    }
  }

  private void fillMiddle(Row row, Section section, double along, double depth) {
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
      row.along = (float) wrap(spine.direction * along, Stripes.COMMON_PERIOD);
      row.span = (float) span;
      row.road =
          light.hardPixels ? row.road : Colours.mix(row.road, section.grain, GRAIN_BAND * band);
    }
  }

  /** The share of the row that a pattern's stripes cover: with hard pixels, all or none. */
  private double stripe(double along, double period, double duty) {
    double cover = Stripes.coverage(along, span, period, duty);
    return !light.hardPixels ? cover : cover > 0.5 ? 1 : 0;
  }

  private void fillHalf(
      Row row,
      Row.Half half,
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
          kerb < pixel && !light.hardPixels ? Colours.mix(row.verge, stripe, kerb / pixel) : stripe;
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
      Row row, Row.Half half, Section.Flank near, Section.Flank far, double place) {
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
            ? Maths.sin(wavePhase + stripes.at(place) * (TAU / WAVELENGTH)) * (1 - span / CALM_SPAN)
            : 0;
    shore = clamp(shore + 0.7 * wave, half.vergeReach, Section.NO_SHORE);
    half.groundReach = (float) clamp(shore - near.rimWidth, half.vergeReach, shore);
    half.rimReach = (float) shore;
    half.surfReach = (float) (shore + near.surf * (1.6 - 0.6 * wave));
    half.rim =
        near.rimWidth > 0
            ? Colours.mix(near.rim, Light.WET, light.hardPixels ? 0 : 0.04 * band)
            : row.ground;
    half.outer = near.outer.at(band);
  }

  /** Rain darkens the road, and snow whitens all but the sea. */
  private void weather(Row row, boolean covered) {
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

  private void whiten(Row.Half half) {
    half.kerb = light.snowedOn(half.kerb, half.kerbReach > 0.1 ? 0.2 : 1);
    half.rim = light.snowedOn(half.rim, 1);
    half.outer = light.snowedOn(half.outer, half.surfReach > half.rimReach ? 0.2 : 1);
  }

  /** Towards the draw distance the road narrows to nothing and takes the ground's colour. */
  private void fade(Row row, double visibility) {
    if (visibility == 1) {
      return;
    }
    float middle = (row.left.edge + row.right.edge) / 2;
    float half = Math.max(0, (row.right.edge - middle) * (float) visibility);
    row.left.edge = middle - half;
    row.right.edge = middle + half;
    double shown = light.faded(visibility);
    row.road = Colours.mix(row.ground, row.road, shown);
    row.verge = Colours.mix(row.ground, row.verge, shown);
    row.left.kerb = Colours.mix(row.ground, row.left.kerb, shown);
    row.right.kerb = Colours.mix(row.ground, row.right.kerb, shown);
  }
}
