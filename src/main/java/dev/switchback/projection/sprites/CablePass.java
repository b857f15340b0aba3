package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.layout.Section;
import dev.switchback.scene.theme.Animation.Cable;
import dev.switchback.scene.theme.Animation.Point;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import org.jspecify.annotations.Nullable;

/**
 * Lays the cables between towers and poles, with a bridge's hangers and a cable car's cabins. A
 * cable follows the road's bends, so that it never cuts across the road.
 */
public final class CablePass {
  /** Metres. Towers that are further apart than this are not joined. */
  private static final double LONGEST_SPAN = 150;

  /** The straight pieces in a span that is near. */
  private static final int PIECES = 12;

  /** Metres of depth from which a span has half as many. */
  private static final double COARSE_FROM = 170;

  private static final double HANGER_THICKNESS_METRES = 0.1;

  /** Metres of depth over which hangers fade out, before they have halved in number. */
  private static final double HANGER_FADE = 60;

  /** Pixels. A thinner cable is drawn this thick, and fainter. */
  private static final double THINNEST = 1.5;

  /** A cable that would be fainter than this is left out. */
  private static final double FAINTEST = 0.05;

  /** The share of the usual sag that the cable from a tower down to a bridge's end has. */
  private static final double BACKSTAY_SAG = 0.25;

  /** The seconds in which a cabin travels one span. */
  private static final double CROSSING = 22;

  /** The cabins on each cable of a span. */
  private static final int CABINS = 2;

  /** One end of a span, and how far that lies from the road's own grid. */
  private static final class End {
    double place, offset, y, shiftX, shiftZ;
  }

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final LandMesh land;
  private final PartPass parts;
  private final End start = new End(), end = new End();
  private final GroundPoint from = new GroundPoint(),
      to = new GroundPoint(),
      foot = new GroundPoint();

  /** Metres by which the middle of the current span hangs down. */
  private double sag;

