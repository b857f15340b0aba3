package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.road.Stripes;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.road.Side;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.layout.Section;
import dev.switchback.scene.theme.Strip;
import dev.switchback.support.Colours;
import java.util.BitSet;
import java.util.IdentityHashMap;

/**
 * Lays what runs along the road unbroken: rails, walls and tunnels, and a host's walls and roofs.
 */
public final class StripPass {

  /** A piece's length may be this share of its distance from the camera. */
  private static final double PIECE_SHARE = 0.09;

  private static final int LONGEST_PIECE_SEGMENTS = 16;
  private static final int STRIPE_PERIOD_SEGMENTS = 8;

  /** The share of its height to which a rail slopes down at its ends. */
  private static final double SUNK = 0.1;

  /** A roof's picture repeats as if it were this many metres across. */
  private static final double ROOF_SPAN = 16;

  /** Metres by which a gallery's roof reaches beyond its rail, over the pillars. */
  private static final double GALLERY_EAVES = 1.6;

  /** The number of a host's pictures that are cached as strips. */
  private static final int MAX_KEPT = 256;

  /** The nodes at which the camera's line has a host's roof over it. */
  public final BitSet roofed = new BitSet();

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final Ribbon ribbon;
  private final IdentityHashMap<Sprite, Strip> hostStrips = new IdentityHashMap<>();

  public StripPass(Spine spine, Lens lens, Light light, Ribbon ribbon) {
    this.lens = lens;
    this.spine = spine;
    this.light = light;
    this.ribbon = ribbon;
  }

  /** Lays the scene's rails, walls and tunnels. */
  public void layRoadside(QuadList quads, Camera camera) {
    double blur = Math.abs(camera.travel()) / spine.step;
    for (int from = 0, to; from < spine.last; from = to) {
      Section section = spine.sections[from];
      Strip strip = section.barrierLook;
      to = from + 1;
      if (section.barrierSides != 0 && strip != null) {
        to = pieceEnd(from);
        // Counted in segments, so that stripes change just where pieces meet.
        int length = to - from;
        double stripe =
            Stripes.coverage(
                Math.floorMod(section.segment, STRIPE_PERIOD_SEGMENTS) + length / 2.0,
                Math.max(length, blur),
                STRIPE_PERIOD_SEGMENTS,
                0.5);
        Strip roof = section.structure.covered() ? section.furniture.roof() : null;
        if (roof != null) {
          layRoof(quads, from, to, roof, colour(roof, stripe, from));
        }
        layWall(quads, from, to, Side.LEFT, section.barrierLookOn(Side.LEFT, strip), stripe);
        layWall(quads, from, to, Side.RIGHT, section.barrierLookOn(Side.RIGHT, strip), stripe);
      }
    }
  }

  private int colour(Strip strip, double stripe, int node) {
    return Colours.multiply(
        Colours.withAlpha(
            Colours.mix(Colours.WHITE, strip.stripe(), light.faded(stripe)),
            light.faded(spine.opacityAt(node))),
        strip.tint());
  }

  /**
   * Distant pieces are longer. They end on multiples of their length, so that they do not crawl.
   */
  private int pieceEnd(int from) {
    // Flat scenes keep the pieces of release 1.0.0.
    double coarseness = spine.shaped ? 1 / lens.detail : 1;
    int length =
        Integer.highestOneBit(
            clamp(
                (int) ((from - spine.cameraAt) * PIECE_SHARE * coarseness),
                1,
                (int) (LONGEST_PIECE_SEGMENTS * coarseness)));
    Section start = spine.sections[from];
    int to = from + 1;
    while (to < spine.last
        && (spine.sections[to].segment & (length - 1)) != 0
        && spine.sections[to].structure == start.structure
        && spine.sections[to].barrierSides == start.barrierSides
        && spine.sections[to].isForked() == start.isForked()) {
      to++;
    }
    return to;
  }

  private boolean isBarred(int node, Side side) {
    return Double.isFinite(spine.sections[node].flank(side).barrier);
  }

  /** The offset of a piece's barrier at one of its ends. */
  private double offset(int from, int end, Side side) {
    return side.sign() * spine.sections[isBarred(end, side) ? end : from].flank(side).barrier;
  }

  private double roofEdge(int from, int end, Side side) {
    return offset(from, end, side)
        + (side == spine.sections[from].openSide ? side.sign() * GALLERY_EAVES : 0);
  }

