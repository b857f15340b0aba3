package dev.switchback.projection;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Camera;
import dev.switchback.scene.layout.CommonSprites;
import dev.switchback.scene.layout.Furniture;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/** Lays what runs along the road as unbroken strips: rails, walls and tunnels. */
final class StripPass {
  private static final double RAIL_HEIGHT = 1.0, WALL_HEIGHT = 1.15;
  private static final int WALL_STRIPE = 0xffe8404c,
      PARAPET_STRIPE = 0xffd4d6e2,
      RAIL_STRIPE = 0xffe2e6f0,
      TUNNEL_STRIPE = 0xffd2ccd6;
  private static final int CEILING = 0xff3c4478;

  /** A piece may be this share of its distance long. */
  private static final double PIECE_SHARE = 0.09;

  /** In segments. */
  private static final int LONGEST_PIECE = 16, STRIPE_PERIOD = 8;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final Sheet roof;
  private final Spot near = new Spot();
  private final Spot far = new Spot();

  StripPass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
    roof = new Sheet(spine, lens, order);
  }

  void lay(Quads quads, Camera camera) {
    for (int from = 0, to; from < spine.last; from = to) {
      Section section = spine.sections[from];
      to = from + 1;
      if (section.barred != 0) {
        to = pieceEnd(from);
        // Counted in segments, so that stripes change just where pieces meet.
        int length = to - from;
        double stripe =
            Stripes.cover(
                Math.floorMod(section.segment, STRIPE_PERIOD) + length / 2.0,
                Math.max(length, camera.travel() / spine.step),
                STRIPE_PERIOD,
                0.5);
        int colour =
            Colours.withAlpha(
                Colours.mix(Colours.WHITE, stripeColour(section), stripe), spine.presence(from));
        if (section.structure.covered()) {
          layRoof(quads, from, to, colour);
        }
        layWall(quads, from, to, Side.LEFT, colour);
        layWall(quads, from, to, Side.RIGHT, colour);
      }
    }
  }

  /**
   * Distant pieces are longer. They end on multiples of their length, so that they do not crawl.
   */
  private int pieceEnd(int from) {
    int length =
        Integer.highestOneBit(
            clamp((int) ((from - spine.cameraAt) * PIECE_SHARE), 1, LONGEST_PIECE));
    Section start = spine.sections[from];
    int to = from + 1;
    while (to < spine.last
        && (spine.sections[to].segment & (length - 1)) != 0
        && spine.sections[to].structure == start.structure
        && spine.sections[to].barred == start.barred) {
      to++;
    }
    return to;
  }

  private static int stripeColour(Section section) {
    return section.structure.covered()
        ? TUNNEL_STRIPE
        : !section.walled
            ? RAIL_STRIPE
            : section.structure == Structure.BRIDGE ? PARAPET_STRIPE : WALL_STRIPE;
  }

  private boolean isBarred(int node, Side side) {
    return Double.isFinite(spine.sections[node].flank(side).barrier);
  }

  /** The offset of a piece's barrier at one of its ends. */
  private double offset(int from, int end, Side side) {
    return side.sign() * spine.sections[isBarred(end, side) ? end : from].flank(side).barrier;
  }

  private void layRoof(Quads quads, int from, int to, int colour) {
    if (isBarred(from, Side.LEFT) && isBarred(from, Side.RIGHT)) {
      roof.edge(true, to, offset(from, to, Side.LEFT), offset(from, to, Side.RIGHT), 0, false);
      roof.edge(
          false, from, offset(from, from, Side.LEFT), offset(from, from, Side.RIGHT), 1, false);
      if (roof.shows(Furniture.TUNNEL_HEIGHT)) {
        int lit =
            Colours.multiply(Colours.multiply(colour, CEILING), light.on(0, roof.depth(), true));
        roof.lay(
            quads, CommonSprites.FLAT, Furniture.TUNNEL_HEIGHT, lit, light.hazeAt(roof.depth()));
      }
    }
  }

  private void layWall(Quads quads, int from, int to, Side side, int colour) {
    if (!isBarred(from, side)
        || !isInView(
            near.aim(spine, from, offset(from, from, side)),
            far.aim(spine, to, offset(from, to, side)))) {
      return;
    }
    Section section = spine.sections[from];
    boolean covered = section.structure.covered();
    double height =
        covered ? Furniture.TUNNEL_HEIGHT + 0.1 : section.walled ? WALL_HEIGHT : RAIL_HEIGHT;
    near.settle(spine);
    far.settle(spine);
    if (isHidden(near, height) && isHidden(far, height)) {
      return;
    }
    Quads.Quad quad =
        quads.take(
            covered
                ? CommonSprites.TUNNEL
                : section.walled ? CommonSprites.WALL : CommonSprites.RAIL,
            Quads.Shape.WARPED,
            Colours.multiply(colour, light.on(near.x, near.z, covered)),
            light.hazeAt(near.z));
    // A rail's ends slope into the ground.
    upright(quad, 0, 3, near, from == 0 || isBarred(from - 1, side) ? height : 0.1 * height);
    upright(quad, 1, 2, far, isBarred(to, side) ? height : 0.1 * height);
    Spot deeper = far.z > near.z ? far : near;
    order.insert(quad, deeper.node, deeper.z);
  }

  /**
   * Cuts a wall's foot at the near plane, and says whether any of the rest is within the frame's
   * sides.
   */
  private boolean isInView(Spot start, Spot end) {
    if (start.z <= Lens.NEAR && end.z <= Lens.NEAR) {
      return false;
    }
    start.keepInFront(end);
    end.keepInFront(start);
    double startX = lens.column(start.x, start.z);
    double endX = lens.column(end.x, end.z);
    return (startX >= 0 || endX >= 0) && (startX <= lens.width || endX <= lens.width);
  }

  private boolean isHidden(Spot spot, double height) {
    return lens.row(spot.y + height, spot.z) >= spine.clip[spot.node];
  }

  private void upright(Quads.Quad quad, int topCorner, int bottomCorner, Spot spot, double height) {
    double scale = lens.focal / spot.z;
    double column = lens.centreX + spot.x * scale;
    double foot = lens.horizonY - spot.y * scale;
    double top = foot - height * scale;
    double cut = clamp(spine.clip[spot.node], -1e9, foot);
    quad.corner(topCorner, column, top < cut ? top : cut, spot.z, 0.5, 0);
    quad.corner(
        bottomCorner,
        column,
        cut,
        spot.z,
        0.5,
        cut == foot ? 1 : clamp((cut - top) / (foot - top), 0, 1));
  }
}
