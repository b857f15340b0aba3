package dev.switchback.projection;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Colours;

/**
 * Scales sprites by their depth, lights them, and cuts each at the clip line of the ground before
 * it.
 */
final class SpritePass {
  /** Sprites fade in as they grow between these heights, in 720ths of the view. */
  private static final double SMALLEST = 2.5, FULLY_THERE = 5;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final Spot spot = new Spot();

  SpritePass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
  }

  void layRoadside(Quads quads) {
    double perStep = 1 / spine.step;
    for (int node = 0; node < spine.last; node++) {
      Placements standing = spine.sections[node].standing;
      for (int i = 0; i < standing.size(); i++) {
        Placement placement = standing.get(i);
        // Counted within its own segment, so that a short lap shows it each time round.
        lay(
            quads,
            placement,
            node
                + clamp(
                    placement.distance() * perStep - (double) spine.sections[node].segment, 0, 1));
      }
    }
  }

  void lay(Quads quads, Placements extras) {
    for (int i = 0; i < extras.size(); i++) {
      double place = spine.placeOf(extras.get(i).distance());
      if (place >= 0 && place < spine.last) {
        lay(quads, extras.get(i), place);
      }
    }
  }

  private void lay(Quads quads, Placement placement, double place) {
    spot.aim(spine, place, placement.offset());
    double scale = lens.focal / spot.z;
    double middle = lens.centreX + spot.x * scale;
    double half = placement.width() * scale / 2;
    double size = placement.height() * scale * lens.toStandard;
    if (spot.z < Lens.NEAR
        || size < SMALLEST
        || middle + half <= 0
        || middle - half >= lens.width) {
      return;
    }
    spot.settle(spine);
    double bottom = lens.horizonY - (spot.y + placement.lift()) * scale;
    double top = bottom - placement.height() * scale;
    if (top >= spine.clip[spot.node] || top >= lens.height || bottom <= 0) {
      return;
    }
    double opacity =
        Colours.alpha(placement.tint())
            * spine.presence(place)
            * (size < FULLY_THERE ? smoothstep(SMALLEST, FULLY_THERE, size) : 1);
    int haze = light.hazeAt(spot.z);
    // What stands at a tunnel's mouth is still in daylight.
    boolean covered =
        spine.sections[(int) place].structure.covered()
            && spine.sections[Math.max(0, (int) place - 1)].structure.covered();
    int lit =
        placement.glowing()
            ? placement.tint()
            : Colours.multiply(placement.tint(), light.on(spot.x, spot.z, covered));
    Quads.Shape shape = placement.lying() ? Quads.Shape.WARPED : Quads.Shape.BOX;
    put(
        quads.take(placement.sprite(), shape, Colours.withAlpha(lit, opacity), haze),
        placement,
        middle,
        half,
        top,
        bottom);
    Sprite lights = light.lamps > 0 ? placement.sprite().lights() : null;
    if (lights != null) {
      // Lights carry further through haze than lit surfaces do. What they cast shows only in real
      // dark.
      double dimming = Colours.alpha(haze);
      double strength =
          (placement.lying() ? light.headlights : light.lamps) * (1 - dimming * dimming);
      put(
          quads.take(lights, shape, Colours.withAlpha(Colours.WHITE, opacity * strength), 0),
          placement,
          middle,
          half,
          top,
          bottom);
    }
  }

  private void put(
      Quads.Quad quad, Placement placement, double middle, double half, double top, double bottom) {
    if (!placement.lying()) {
      quad.box(
          middle - half, top, middle + half, bottom, spine.clip[spot.node], placement.mirrored());
      order.insert(quad, spot.node, spot.z);
      return;
    }
    double far = spot.z + placement.height() / 2;
    layEdge(quad, placement, 0, 1, far);
    layEdge(quad, placement, 3, 2, Math.max(Lens.NEAR, far - placement.height()));
    order.insert(quad, spine.nodeAt(far, spot.node), far);
  }

  /** Sets the two corners of a lying sprite that are at one depth. */
  private void layEdge(Quads.Quad quad, Placement placement, int left, int right, double depth) {
    int node = spine.nodeAt(depth, spot.node);
    double row =
        Math.min(lens.row(spine.groundAt(depth, node) + placement.lift(), depth), spine.clip[node]);
    double u = placement.mirrored() ? 1 : 0;
    double v = 0.5 - (depth - spot.z) / placement.height();
    quad.corner(left, lens.column(spot.x - placement.width() / 2, depth), row, depth, u, v);
    quad.corner(right, lens.column(spot.x + placement.width() / 2, depth), row, depth, 1 - u, v);
  }
}
