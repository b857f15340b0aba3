package dev.switchback.projection.sprites;

import static dev.switchback.support.Maths.clamp;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.wrap;

import dev.switchback.projection.frame.PaintersOrder;
import dev.switchback.projection.frame.QuadList;
import dev.switchback.projection.land.LandMesh;
import dev.switchback.projection.road.GroundPoint;
import dev.switchback.projection.road.Spine;
import dev.switchback.projection.view.Lens;
import dev.switchback.projection.view.Light;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.theme.Strip;
import dev.switchback.support.Colours;
import org.jspecify.annotations.Nullable;

/** Lays one length of a {@link Strip}, upright or level, with its picture repeated along it. */
public final class Ribbon {
  private static final double SHORTEST_REPEAT_METRES = 0.5;

  /** With more repeats than this in one length, only the strip's mean profile is drawn. */
  private static final double MAX_REPEATS = 8.5;

  /** The same goes when each repeat would cover fewer pixels than this. */
  private static final double MIN_PIXELS = 2.5;

  /**
   * Metres by which a roof overlaps its walls. Otherwise the sky would show through their soft
   * edges.
   */
  private static final double EAVES = 0.5;

  /** One end: its place among the nodes, its offsets, and the metres to its top. */
  static final class End {
    double place, offset, farOffset, top;

    /** Sets the end of a wall. */
    void upright(double at, double aside, double height) {
      place = at;
      offset = aside;
      top = height;
    }

    /** Sets the end of a roof. */
    void level(double at, double left, double right) {
      place = at;
      offset = left;
      farOffset = right;
    }
  }

  final End start = new End(), end = new End();

  private final Spine spine;
  private final Lens lens;
  private final Light light;
  private final LandMesh land;
  private final Wall wall;
  private final Sheet sheet;
  private final GroundPoint near = new GroundPoint(), far = new GroundPoint();

  /** How far into a repeat the start lies, from 0 to 1. */
  private double phase;

  /** The repeats from the start to the end. */
  private double repeats;

  private double lift;
  private int colour;
  private boolean covered, glowing, mirrored, onLand;

  /** Whether what is being laid is a strip's lights. */
  private boolean shining;

  public Ribbon(Spine spine, Lens lens, Light light, PaintersOrder order, LandMesh land) {
    this.spine = spine;
    this.lens = lens;
    this.light = light;
    this.land = land;
    wall = new Wall(spine, lens, order);
    sheet = new Sheet(spine, lens, order);
  }

  /** Sets the colour of the lengths that follow, and treats them as the road's own furniture. */
  void paint(int argb, boolean inTunnel) {
    colour = argb;
    covered = inTunnel;
    lift = 0;
    glowing = false;
    mirrored = false;
    onLand = false;
  }

  /** Treats them as a host's instead, which may be lifted, glow, or stand on the land. */
  void fromHost(double metresUp, boolean shining, boolean swapped) {
    lift = metresUp;
    glowing = shining;
    mirrored = swapped;
    onLand = true;
  }

  /** Says how many metres into the pattern the start lies, and the metres of one repeat. */
  void pattern(double along, double length) {
    double repeat = Math.max(SHORTEST_REPEAT_METRES, length);
    phase = wrap(along / repeat, 1);
    repeats = (end.place - start.place) * spine.step / repeat;
  }

  void layWall(QuadList quads, Strip strip) {
    shining = false;
    layRepeats(quads, strip);
    if (strip.lights() != null && light.lamps > 0) {
      shining = true;
      layRepeats(quads, strip.lights());
    }
  }

  private void layRepeats(QuadList quads, Strip strip) {
    Sprite picture = choose(strip, 0);
    if (picture == null) {
      layWall(quads, strip.profile(), 0, 1, 0.5, 0.5);
      return;
    }
    for (int i = 0; i < phase + repeats; i++) {
      layWall(
          quads, picture, share(i), share(i + 1), u(strip, i, share(i)), u(strip, i, share(i + 1)));
    }
  }

  /** Lays it level, at a height in metres above the road, with the picture's top on the left. */
  void layRoof(QuadList quads, Strip strip, double height) {
    shining = false;
    layRepeats(quads, strip, height);
    if (strip.lights() != null && light.lamps > 0) {
      shining = true;
      layRepeats(quads, strip.lights(), height);
    }
  }

