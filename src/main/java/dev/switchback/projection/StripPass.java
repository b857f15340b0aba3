package dev.switchback.projection;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.Quads.Quad;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.layout.Furniture;
import dev.switchback.scene.layout.Kit;
import dev.switchback.scene.layout.Section;
import dev.switchback.support.Colours;

/** Lays what runs along the road as unbroken strips: rails, walls, tunnels and the start line. */
final class StripPass {
  private static final double RAIL_HEIGHT = 1.0, WALL_HEIGHT = 1.15;
  private static final int WALL_STRIPE = 0xffe8404c,
      PARAPET_STRIPE = 0xffd4d6e2,
      RAIL_STRIPE = 0xffe2e6f0,
      TUNNEL_STRIPE = 0xffd2ccd6;
  private static final int CEILING = 0xff3c4478;

  /** A piece may be this share of its distance long, up to the longest, in segments. */
  private static final double PIECE_SHARE = 0.09;

  private static final int LONGEST_PIECE = 16, STRIPE_PERIOD = 8;

  private final Road road;
  private final Spine spine;
  private final Lens lens;
  private final Light light;

  private final PaintersOrder order;
  private final Spot near = new Spot();
  private final Spot far = new Spot();
  private final Spot nearOpposite = new Spot();
  private final Spot farOpposite = new Spot();

  StripPass(Road road, Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.road = road;
    this.spine = spine;
    this.lens = lens;
    this.light = light;

    this.order = order;
  }

  void lay(Quads quads, Camera camera) {
    for (int from = 0, to; from < spine.last; from = to) {
      to = pieceEnd(from);
      Section section = spine.sections[from];
      if (Double.isFinite(section.left.barrier) || Double.isFinite(section.right.barrier)) {
        // Counted in segments, so that stripes change just where pieces meet.
        int length = to - from;
        double stripe =
            Stripes.cover(
                Math.floorMod(section.segment, STRIPE_PERIOD) + length / 2.0,
                Math.max(length, camera.travel() / spine.step),
                STRIPE_PERIOD,
                0.5);
        layPiece(quads, from, to, stripe);
      }
    }
    layLine(quads, 0);
    if (!road.closed() && Double.isFinite(road.length())) {
      layLine(quads, road.length());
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
        && isAlike(start, spine.sections[to])) {
      to++;
    }
    return to;
  }

  private static boolean isAlike(Section first, Section second) {
    return first.structure == second.structure
        && Double.isFinite(first.left.barrier) == Double.isFinite(second.left.barrier)
        && Double.isFinite(first.right.barrier) == Double.isFinite(second.right.barrier);
  }

  private void layPiece(Quads quads, int from, int to, double stripe) {
    Section section = spine.sections[from];
    boolean left = locate(from, to, Side.LEFT, nearOpposite, farOpposite);
    boolean right = locate(from, to, Side.RIGHT, near, far);
    boolean covered = section.structure.covered();
    int colour =
        Colours.mix(
            Colours.WHITE,
            covered
                ? TUNNEL_STRIPE
                : !section.walled
                    ? RAIL_STRIPE
                    : section.structure == Structure.BRIDGE ? PARAPET_STRIPE : WALL_STRIPE,
            stripe);
    colour = Colours.withAlpha(colour, spine.presence(from));
    Sprite profile = covered ? Kit.TUNNEL : section.walled ? Kit.WALL : Kit.RAIL;
    double height =
        covered ? Furniture.TUNNEL_HEIGHT + 0.1 : section.walled ? WALL_HEIGHT : RAIL_HEIGHT;
    if (covered && left && right) {
      layAcross(
          quads, Kit.FLAT, Colours.multiply(colour, CEILING), Furniture.TUNNEL_HEIGHT, true, 0);
    }
    if (left) {
      layWall(
          quads,
          profile,
          colour,
          covered,
          nearOpposite,
          height * standing(from - 1, Side.LEFT),
          farOpposite,
          height * standing(to, Side.LEFT));
    }
    if (right) {
      layWall(
          quads,
          profile,
          colour,
          covered,
          near,
          height * standing(from - 1, Side.RIGHT),
          far,
          height * standing(to, Side.RIGHT));
    }
  }

  /**
   * The share of its height that a barrier has where it meets a section: a rail's end slopes into
   * the ground.
   */
  private double standing(int node, Side side) {
    return node < 0 || Double.isFinite(spine.sections[node].flank(side).barrier) ? 1 : 0.1;
  }

