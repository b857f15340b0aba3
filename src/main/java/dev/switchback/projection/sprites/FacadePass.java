package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.land.Corner;
import dev.switchback.projection.land.FacetCutter;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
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
public final class FacadePass {
  /** A front is cut into this many pieces, so that it follows bends and hills. */
  private static final int PIECES = 3;

  /** The share of the picture left out at each side, where its edges are soft. */
  private static final double INSET = 0.012;

  /** A wet street reflects the lights up to this height. */
  private static final double REFLECTED_METRES = 7.5;

  private static final int ROOF = 0xff6c6a8a;

  /** An end wall is this much darker than it would be, which marks the corner. */
  private static final double END_TONE = -0.2;

  /** Segments by which an end wall is set back, so that it sorts behind the neighbour's front. */
  private static final double END_SET_BACK = 0.001;

  /** Walls take this share of the shading that rock would. */
  private static final double SHADING = 0.6;

  private final Spine spine;
  private final Light light;
  private final Wall wall;
  private final Reflections reflections;
  private final FacetCutter cutter;
  private final Lens lens;
  private final Corner[] roof = {new Corner(), new Corner(), new Corner(), new Corner()};
  private final GroundPoint foot = new GroundPoint();

  public FacadePass(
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

  public void lay(QuadList quads, Side side) {
    for (int node = 0; node < spine.last; node++) {
      Section.Flank flank = spine.sections[node].flank(side);
      Front front = flank.front;
      if (front == null) {
        continue;
      }
      int length = (flank.lotSegments + PIECES - 1) / PIECES;
      if (flank.intoLot == 0) {
        layEnd(quads, node, side, front, flank.previousFront);
      }
      if (flank.intoLot % length == 0) {
        int to = Math.min(spine.last, node + Math.min(length, flank.lotSegments - flank.intoLot));
        layPiece(quads, node, to, side, front);
        layRoof(node, to, side, front.height());
      }
    }
  }

  private double offset(int node, Side side, double back) {
    return side.sign()
        * (spine.sections[node].flank(side).profile.offset[CrossSection.FOOT] + back);
  }

  private void layPiece(QuadList quads, int from, int to, Side side, Front front) {
    Section.Flank flank = spine.sections[from].flank(side);
    wall.start.spot.placeInPlan(spine, from, offset(from, side, 0));
    wall.end.spot.placeInPlan(spine, to, offset(to, side, 0));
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
        light.sun.shade(Colours.WHITE, spine.sections[from], -side.sign(), 0, 0, 0));
  }

  /** Lays as much of a building's near end as stands above its neighbour. */
  private void layEnd(QuadList quads, int node, Side side, Front front, @Nullable Front neighbour) {
    // The two overlap a little, or the sky would show along the neighbour's roof.
    double covered = neighbour == null ? 0 : Math.max(0, neighbour.height() - 1);
    if (covered < front.height()) {
      wall.start.spot.placeInPlan(spine, node + END_SET_BACK, offset(node, side, 0));
      wall.end.spot.placeInPlan(spine, node + END_SET_BACK, offset(node, side, Frontage.DEPTH));
      wall.start.size(INSET, covered, front.height());
      wall.end.size(Frontage.DEPTH / Front.WIDTH, covered, front.height());
      wall.lowestV = 1 - covered / front.height();
      layWall(
          quads,
          node,
          front,
          Frontage.DEPTH,
          light.sun.shade(Colours.WHITE, spine.sections[node], 0, 0, -1, END_TONE));
    }
  }

  private void layWall(QuadList quads, int node, Front front, double width, int sunlit) {
    if (!wall.shows()) {
      return;
    }
    Face face =
        wall.aspect() * (wall.start.top - wall.start.bottom) < Wall.NARROW * width
            ? front.narrow()
            : front.full();
    GroundPoint spot = wall.start.spot;
    double visibility = spine.opacityAt(node);
    int haze = light.hazeAt(spot.z);
    int lit = Colours.multiply(Colours.mix(Colours.WHITE, sunlit, SHADING), light.ambient);
    layParts(quads, face.picture(), Colours.withAlpha(lit, visibility), haze);
    Sprite lights = face.lights();
    if (lights != null && light.lamps > 0) {
      layParts(quads, lights, Light.shining(visibility * light.lamps, haze), 0);
      if (reflections.strength(spot.z) > 0 && wall.start.bottom == 0) {
        wall.layMirrored(
            quads,
            lights,
            Light.shining(light.lamps * reflections.strength(spot.z), haze),
            REFLECTED_METRES);
      }
    }
  }

  private void layParts(QuadList quads, Sprite sprite, int tint, int haze) {
    wall.layBehind(quads, sprite, tint, haze);
    if (!wall.isHidden(wall.start, wall.start.top) || !wall.isHidden(wall.end, wall.end.top)) {
      wall.layFront(quads, sprite, tint, haze);
    }
  }

  /** A roof shows from the top of a hill. */
  private void layRoof(int from, int to, Side side, double height) {
    if ((spine.y[from] + height > 0 && spine.y[to] <= spine.y[from]) || spine.opacityAt(from) < 1) {
      return;
    }
    int inner = side == Side.LEFT ? 1 : 0;
    raise(roof[inner], to, offset(to, side, 0), height);
    raise(roof[1 - inner], to, offset(to, side, Frontage.DEPTH), height);
    raise(roof[2 + inner], from, offset(from, side, Frontage.DEPTH), height);
    raise(roof[3 - inner], from, offset(from, side, 0), height);
    for (int second = 1; second <= 2; second++) {
      if (FacetCutter.shows(roof[0], roof[second], roof[second + 1])) {
        cutter.lay(roof[0], roof[second], roof[second + 1], light.snowedOn(ROOF, 1), false);
      }
    }
  }

  private void raise(Corner corner, int node, double offset, double height) {
    foot.locate(spine, node, offset);
    double up = foot.y + height;
    corner.set(foot.x, up, foot.z, up - spine.clipHeight(foot.z, foot.node, lens), lens);
  }
}