  private void layRepeats(QuadList quads, Strip strip, double height) {
    if (strip.aspect() == 0) {
      sheet.edge(true, end.place, end.offset, end.farOffset, 0, false);
      sheet.edge(false, start.place, start.offset, start.farOffset, 1, false);
      laySheet(quads, strip.profile(), height);
      return;
    }
    Sprite picture = choose(strip, height);
    if (picture == null) {
      layRoof(quads, strip.profile(), height, 0, 1, 0.5, 0.5);
      return;
    }
    for (int i = 0; i < phase + repeats; i++) {
      layRoof(
          quads,
          picture,
          height,
          share(i),
          share(i + 1),
          u(strip, i, share(i)),
          u(strip, i, share(i + 1)));
    }
  }

  /** The picture that suits the slant at which the length is seen; null for the profile. */
  private @Nullable Sprite choose(Strip strip, double height) {
    if (strip.aspect() == 0 || repeats > MAX_REPEATS) {
      return null;
    }
    near.locate(spine, start.place, start.offset);
    far.locate(spine, end.place, end.offset);
    if (near.z < 1 || far.z < 1) {
      return strip.full();
    }
    double across = Math.abs(far.x / far.z - near.x / near.z);
    double down = Math.abs((far.y + height) / far.z - (near.y + height) / near.z);
    double angle = height == 0 && lift == 0 ? across : Math.max(across, down);
    if (angle * lens.focal < MIN_PIXELS * repeats) {
      return null;
    }
    return angle * near.z < Wall.NARROW * (end.place - start.place) * spine.step
        ? strip.narrow()
        : strip.full();
  }

  /** How far from the start to the end a repeat begins, from 0 to 1. */
  private double share(int repeat) {
    return clamp((repeat - phase) / repeats, 0, 1);
  }

  private double u(Strip strip, int repeat, double share) {
    double into = phase + share * repeats - repeat;
    return lerp(strip.margin(), 1 - strip.margin(), mirrored ? 1 - into : into);
  }

  private void layWall(
      QuadList quads, Sprite sprite, double from, double to, double fromU, double toU) {
    aim(wall.start, from, fromU);
    aim(wall.end, to, toU);
    if (!wall.shows()) {
      return;
    }
    GroundPoint spot = wall.start.spot;
    int tint = lit(spot.x, spot.z);
    int haze = haze(spot.z);
    wall.layBehind(quads, sprite, tint, haze);
    double highest = Math.max(wall.start.top, wall.end.top);
    if (!wall.isHidden(wall.start, highest) || !wall.isHidden(wall.end, highest)) {
      wall.layFront(quads, sprite, tint, haze);
    }
  }

  private void aim(Wall.End one, double share, double u) {
    double place = at(start.place, end.place, share);
    double offset = at(start.offset, end.offset, share);
    double ground = 0;
    if (onLand && land.stand(one.spot, place, offset)) {
      ground = one.spot.y - spine.groundAt(one.spot.z, one.spot.node);
    } else {
      one.spot.placeInPlan(spine, place, offset);
    }
    one.size(u, ground + lift, ground + lift + at(start.top, end.top, share));
  }

  /** Exact at both ends, so that neighbouring lengths meet. */
  private static double at(double from, double to, double share) {
    return share == 1 ? to : lerp(from, to, share);
  }

  private void layRoof(
      QuadList quads,
      Sprite sprite,
      double height,
      double from,
      double to,
      double fromU,
      double toU) {
    double nearPlace = at(start.place, end.place, from);
    double farPlace = at(start.place, end.place, to);
    double eaves = height > 0 ? EAVES : 0;
    sheet.corner(0, nearPlace, at(start.offset, end.offset, from) - eaves, fromU, 0);
    sheet.corner(1, farPlace, at(start.offset, end.offset, to) - eaves, toU, 0);
    sheet.corner(2, farPlace, at(start.farOffset, end.farOffset, to) + eaves, toU, 1);
    sheet.corner(3, nearPlace, at(start.farOffset, end.farOffset, from) + eaves, fromU, 1);
    laySheet(quads, sprite, height);
  }

  private void laySheet(QuadList quads, Sprite sprite, double height) {
    if (sheet.shows(height)) {
      sheet.lay(quads, sprite, height, lit(0, sheet.depth()), haze(sheet.depth()));
    }
  }

  private int haze(double depth) {
    return shining ? 0 : light.hazeAt(depth);
  }

  private int lit(double right, double depth) {
    if (shining) {
      return Light.shining(Colours.alpha(colour) * light.lamps, light.hazeAt(depth));
    }
    return glowing ? colour : Colours.multiply(colour, light.on(right, depth, covered));
  }
}