  /** Finds the ends of one side's barrier, and says whether any of it is there and in front. */
  private boolean locate(int from, int to, Side side, Spot start, Spot end) {
    double first = spine.sections[from].flank(side).barrier;
    double second = spine.sections[to].flank(side).barrier;
    if (!Double.isFinite(first)) {
      return false;
    }
    start.aim(spine, from, side.sign() * first);
    end.aim(spine, to, side.sign() * (Double.isFinite(second) ? second : first));
    return keepInFront(start, end);
  }

  private boolean keepInFront(Spot start, Spot end) {
    if (start.z <= Lens.NEAR && end.z <= Lens.NEAR) {
      return false;
    }
    start.keepInFront(spine, end);
    end.keepInFront(spine, start);
    return true;
  }

  private void layWall(
      Quads quads,
      Sprite profile,
      int colour,
      boolean covered,
      Spot start,
      double startHeight,
      Spot end,
      double endHeight) {
    double startX = lens.column(start.x, start.z);
    double endX = lens.column(end.x, end.z);
    if ((startX < 0 && endX < 0)
        || (startX > lens.width && endX > lens.width)
        || isHidden(start, end, Math.max(startHeight, endHeight))) {
      return;
    }
    Quad quad =
        quads.take(
            profile,
            Quads.Shape.WARPED,
            Colours.multiply(colour, light.on(start.x, start.z, covered)),
            light.hazeAt(start.z));
    upright(quad, 0, 3, start, startX, startHeight);
    upright(quad, 1, 2, end, endX, endHeight);
    Spot deeper = end.z > start.z ? end : start;
    order.insert(quad, deeper.node, deeper.z);
  }

  /** Settles two spots on the ground, and says whether crests hide all up to a height at both. */
  private boolean isHidden(Spot start, Spot end, double height) {
    start.settle(spine);
    end.settle(spine);
    return lens.row(start.y + height, start.z) >= spine.clip[start.node]
        && lens.row(end.y + height, end.z) >= spine.clip[end.node];
  }

  private void upright(
      Quad quad, int topCorner, int bottomCorner, Spot spot, double column, double height) {
    double top = lens.row(spot.y + height, spot.z);
    double foot = lens.row(spot.y, spot.z);
    double cut = Math.min(foot, spine.clip[spot.node]);
    quad.corner(topCorner, column, Math.min(top, cut), spot.z, 0.5, 0);
    quad.corner(bottomCorner, column, cut, spot.z, 0.5, clamp((cut - top) / (foot - top), 0, 1));
  }

  /** Lays a level quad between the four spots. */
  private void layAcross(
      Quads quads, Sprite sprite, int colour, double height, boolean covered, double leftU) {
    boolean leftHidden = isHidden(nearOpposite, farOpposite, height + 0.01);
    if (isHidden(near, far, height + 0.01) && leftHidden) {
      return;
    }
    Quad quad =
        quads.take(
            sprite,
            Quads.Shape.WARPED,
            Colours.multiply(colour, light.on(0, near.z, covered)),
            light.hazeAt(near.z));
    level(quad, 0, farOpposite, height, leftU);
    level(quad, 1, far, height, 1 - leftU);
    level(quad, 2, near, height, 1 - leftU);
    level(quad, 3, nearOpposite, height, leftU);
    Spot deeper = far.z > farOpposite.z ? far : farOpposite;
    order.insert(quad, deeper.node, deeper.z);
  }

  private void level(Quad quad, int corner, Spot spot, double height, double u) {
    quad.corner(
        corner,
        lens.column(spot.x, spot.z),
        Math.min(lens.row(spot.y + height, spot.z), spine.clip[spot.node]),
        spot.z,
        u,
        0.5);
  }

  private void layLine(Quads quads, double distance) {
    for (int rank = 0; rank < 3; rank++) {
      double from = spine.placeOf(distance + rank - 1.5);
      double to = from + 1 / spine.step;
      if (from >= 0 && to < spine.last && spine.presence(to) == 1) {
        Section section = spine.sections[(int) from];
        if (keepInFront(
                nearOpposite.aim(spine, from, -section.left.edge),
                farOpposite.aim(spine, to, -section.left.edge))
            && keepInFront(
                near.aim(spine, from, section.right.edge),
                far.aim(spine, to, section.right.edge))) {
          // Far off it is thinner than a row of pixels, and would flicker.
          layAcross(
              quads,
              Kit.CHEQUERS,
              Colours.withAlpha(Colours.WHITE, smoothstep(70, 40, near.z)),
              0,
              false,
              rank % 2);
        }
      }
    }
  }
}
