package dev.switchback.projection;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Side;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.Frontage;
import dev.switchback.scene.layout.Section;
import dev.switchback.scene.theme.LandLook.Face;
import dev.switchback.scene.theme.LandLook.Front;
import dev.switchback.support.Colours;
import org.jspecify.annotations.Nullable;

/**
 * Lays the buildings that line a street: each one's front, the end that faces the camera, and its
 * roof.
 */
final class FrontPass {
  /** A front is cut into this many pieces, so that it follows bends and hills. */
  private static final int PIECES = 3;

  /** The picture stops this short of its own sides, which are softened. */
  private static final double INSET = 0.012;

  /** A wet street mirrors the lights of the lowest so many metres. */
  private static final double MIRRORED = 7.5;

  private static final int ROOF = 0xff6c6a8a;

  /** An end wall is this much darker than it would be, which marks the corner. */
  private static final double END_TONE = -0.2;

  /** Walls take this share of the shading that rock would. */
  private static final double SHADING = 0.6;

  private final Spine spine;
  private final Light light;
  private final Wall wall;
  private final Reflections reflections;
  private final FacetCutter cutter;
  private final Lens lens;
  private final Spot[] roof = {new Spot(), new Spot(), new Spot(), new Spot()};

  FrontPass(
      Spine spine,
      Lens lens,
      Light light,
      PaintersOrder order,
      FacetCutter cutter,
      Reflections reflections) {
    this.reflections = reflections;
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.cutter = cutter;
    wall = new Wall(spine, lens, order);
  }

  void lay(Quads quads, Side side) {
    for (int node = 0; node < spine.last; node++) {
      Section.Flank flank = spine.sections[node].flank(side);
      Front front = flank.front;
      if (front == null) {
        continue;
      }
      int length = (flank.lotSegments + PIECES - 1) / PIECES;
      if (flank.intoLot == 0) {
        layEnd(quads, node, side, front, flank.neighbour);
      }
      if (flank.intoLot % length == 0) {
        int to = Math.min(spine.last, node + Math.min(length, flank.lotSegments - flank.intoLot));
        layPiece(quads, node, to, side, front);
        layRoof(quads, node, to, side, front.height());
      }
    }
  }

  private double offset(int node, Side side, double back) {
    return side.sign()
        * (spine.sections[node].flank(side).profile.offset[CrossSection.FOOT] + back);
  }

  private void layPiece(Quads quads, int from, int to, Side side, Front front) {
    Section.Flank flank = spine.sections[from].flank(side);
    wall.start.spot.aim(spine, from, offset(from, side, 0));
    wall.end.spot.aim(spine, to, offset(to, side, 0));
    wall.start.size(
        lerp(INSET, 1 - INSET, (double) flank.intoLot / flank.lotSegments), 0, front.height());
    wall.end.size(
        lerp(INSET, 1 - INSET, (double) (flank.intoLot + to - from) / flank.lotSegments),
        0,
        front.height());
    wall.lowestV = 1;
    layWall(
        quads,
        from,
        front,
        (to - from) * spine.step,
        light.sun.on(Colours.WHITE, spine.sections[from], -side.sign(), 0, 0, 0));
  }

  /** Lays as much of a building's near end as stands above its neighbour. */
  private void layEnd(Quads quads, int node, Side side, Front front, @Nullable Front neighbour) {
    // The two overlap a little, or the sky would show along the neighbour's roof.
    double covered = neighbour == null ? 0 : Math.max(0, neighbour.height() - 1);
    if (covered < front.height()) {
      wall.start.spot.aim(spine, node, offset(node, side, 0));
      wall.end.spot.aim(spine, node, offset(node, side, Frontage.DEPTH));
      wall.start.size(INSET, covered, front.height());
      wall.end.size(Frontage.DEPTH / Front.WIDTH, covered, front.height());
      wall.lowestV = 1 - covered / front.height();
      layWall(
          quads,
          node,
          front,
          Frontage.DEPTH,
          light.sun.on(Colours.WHITE, spine.sections[node], 0, 0, -1, END_TONE));
    }
  }

  private void layWall(Quads quads, int node, Front front, double width, int sunlit) {
    if (!wall.shows()) {
      return;
    }
    Face face =
        wall.aspect() * (wall.start.top - wall.start.bottom) < Wall.NARROW * width
            ? front.narrow()
            : front.full();
    Spot spot = wall.start.spot;
    double presence = spine.presence(node);
    int haze = light.hazeAt(spot.z);
    int lit = Colours.multiply(Colours.mix(Colours.WHITE, sunlit, SHADING), light.ambient);
    layParts(quads, face.picture(), Colours.withAlpha(lit, presence), haze);
    Sprite lights = face.lights();
    if (lights != null && light.lamps > 0) {
      layParts(quads, lights, Light.shining(presence * light.lamps, haze), 0);
      if (reflections.strength(spot.z) > 0 && wall.start.bottom == 0) {
        wall.layMirrored(
            quads,
            lights,
            Light.shining(light.lamps * reflections.strength(spot.z), haze),
            MIRRORED);
      }
    }
  }

  private void layParts(Quads quads, Sprite sprite, int tint, int haze) {
    wall.layBehind(quads, sprite, tint, haze);
    if (!wall.isHidden(wall.start, wall.start.top) || !wall.isHidden(wall.end, wall.end.top)) {
      wall.layFront(quads, sprite, tint, haze);
    }
  }

  /** A roof shows from the top of a hill. */
  private void layRoof(Quads quads, int from, int to, Side side, double height) {
    if ((spine.y[from] + height > 0 && spine.y[to] <= spine.y[from]) || spine.presence(from) < 1) {
      return;
    }
    int inner = side == Side.LEFT ? 1 : 0;
    roof[inner].locate(spine, to, offset(to, side, 0));
    roof[1 - inner].locate(spine, to, offset(to, side, Frontage.DEPTH));
    roof[2 + inner].locate(spine, from, offset(from, side, Frontage.DEPTH));
    roof[3 - inner].locate(spine, from, offset(from, side, 0));
    for (int second = 1; second <= 2; second++) {
      for (int corner = 0; corner < 3; corner++) {
        Spot spot = roof[corner == 0 ? 0 : second + corner - 1];
        cutter.corner(
            corner,
            spot.x,
            spot.y + height,
            spot.z,
            spot.y + height - spine.clipHeight(spot.z, spot.node, lens));
      }
      if (cutter.shows()) {
        cutter.lay(quads, light.snowedOn(ROOF, 1), false);
      }
    }
  }
}
