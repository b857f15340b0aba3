package dev.switchback.projection;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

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
  private static final int SNOW = 0xfff2f6ff, WET = 0xff1c2438;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final Stripes stripes;
  private final EdgeCurve left;
  private final EdgeCurve right;
  private double travel;
  private double tide;

  GroundPass(Spine spine, Lens lens, Light light, Stripes stripes) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.stripes = stripes;
    left = new EdgeCurve(spine, Side.LEFT);
    right = new EdgeCurve(spine, Side.RIGHT);
  }

  void fill(Rows rows, Camera camera, Conditions conditions) {
    travel = camera.travel();
    tide = wrap(conditions.seconds() * 1.3, TAU);
    left.restart();
    right.restart();
    double perRow = 1 / lens.focal;
    int row = lens.height - 1;
    for (int node = 0; node <= spine.last && row >= 0; node++) {
      if (spine.clip[node + 1] > row + 0.5) {
        continue;
      }
      double perDepth = 1 / (spine.z[node + 1] - spine.z[node]);
      double gradient = (spine.y[node + 1] - spine.y[node]) * perDepth;
      double drop = gradient * spine.z[node] - spine.y[node];
      for (; row >= 0 && spine.clip[node + 1] <= row + 0.5; row--) {
        // Where the ray through the middle of the row meets this segment's plane.
        double perFall = 1 / Math.max(1e-9, (row + 0.5 - lens.horizonY) * perRow + gradient);
        double depth = clamp(drop * perFall, Lens.NEAR / 8, spine.z[node + 1]);
        double share = clamp((depth - spine.z[node]) * perDepth, 0, 1);
        fillRow(rows.entry(row), node, share, depth, depth * perFall * perRow, perDepth);
      }
    }
    rows.top = row + 1;
  }

  private void fillRow(
      Rows.Entry row, int node, double share, double depth, double depthPerRow, double perDepth) {
    Section near = spine.sections[node];
    Section far = spine.sections[node + 1];
    double along = stripes.at(node + share);
    double span =
        node == spine.last ? Stripes.GROUND : depthPerRow * perDepth * spine.step + travel;
    double band = Stripes.cover(along, span, Stripes.GROUND, 0.5);
    double presence = spine.presence(node + share);
    boolean covered = near.structure.covered();
    double snow = covered ? 0 : 0.8 * light.snow;

    row.depth = (float) depth;
    row.spread = (float) (depthPerRow / depth);
    row.haze = (float) light.haze(depth);
    row.light = covered ? Light.TUNNEL : light.ambient;
    row.lanes = near.lanes;
    row.dashes = (float) Stripes.cover(along, span, Stripes.DASH, DASH_SHARE);
    row.ground = towards(near.ground.at(band), SNOW, snow);
    row.verge = towards(towards(near.verge.at(band), SNOW, snow), row.ground, 1 - presence);
    int road =
        towards(
            towards(near.road.at(band), WET, covered ? 0 : 0.3 * light.rain), SNOW, 0.25 * snow);
    row.road = towards(road, row.ground, 1 - presence);

    fillHalf(row, row.left, left, near, near.left, far.left, share, span, band);
    fillHalf(row, row.right, right, near, near.right, far.right, share, span, band);
    if (presence < 1 || row.right.edge < row.left.edge) {
      // The road narrows to nothing as it fades, and takes its markings with it.
      float middle = (row.left.edge + row.right.edge) / 2;
      float half = Math.max(0, (row.right.edge - middle) * (float) presence);
      row.left.edge = middle - half;
      row.right.edge = middle + half;
      row.left.kerb = towards(row.left.kerb, row.ground, 1 - presence);
      row.right.kerb = towards(row.right.kerb, row.ground, 1 - presence);
    }
    if (snow > 0) {
      whiten(row.left, snow);
      whiten(row.right, snow);
    }
  }

  private void fillHalf(
      Rows.Entry row,
      Rows.Half half,
      EdgeCurve edge,
      Section section,
      Section.Flank near,
      Section.Flank far,
      double share,
      double span,
      double band) {
    double depth = row.depth;
    edge.seek(depth);
    double aside = edge.x * lens.focal / depth;
    half.edge = (float) (lens.centreX + aside);
    half.slope = (float) ((aside - lens.focal * edge.tangent) * row.spread);
    half.metresPerPixel = (float) (depth * edge.cos / lens.focal);

    double kerb = lerp(near.kerb, far.kerb, share);
    half.kerb = row.verge;
    if (kerb > 0) {
      // A kerb thinner than a pixel is drawn one pixel wide, and as much fainter.
      double pixel = half.metresPerPixel * (1 + Math.abs(half.slope));
      int stripe = section.kerb.at(Stripes.cover(stripes.at(edge.place), span, Stripes.KERB, 0.5));
      half.kerb = kerb < pixel ? Colours.mix(row.verge, stripe, kerb / pixel) : stripe;
    }
    double verge = section.vergeWidth > kerb ? section.vergeWidth : kerb;
    double shore =
        Math.abs(far.shore - near.shore) < 4 ? lerp(near.shore, far.shore, share) : near.shore;
    double wave =
        near.surf > 0 && span < 8
            ? Maths.sin(tide + stripes.at(edge.place) * (TAU / 48)) * (1 - span / 8)
            : 0;
    shore = clamp(shore + 0.7 * wave, verge, Section.NO_SHORE);
    half.kerbReach = (float) kerb;
    half.vergeReach = (float) verge;
    half.groundReach = (float) clamp(shore - near.rimWidth, verge, shore);
    half.rimReach = (float) shore;
    half.surfReach = (float) (shore + near.surf * (1.6 - 0.6 * wave));
    half.rim = near.rimWidth > 0 ? Colours.mix(near.rim, Colours.BLACK, 0.035 * band) : row.ground;
    half.outer = near.outer.at(band);
  }

  private static void whiten(Rows.Half half, double snow) {
    half.rim = Colours.mix(half.rim, SNOW, snow);
    half.outer = Colours.mix(half.outer, SNOW, half.surfReach > half.rimReach ? 0.2 * snow : snow);
  }

  private static int towards(int colour, int target, double share) {
    return share > 0 ? Colours.mix(colour, target, share) : colour;
  }
}
