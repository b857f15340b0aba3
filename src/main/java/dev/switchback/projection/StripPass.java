package dev.switchback.projection;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Sprite;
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

  private final Light light;

  private final Sheet roof;
  private final Wall wall;

  StripPass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;

    this.light = light;
    wall = new Wall(spine, lens, order);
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
        && spine.sections[to].barred == start.barred
        && spine.sections[to].isForked() == start.isForked()) {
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
    if (!isBarred(from, side)) {
      return;
    }
    Section section = spine.sections[from];
    boolean covered = section.structure.covered();
    double height =
        covered ? Furniture.TUNNEL_HEIGHT + 0.1 : section.walled ? WALL_HEIGHT : RAIL_HEIGHT;
    Spot near = wall.start.spot.aim(spine, from, offset(from, from, side));
    // The other branch of a fork ends a segment short, or its rail would leap across to this one.
    boolean leaps = spine.other.holds(from, side.sign()) && to > spine.other.last;
    wall.end.spot.aim(spine, leaps ? to - 1 : to, offset(from, leaps ? to - 1 : to, side));
    // A rail's ends slope into the ground.
    wall.start.size(0.5, 0, from == 0 || isBarred(from - 1, side) ? height : 0.1 * height);
    wall.end.size(0.5, 0, isBarred(to, side) ? height : 0.1 * height);
    if (!wall.shows()) {
      return;
    }
    Sprite sprite =
        covered ? CommonSprites.TUNNEL : section.walled ? CommonSprites.WALL : CommonSprites.RAIL;
    int faded =
        Colours.withAlpha(colour, Colours.alpha(colour) * spine.other.presence(from, side.sign()));
    int tint = Colours.multiply(faded, light.on(near.x, near.z, covered));
    int haze = light.hazeAt(near.z);
    wall.layBehind(quads, sprite, tint, haze);
    if (!wall.isHidden(wall.start, height) || !wall.isHidden(wall.end, height)) {
      wall.layFront(quads, sprite, tint, haze);
    }
  }
}
