package dev.switchback.projection;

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

  /**
   * A lying sprite is cut into pieces of about this many metres, so that it follows bends and
   * crests.
   */
  private static final double PIECE = 6;

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final Sheet sheet;
  private final Spot spot = new Spot();

  SpritePass(Spine spine, Lens lens, Light light, PaintersOrder order) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
    sheet = new Sheet(spine, lens, order);
  }

  void layRoadside(Quads quads) {
    double perStep = 1 / spine.step;
    for (int node = 0; node < spine.last; node++) {
      Placements standing = spine.sections[node].standing;
      for (int i = 0; i < standing.size(); i++) {
        Placement placement = standing.get(i);
        // Counted from its own segment, so that a short lap shows it each time round.
        lay(
            quads,
            placement,
            node + placement.distance() * perStep - (double) spine.sections[node].segment);
      }
    }
  }

  void lay(Quads quads, Placements extras) {
    for (int i = 0; i < extras.size(); i++) {
      Placement placement = extras.get(i);
      double reach = placement.lying() ? placement.height() / 2 : 0;
      lay(quads, placement, spine.placeOf(placement.distance() + reach) - reach / spine.step);
    }
  }

  private void lay(Quads quads, Placement placement, double place) {
    if (placement.lying()) {
      layFlat(quads, placement, place);
    } else if (place >= 0 && place < spine.last) {
      stand(quads, placement, place);
    }
  }

  private void stand(Quads quads, Placement placement, double place) {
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
    double cut = spine.clip[spot.node];
    if (top >= cut || top >= lens.height || bottom <= 0) {
      return;
    }
    double opacity =
        opacity(placement, place)
            * (size < FULLY_THERE ? smoothstep(SMALLEST, FULLY_THERE, size) : 1);
    int haze = light.hazeAt(spot.z);
    Quads.Quad quad =
        quads.take(
            placement.sprite(),
            Quads.Shape.BOX,
            lit(placement, place, spot.x, spot.z, opacity),
            haze);
    quad.box(middle - half, top, middle + half, bottom, cut, placement.mirrored());
    order.insert(quad, spot.node, spot.z);
    Sprite lights = light.lamps > 0 ? placement.sprite().lights() : null;
    if (lights != null) {
      Quads.Quad glow =
          quads.take(lights, Quads.Shape.BOX, shining(opacity * light.lamps, haze), 0);
      glow.box(middle - half, top, middle + half, bottom, cut, placement.mirrored());
      order.insert(glow, spot.node, spot.z);
    }
  }

  private void layFlat(Quads quads, Placement placement, double place) {
    double length = placement.height() / spine.step;
    double end = place + length / 2;
    double ahead = Math.max(1, (place - length / 2 - spine.cameraAt) * spine.step);
    // One that is thinner than a row of pixels would flicker, so it fades away first.
    double rows =
        -spine.y[(int) spine.cameraAt]
            * lens.focal
            * (1 / ahead - 1 / (ahead + placement.height()));
    int pieces = rows < 0.3 ? 0 : (int) Math.ceil(placement.height() / Math.max(PIECE, ahead / 4));
    for (int piece = 0; piece < pieces; piece++) {
      double far = Math.min(spine.last, end - length * piece / pieces);
      double near = Math.max(0, end - length * (piece + 1) / pieces);
      if (far > near) {
        double left = placement.offset() - placement.width() / 2;
        sheet.edge(
            true, far, left, left + placement.width(), (end - far) / length, placement.mirrored());
        sheet.edge(
            false,
            near,
            left,
            left + placement.width(),
            (end - near) / length,
            placement.mirrored());
        layPiece(quads, placement, near, opacity(placement, near) * smoothstep(0.3, 1, rows));
      }
    }
  }

  private void layPiece(Quads quads, Placement placement, double place, double opacity) {
    if (!sheet.shows(placement.lift())) {
      return;
    }
    int haze = light.hazeAt(sheet.depth());
    sheet.lay(
        quads,
        placement.sprite(),
        placement.lift(),
        lit(placement, place, 0, sheet.depth(), opacity),
        haze);
    // What lights cast on the ground shows only in real dark.
    Sprite lights = light.headlights > 0 ? placement.sprite().lights() : null;
    if (lights != null) {
      sheet.lay(quads, lights, placement.lift(), shining(opacity * light.headlights, haze), 0);
    }
  }

  private double opacity(Placement placement, double place) {
    return Colours.alpha(placement.tint()) * spine.presence(place);
  }

  private int lit(Placement placement, double place, double right, double depth, double opacity) {
    // What stands at a tunnel's mouth is still in daylight.
    boolean covered =
        spine.sections[(int) place].structure.covered()
            && spine.sections[Math.max(0, (int) (place - 0.5))].structure.covered();
    return Colours.withAlpha(
        placement.glowing()
            ? placement.tint()
            : Colours.multiply(placement.tint(), light.on(right, depth, covered)),
        opacity);
  }

  /** Lights carry further through haze than lit surfaces do. */
  private static int shining(double strength, int haze) {
    return Colours.withAlpha(
        Colours.WHITE, strength * (1 - Colours.alpha(haze) * Colours.alpha(haze)));
  }
}
