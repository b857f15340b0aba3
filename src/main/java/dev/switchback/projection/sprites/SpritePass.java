package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.Quad;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Placement;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Animation;
import dev.switchback.scene.theme.SidedSprites;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;

/**
 * Scales sprites by their depth, lights them, and cuts each at the clip line of the ground before
 * it.
 */
public final class SpritePass {

  /** Pixels of a 720p view. A sprite fades in as it grows from this height to twice that. */
  private static final double SMALLEST = 2.5;

  /** Pixels. In a small view a sprite starts to fade in from this height instead. */
  private static final double MIN_PIXELS = 1.25;

  /**
   * A lying sprite is cut into pieces of about this many metres, so that it follows bends and
   * crests.
   */
  private static final double PIECE = 6;

  /** A lying sprite that covers fewer rows of pixels than this is not drawn. */
  private static final double MIN_ROWS = 0.3;

  /** Less than this many pixels of a sprite are not worth a quad. */
  private static final double SLIVER = 0.2;

  /** A sprite's place in the frame, and the row at which the clip line cuts it. */
  private static final class Box {
    double left, top, right, bottom, cut;
    boolean mirrored;
    double roll;

    void set(double x0, double y0, double x1, double y1, double clipRow, boolean swapped) {
      left = x0;
      top = y0;
      right = x1;
      bottom = y1;
      cut = clipRow;
      mirrored = swapped;
    }
  }

  private final Box box = new Box();
  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final PaintersOrder order;
  private final LandMesh land;
  private final Reflections reflections;
  private final PartPass parts;
  private final Sheet sheet;
  private final Subject subject;
  private final GroundPoint spot = new GroundPoint();

  /**
   * The sprites that a flipped frame must not mirror, since they belong to one side of the road.
   */
  public final SidedSprites sided = new SidedSprites();

  private boolean reversesLettering;

  public SpritePass(
      Spine spine,
      Lens lens,
      Light light,
      PaintersOrder order,
      LandMesh land,
      Reflections reflections,
      PartPass parts) {
    this.parts = parts;
    this.reflections = reflections;
    this.land = land;
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.order = order;
    sheet = new Sheet(spine, lens, order);
    subject = new Subject(spine, land);
  }

  public void layRoadside(QuadList quads, Camera camera) {
    subject.find(camera);
    reversesLettering = camera.flipped();
    double leastHeightAMetre = smallest() / (lens.focal * lens.toStandard);
    for (int node = 0; node < spine.last; node++) {
      Placements standing = spine.sections[node].placements;
      for (int i = 0; i < standing.size(); i++) {
        Placement placement = standing.get(i);
        // A lower bound on its depth culls most tiny sprites before they are placed.
        double leastDepth = spine.z[node] - Math.abs(placement.offset());
        if ((placement.lying() || placement.height() >= leastHeightAMetre * leastDepth)
            && !spine.omitted.test(placement)) {
          lay(
              quads,
              placement,
              spine.placeOf(placement, node),
              spine.sections[node].animations.of(i));
        }
      }
    }
    // Only scenery fades here. The host's sprites include the subject, and vehicles fade
    // themselves.
    subject.forget();
    reversesLettering = false;
  }

  private double smallest() {
    double pixels = MIN_PIXELS * lens.toStandard;
    return pixels > SMALLEST ? pixels : SMALLEST;
  }

  /** Lays a host's placements, but for those with a length, which are {@link StripPass}'s. */
  public void layExtras(QuadList quads, Placements extras) {
    for (int i = 0; i < extras.size(); i++) {
      Placement placement = extras.get(i);
      if (placement.length() > 0) {
        continue;
      }
      double reach = placement.lying() ? placement.height() / 2 : 0;
      lay(
          quads,
          placement,
          spine.placeOf(placement.distance() + spine.direction * reach) - reach / spine.step,
          Animation.NONE);
    }
  }

  private void lay(QuadList quads, Placement placement, double place, Animation animation) {
    quads.label = placement.label();
    if (placement.lying()) {
      layFlat(quads, placement, place);
      if (light.rain > 0
          && placement.sprite().lights() != null
          && place >= 0
          && place < spine.last) {
        reflections.layStreak(quads, spot.locate(spine, place, placement.offset()));
      }
    } else if (place >= 0 && place < spine.last) {
      stand(quads, placement, place, animation);
    }
  }