  public CablePass(
      Spine spine, Lens lens, Light light, PaintersOrder order, LandMesh land, PartPass parts) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
    this.land = land;
    this.parts = parts;
  }

  public void lay(QuadList quads) {
    for (int node = 1; node < spine.last - 1; node++) {
      Section section = spine.sections[node];
      for (int i = 0; section.animations.hasCables() && i < section.placements.size(); i++) {
        Cable cable = section.animations.of(i).cable();
        if (cable != null && !spine.omitted.test(section.placements.get(i))) {
          layFrom(quads, cable, section.placements.get(i), node);
        }
      }
    }
  }

  private void layFrom(QuadList quads, Cable cable, Placement tower, int node) {
    int next = findNeighbour(cable, tower, node, 1);
    Placement neighbour = twin(cable, tower, next);
    if (neighbour != null || cable.suspends()) {
      laySpans(quads, cable, tower, node, neighbour, next);
    }
    if (cable.suspends()) {
      int previous = findNeighbour(cable, tower, node, -1);
      if (twin(cable, tower, previous) == null) {
        laySpans(quads, cable, tower, node, null, previous);
      }
    }
  }

  /**
   * The node of the next tower in a direction, or else of the bridge's end or the last in reach.
   */
  private int findNeighbour(Cable cable, Placement tower, int node, int direction) {
    Structure under = spine.sections[node].structure;
    int at = node;
    do {
      at += direction;
    } while (at > 1
        && at < spine.last - 2
        && Math.abs(at - node) * spine.step < LONGEST_SPAN
        && twin(cable, tower, at) == null
        && (!cable.suspends() || spine.sections[at].structure == under));
    return at;
  }

  /** The tower at a node that is of the same kind as another, and on the same side. */
  private @Nullable Placement twin(Cable cable, Placement tower, int node) {
    Section section = spine.sections[node];
    for (int i = 0; section.animations.hasCables() && i < section.placements.size(); i++) {
      Placement other = section.placements.get(i);
      if (other.sprite().equals(tower.sprite())
          && (cable.suspends() || other.offset() * tower.offset() > 0)
          && !spine.omitted.test(other)) {
        return other;
      }
    }
    return null;
  }

  /** Lays each cable from a tower to another or, if there is none, down to the deck at a node. */
  private void laySpans(
      QuadList quads, Cable cable, Placement tower, int node, @Nullable Placement other, int at) {
    if (other == null && spine.sections[at].structure == spine.sections[node].structure) {
      // The bridge runs on out of view.
      return;
    }
    for (int i = 0; i < cable.anchors().size(); i++) {
      Point anchor = cable.anchors().get(i);
      attach(start, tower, spine.placeOf(tower, node), anchor.x(), anchor.y());
      if (other != null) {
        attach(end, other, spine.placeOf(other, at), anchor.x(), anchor.y());
      } else {
        attach(end, tower, at, anchor.x(), 1);
      }
      double length = Math.abs(end.place - start.place) * spine.step;
      sag = cable.sag() * length * (other == null ? BACKSTAY_SAG : 1);
      laySpan(quads, cable);
      Sprite car = cable.car();
      for (int cabin = 0; car != null && cabin < CABINS; cabin++) {
        // Neighbouring cables run opposite ways, and a mirror shows the road reversed.
        double period = (i % 2 == 0 ? CROSSING : -CROSSING) * spine.direction;
        layCabin(quads, car, cable.carHeight(), parts.phase(period, (double) cabin / CABINS));
      }
    }
  }

  /** Attaches an end to a point of a tower's picture, which faces the camera. */
  private void attach(End one, Placement tower, double place, double u, double v) {
    double aside = (u - 0.5) * (tower.mirrored() ? -tower.width() : tower.width());
    if (!land.stand(foot, place, tower.offset())) {
      foot.locate(spine, place, tower.offset());
    }
    one.place = place;
    one.offset = tower.offset() + aside;
    one.y = foot.y + tower.lift() + (1 - v) * tower.height();
    to.placeInPlan(spine, place, one.offset);
    one.shiftX = foot.x + aside - to.x;
    one.shiftZ = foot.z - to.z;
  }

  /** Moves a spot to the cable, a share of the way along the current span. */
  private void follow(GroundPoint spot, double share) {
    spot.placeInPlan(
        spine, lerp(start.place, end.place, share), lerp(start.offset, end.offset, share));
    spot.x += lerp(start.shiftX, end.shiftX, share);
    spot.z += lerp(start.shiftZ, end.shiftZ, share);
    spot.y = lerp(start.y, end.y, share) - 4 * sag * share * (1 - share);
    spot.node = spine.nodeAt(spot.z, spot.node);
  }

  private double spanOpacity() {
    return spine.opacityAt(Math.max(start.place, end.place))
        * spine.other.opacityAt(start.place, start.offset);
  }

  private void laySpan(QuadList quads, Cable cable) {
    double nearest = spine.z[(int) Math.min(start.place, end.place)];
    int pieces = nearest < COARSE_FROM ? PIECES : PIECES / 2;
    double visibility = spanOpacity();
    double hangers =
        cable.suspends() ? smoothstep(COARSE_FROM, COARSE_FROM - HANGER_FADE, nearest) : 0;
    for (int piece = 0; piece < pieces; piece++) {
      follow(from, (double) piece / pieces);
      follow(to, (piece + 1.0) / pieces);
      if (hangers > 0 && piece > 0) {
        foot.x = from.x;
        foot.z = from.z;
        foot.node = from.node;
        layLine(
            quads,
            from,
            foot.findHeight(spine),
            HANGER_THICKNESS_METRES,
            cable.colour(),
            visibility * hangers);
      }
      layLine(quads, from, to, cable.thickness(), cable.colour(), visibility);
    }
  }

  private void layCabin(QuadList quads, Sprite car, double height, double share) {
    follow(from, share);
    if (from.z < Lens.NEAR) {
      return;
    }
    double high = height * lens.focal / from.z;
    int tint = Colours.withAlpha(light.ambient, light.faded(spanOpacity()));
    parts.begin(from.z, from.clipRow(spine, lens), tint, light.hazeAt(from.z));
    double row = lens.row(from.y, from.z) + high / 2;
    parts.layLit(quads, car, lens.column(from.x, from.z), row, high * car.aspect(), high, 0, 1);
  }

  /** Lays a straight piece. One that reaches the near plane is far out of view, and is left out. */
  private void layLine(
      QuadList quads,
      GroundPoint a,
      GroundPoint b,
      double thickness,
      int colour,
      double visibility) {
    if (Math.min(a.z, b.z) < Lens.NEAR
        || (lens.outside(a.x, a.y, a.z) & lens.outside(b.x, b.y, b.z)) != 0) {
      return;
    }
    double depth = (a.z + b.z) / 2;
    double opacity = visibility * Math.min(1, thickness * lens.focal / depth / THINNEST);
    double ax = lens.column(a.x, a.z);
    double ay = lens.row(a.y, a.z);
    double bx = lens.column(b.x, b.z);
    double by = lens.row(b.y, b.z);
    double length = Maths.length(bx - ax, by - ay);
    boolean behind = Math.min(ay, by) >= a.clipRow(spine, lens);
    if (opacity < FAINTEST || length == 0 || (behind && !spine.shaped)) {
      return;
    }
    int lit = Colours.multiply(colour, light.on(a.x, depth, false));
    Quad quad =
        quads.take(
            PlainSprites.CORD,
            Quad.Layout.WARPED,
            Colours.withAlpha(lit, light.hardPixels ? light.faded(visibility) : opacity),
            light.hazeAt(depth));
    for (int corner = 0; corner < 4; corner++) {
      boolean atA = corner == 0 || corner == 3;
      double half = Math.max(THINNEST, thickness * lens.focal / (atA ? a.z : b.z)) / 2;
      double out = (corner < 2 ? half : -half) / length;
      quad.corner(
          corner,
          (atA ? ax : bx) + out * (by - ay),
          (atA ? ay : by) - out * (bx - ax),
          atA ? a.z : b.z,
          0.5,
          corner < 2 ? 0 : 1);
    }
    // A hanger whose foot is beyond a crest goes behind the rows, which then cover that foot.
    quad.behind = behind || (spine.shaped && by > b.clipRow(spine, lens) + 1);
    order.insert(quad, Math.min(a.z, b.z), Math.max(a.z, b.z));
  }
}