  private double along(int node) {
    return (double) spine.sections[node].segment * spine.step;
  }

  private void layRoof(QuadList quads, int from, int to, Strip roof, int colour) {
    if (isBarred(from, Side.LEFT) && isBarred(from, Side.RIGHT)) {
      ribbon.start.level(from, roofEdge(from, from, Side.LEFT), roofEdge(from, from, Side.RIGHT));
      ribbon.end.level(to, roofEdge(from, to, Side.LEFT), roofEdge(from, to, Side.RIGHT));
      ribbon.paint(colour, true);
      ribbon.pattern(along(from), roof.aspect() * ROOF_SPAN);
      ribbon.layRoof(quads, roof, roof.height());
    }
  }

  private void layWall(QuadList quads, int from, int to, Side side, Strip strip, double stripe) {
    if (!isBarred(from, side)) {
      return;
    }
    int colour = colour(strip, stripe, from);
    double height = strip.height();
    // The other branch of a fork ends a segment short, or its rail would leap across to this one.
    int end = spine.other.holds(from, side.sign()) && to > spine.other.last ? to - 1 : to;
    ribbon.start.upright(
        from,
        offset(from, from, side),
        from == 0 || isBarred(from - 1, side) ? height : SUNK * height);
    ribbon.end.upright(end, offset(from, end, side), isBarred(to, side) ? height : SUNK * height);
    double opacity = Colours.alpha(colour) * light.faded(spine.other.opacityAt(from, side.sign()));
    ribbon.paint(Colours.withAlpha(colour, opacity), spine.sections[from].structure.covered());
    ribbon.pattern(along(from), strip.aspect() * height);
    ribbon.layWall(quads, strip);
  }

  /** Lays those of a host's placements that have a length. */
  public void layExtras(QuadList quads, Placements extras) {
    roofed.clear();
    for (int i = 0; i < extras.size(); i++) {
      Placement placement = extras.get(i);
      if (placement.length() > 0) {
        double lap = spine.lapPlaces();
        double places = placement.length() / spine.step;
        places = lap > 0 ? Math.min(places, lap) : places;
        double first = spine.placeOf(placement.distance());
        // Looking backwards, the first of it to be met is its end.
        double from = spine.direction > 0 ? first : first - places;
        for (int turn = lap > 0 ? -1 : 0;
            from + turn * lap < spine.last && (turn == 0 || lap > 0);
            turn++) {
          layHostStrip(quads, placement, from + turn * lap, from + turn * lap + places);
        }
      }
    }
  }

  private void layHostStrip(QuadList quads, Placement placement, double first, double last) {
    quads.label = placement.label();
    Strip strip = stripOf(placement.sprite());
    for (double from = Math.max(0, first), to; from < Math.min(last, spine.last); from = to) {
      int node = (int) from;
      to = Math.min(last, pieceEnd(node));
      double opacity =
          Colours.alpha(placement.tint())
              * light.faded(spine.opacityAt(from))
              * light.faded(spine.other.opacityAt(from, placement.offset()));
      ribbon.paint(
          Colours.withAlpha(placement.tint(), opacity), spine.sections[node].structure.covered());
      ribbon.fromHost(
          placement.lift(), placement.glowing(), placement.mirrored() != (spine.direction < 0));
      double along = (from - (spine.direction > 0 ? first : last)) * spine.step;
      double half = placement.height() / 2;
      if (placement.lying()) {
        ribbon.start.level(from, placement.offset() - half, placement.offset() + half);
        ribbon.end.level(to, placement.offset() - half, placement.offset() + half);
        ribbon.pattern(along, placement.width());
        ribbon.layRoof(quads, strip, placement.lift());
        if (placement.lift() + spine.y[node] > 0
            && Math.abs(placement.offset() - spine.cameraOffset) < half) {
          roofed.set(node, (int) Math.ceil(to));
        }
      } else {
        ribbon.start.upright(from, placement.offset(), placement.height());
        ribbon.end.upright(to, placement.offset(), placement.height());
        ribbon.pattern(along, placement.width());
        ribbon.layWall(quads, strip);
      }
    }
  }

  private Strip stripOf(Sprite picture) {
    if (hostStrips.size() == MAX_KEPT && !hostStrips.containsKey(picture)) {
      hostStrips.clear();
    }
    return hostStrips.computeIfAbsent(picture, key -> Strip.of(key, 1));
  }
}