  private void stand(QuadList quads, Placement placement, double place, Animation animation) {
    boolean onLand = land.stand(spot, place, placement.offset());
    if (!onLand) {
      spot.placeInPlan(spine, place, placement.offset());
    }
    double scale = lens.focal / spot.z;
    double middle = lens.centreX + spot.x * scale;
    double half = placement.width() * scale / 2;
    double size = placement.height() * scale * lens.toStandard;
    double reach = half + animation.reach() * placement.height() * scale;
    double smallest = smallest();
    if (spot.z < Lens.NEAR
        || size < smallest
        || middle + reach <= 0
        || middle - reach >= lens.width) {
      return;
    }
    if (!onLand) {
      spot.findHeight(spine);
    }
    double bottom = lens.horizonY - (spot.y + placement.lift()) * scale;
    double top = bottom - placement.height() * scale;
    double cut =
        spine.shaped && (onLand || placement.lift() < 0)
            ? spot.clipRow(spine, lens)
            : spine.clip[spot.node];
    if ((top >= cut && !spine.shaped) || top >= lens.height || bottom <= 0) {
      return;
    }
    double opacity =
        opacity(placement, place)
            * subject.opacityOf(placement, place, spot)
            * (size < 2 * smallest ? light.faded(smoothstep(smallest, 2 * smallest, size)) : 1);
    int haze = light.hazeAt(spot.z);
    if (!animation.parts().isEmpty()) {
      parts.begin(spot.z, cut, lit(placement, place, spot.x, spot.z, opacity, onLand), haze);
      parts.lay(quads, animation.parts(), placement, middle, bottom);
      return;
    }
    boolean mirrored =
        placement.mirrored() || (reversesLettering && !sided.has(placement.sprite()));
    box.set(middle - half, top, middle + half, bottom, cut, mirrored);
    box.roll = placement.roll();
    layBox(quads, placement.sprite(), lit(placement, place, spot.x, spot.z, opacity, onLand), haze);
    Sprite lights = light.lamps > 0 ? placement.sprite().lights() : null;
    if (lights != null) {
      layBox(quads, lights, Light.shining(opacity * light.lamps, haze), 0);
    }
    if (!onLand && reflections.strength(spot.z) > 0 && isOpenAir(place)) {
      double width = mirrored ? -placement.width() : placement.width();
      if (lights != null) {
        reflections.lay(
            quads,
            lights,
            spot,
            width,
            placement.height(),
            Light.shining(opacity * light.lamps, haze));
      } else if (placement.glowing() && placement.lift() == 0) {
        reflections.lay(
            quads, placement.sprite(), spot, width, placement.height(), placement.tint());
      }
    }
  }

  /** Lays the part of the box above its cut and, where there is land, the rest behind the rows. */
  private void layBox(QuadList quads, Sprite sprite, int tint, int haze) {
    if (box.roll != 0) {
      layRolled(quads, sprite, tint, haze);
      return;
    }
    if (box.top < box.cut) {
      Quad quad = quads.take(sprite, Quad.Layout.BOX, tint, haze);
      quad.box(box.left, box.top, box.right, box.bottom, box.cut, box.mirrored);
      order.insert(quad, spot.z, spot.z);
    }
    if (spine.shaped && box.bottom > box.cut + SLIVER) {
      Quad quad = quads.take(sprite, Quad.Layout.BOX, tint, haze);
      quad.box(box.left, box.top, box.right, box.bottom, box.bottom, box.mirrored);
      quad.crop(true, Math.max(box.top, box.cut));
      quad.behind = true;
      order.insert(quad, spot.z, spot.z);
    }
  }

  /** A rolled sprite is not cut. It is hidden whole once its middle is below the clip line. */
  private void layRolled(QuadList quads, Sprite sprite, int tint, int haze) {
    double x = (box.left + box.right) / 2;
    double y = (box.top + box.bottom) / 2;
    if (y >= box.cut && !spine.shaped) {
      return;
    }
    Quad quad = quads.take(sprite, Quad.Layout.WARPED, tint, haze);
    double sin = Maths.sin(box.roll);
    double cos = Maths.cos(box.roll);
    for (int corner = 0; corner < 4; corner++) {
      boolean right = corner == 1 || corner == 2;
      double across = (right ? box.right : box.left) - x;
      double down = (corner < 2 ? box.top : box.bottom) - y;
      quad.corner(
          corner,
          x + across * cos - down * sin,
          y + across * sin + down * cos,
          spot.z,
          right != box.mirrored ? 1 : 0,
          corner < 2 ? 0 : 1);
    }
    quad.behind = y >= box.cut;
    order.insert(quad, spot.z, spot.z);
  }

  private void layFlat(QuadList quads, Placement placement, double place) {
    double length = placement.height() / spine.step;
    double end = place + length / 2;
    double ahead = Math.max(1, (place - length / 2 - spine.cameraAt) * spine.step);
    // One that is thinner than a row of pixels would flicker, so it fades away first.
    double rows =
        -spine.y[(int) spine.cameraAt]
            * lens.focal
            * (1 / ahead - 1 / (ahead + placement.height()));
    int pieces =
        rows < MIN_ROWS ? 0 : (int) Math.ceil(placement.height() / Math.max(PIECE, ahead / 4));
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
        layPiece(
            quads,
            placement,
            near,
            opacity(placement, near) * light.faded(smoothstep(MIN_ROWS, 1, rows)));
      }
    }
  }

  private void layPiece(QuadList quads, Placement placement, double place, double opacity) {
    if (!sheet.shows(placement.lift())) {
      return;
    }
    int haze = light.hazeAt(sheet.depth());
    sheet.lay(
        quads,
        placement.sprite(),
        placement.lift(),
        lit(placement, place, 0, sheet.depth(), opacity, false),
        haze);
    // What lights cast on the ground shows only in real dark.
    Sprite lights = light.lampPools > 0 ? placement.sprite().lights() : null;
    if (lights != null) {
      sheet.lay(quads, lights, placement.lift(), Light.shining(opacity * light.lampPools, haze), 0);
    }
  }

  private boolean isOpenAir(double place) {
    return !spine.sections[(int) place].structure.covered();
  }

  private double opacity(Placement placement, double place) {
    return Colours.alpha(placement.tint())
        * light.faded(spine.opacityAt(place))
        * light.faded(spine.other.opacityAt(place, placement.offset()));
  }

  private int lit(
      Placement placement,
      double place,
      double right,
      double depth,
      double opacity,
      boolean onLand) {
    // What stands at a tunnel's mouth is still in daylight.
    boolean covered =
        !onLand
            && spine.sections[(int) place].structure.covered()
            && spine.sections[Math.max(0, (int) (place - 0.5))].structure.covered();
    return Colours.withAlpha(
        placement.glowing()
            ? placement.tint()
            : Colours.multiply(placement.tint(), light.on(right, depth, covered)),
        opacity);
  }
}
