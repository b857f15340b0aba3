package dev.switchback.course.land;

import static dev.switchback.course.land.PlaceChain.after;
import static dev.switchback.course.land.PlaceChain.before;
import static dev.switchback.course.land.Profile.FOOT;
import static dev.switchback.course.land.Profile.POINTS;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.course.biome.Landform;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.support.Hash;

/** The land beside a road: a pure function of the road, its places and a seed. */
public final class Land {

  /**
   * The level ground reaches this many metres beyond a wall or a rail, which leaves room for signs.
   */
  private static final double BEYOND_BARRIER = 1.5;

  /** At a drop it ends sooner, since every metre of it hides several of the view. */
  private static final double BEYOND_RAIL = 0.5;

  /**
   * The land starts this many metres under the road's edge, so that no crack opens between them.
   */
  private static final double UNDERLAP = 0.3;

  /** Metres of road over which a landform's size varies. */
  private static final double SIZE_WAVELENGTH = 110;

  /** Metres of road from one bulge in a rock face to the next. */
  private static final double BUTTRESS_WAVELENGTH = 15;

  /** Metres of road from one hill to the next. */
  private static final double HILL_WAVELENGTH = 120;

  /** Metres of road from one notch in the edge of a face's shadow to the next. */
  private static final double BROW_WAVELENGTH = 7;

  /** Metres from one hill to the next, going away from the road. */
  private static final double HILL_SPACING = 80;

  /** How far the noise of the bulges shifts from each point to the next, in wavelengths. */
  private static final double BUTTRESS_LEAN = 0.17;

  /** The share of the noise that differs from each point to the next, which makes the facets. */
  private static final double JITTER_SHARE = 0.3;

  /** Points are at least this many metres apart going outward, so nothing overhangs. */
  private static final double MIN_STRIP = 0.2;

  /** The point at the top of a face, which casts the face's shadow. */
  private static final int BROW = 6;

  /** The share by which the height of that shadow's edge varies. */
  private static final double BROW_ROUGHNESS = 0.22;

  /** Once a steep shape has blended in by this share, a car cannot go beyond its foot. */
  private static final double CLIMBABLE = 0.3;

  /** In a blend from dry land to wet, the water appears at this share of the way. */
  private static final double FLOODED = 0.88;

  private final Road road;
  private final PlaceChain places;
  private final long seed;
  private final Noise sizes;
  private final Noise buttresses;
  private final Noise hills;
  private final Noise brows;

  private final Earthworks earthworks;

  /** Makes the land; with {@code structures}, tunnels get their hills and bridges their gorges. */
  public Land(Road road, PlaceChain places, long seed, boolean structures) {
    this.road = road;
    this.places = places;
    this.seed = Hash.of(seed, Hash.LAND, 0);
    sizes = new Noise(road, Hash.of(this.seed, 1), SIZE_WAVELENGTH);
    buttresses = new Noise(road, Hash.of(this.seed, 2), BUTTRESS_WAVELENGTH);
    hills = new Noise(road, Hash.of(this.seed, 3), HILL_WAVELENGTH);
    brows = new Noise(road, Hash.of(this.seed, 4), BROW_WAVELENGTH);

    earthworks = new Earthworks(structures ? road : distance -> 0, places, Hash.of(this.seed, 5));
  }

  /** From 0 where the ground is flat, to 1 where it has places. */
  public double relief(double distance) {
    long span = places.spanAt(distance);
    return relief(span, places.blend(distance, span));
  }

  private double relief(long span, double blend) {
    return lerp(places.isShaped(before(span)) ? 1 : 0, places.isShaped(after(span)) ? 1 : 0, blend);
  }

  /** Whether the land falls away or is walled off at a distance, or is about to be. */
  public boolean needsRail(double distance, Side side) {
    long span = places.spanAt(distance);
    double blend = places.blend(distance, span);
    return (blend < 1 && needsRail(places.landform(before(span), side)))
        || (blend > 0 && needsRail(places.landform(after(span), side)));
  }

  private static boolean needsRail(Landform form) {
    return isRailed(form) || form.walled();
  }

  /** The side on which the land falls away at a distance; the left if it does on neither. */
  public Side lowerSide(double distance) {
    return isRailed(places.landform(places.stationAt(distance), Side.RIGHT))
        ? Side.RIGHT
        : Side.LEFT;
  }

  private static boolean isRailed(Landform form) {
    return Template.of(form.shape()).foot == Template.Foot.RAILED;
  }

  /**
   * From the centre line to where steep ground, water or a building stops a car. It draws back
   * smoothly where the ground opens out.
   */
  public double limit(double distance, Side side) {
    long span = places.spanAt(distance);
    Landform from = places.landform(before(span), side);
    Landform to = places.landform(after(span), side);
    double blend = places.blend(distance, span);
    double solid = lerp(isSolid(from) ? 1 : 0, isSolid(to) ? 1 : 0, blend);
    double hill = earthworks.hill(distance) * relief(span, blend);
    return Earthworks.foot(foot(distance, side, from, to, blend), barrier(distance, side), hill)
        + Barriers.OPEN_GROUND * smoothstep(CLIMBABLE, 0, Math.max(solid, hill));
  }

  private static boolean isSolid(Landform form) {
    return Template.of(form.shape()).foot != Template.Foot.OPEN || form.built();
  }

  /** From the centre line to a barrier, or to where one would stand. */
  private double barrier(double distance, Side side) {
    return Barriers.orShoulder(road, distance, side, road.wall(distance, side));
  }

  /** From the centre line to the end of the level ground, before any earthworks. */
  private double foot(double distance, Side side, Landform from, Landform to, double blend) {
    double wander = sizes.at(distance, 2L * side.sign());
    double margin =
        lerp(
            isRailed(from) ? BEYOND_RAIL : BEYOND_BARRIER,
            isRailed(to) ? BEYOND_RAIL : BEYOND_BARRIER,
            blend);
    return Math.max(
        road.edge(distance, side) + lerp(from.from().at(wander), to.from().at(wander), blend),
        barrier(distance, side) + margin);
  }

  /**
   * Fills in the profiles of both sides at the start of a segment. On a lap, segments are counted
   * from the start line.
   */
  public void describe(long segment, Profile left, Profile right) {
    double distance = (double) segment * road.segmentLength();
    long span = places.spanAt(distance);
    double blend = places.blend(distance, span);
    left.blend = right.blend = blend;
    left.relief = right.relief = relief(span, blend);
    left.fromStation = right.fromStation = before(span);
    left.toStation = right.toStation = blend > 0 ? after(span) : before(span);
    shape(segment, Side.LEFT, left);
    shape(segment, Side.RIGHT, right);
    if (left.relief > 0) {
      earthworks.dig(
          distance, barrier(distance, Side.LEFT), barrier(distance, Side.RIGHT), left, right);
    }
    finish(left);
    finish(right);
  }

  /** Flattens a profile where the relief fades out, and keeps its points in order. */
  private static void finish(Profile profile) {
    float relief = (float) profile.relief;
    for (int point = 0; point < POINTS && relief < 1; point++) {
      profile.height[point] *= relief;
      profile.level[point] *= relief;
    }
    for (int point = 1; point < POINTS; point++) {
      profile.offset[point] =
          (float) Math.max(profile.offset[point], profile.offset[point - 1] + MIN_STRIP);
    }
  }

  private static void fillWithWater(Profile profile) {
    profile.sea = 0;
    for (int strip = 0; strip < POINTS; strip++) {
      double wetness =
          lerp(
              Template.isWet(profile.from, strip) ? 1 : 0,
              Template.isWet(profile.to, strip) ? 1 : 0,
              profile.blend);
      profile.sea |= wetness > FLOODED ? 1 << strip : 0;
    }
    profile.wet = profile.sea;
    profile.flooded = 0;
    profile.buried = 0;
  }

  private void shape(long segment, Side side, Profile profile) {
    double distance = (double) segment * road.segmentLength();
    double blend = profile.blend;
    Landform from = places.landform(profile.fromStation, side);
    Landform to = blend > 0 ? places.landform(profile.toStation, side) : from;
    profile.from = from;
    profile.to = to;
    Template a = Template.of(from.shape());
    Template b = Template.of(to.shape());
    double size = sizes.at(distance, side.sign());
    double aHeight = from.height().at(size) * (1 - blend);
    double bHeight = to.height().at(size) * blend;
    double foot = foot(distance, side, from, to, blend);
    long jitter = Hash.of(seed + side.sign(), segment);
    for (int point = 0; point < POINTS; point++) {
      double metres = lerp(a.metres[point], b.metres[point], blend);
      double out = foot + metres + aHeight * a.out[point] + bHeight * b.out[point];
      double up = aHeight * a.up[point] + bHeight * b.up[point];
      double outNoise = aHeight * a.outNoise[point] + bHeight * b.outNoise[point];
      double upNoise = aHeight * a.upNoise[point] + bHeight * b.upNoise[point];
      double buttress =
          outNoise == 0
              ? 0
              : buttresses.between(distance, side.sign() * (1 + point * BUTTRESS_LEAN));
      double hill =
          upNoise == 0 ? 0 : hills.between(distance, side.sign() * (1 + out / HILL_SPACING));
      if (point == BROW) {
        profile.browOffset = out + outNoise * buttress;
        profile.browHeight = up * (1 - BROW_ROUGHNESS * brows.at(distance, side.sign()));
      }
      // The two edges of the surf get the same jitter, or they would cross.
      int key = Profile.coarseness(point) == 1 ? BROW + 1 : point;
      profile.offset[point] =
          (float) (out + outNoise * lerp(buttress, Hash.unit(jitter, key), JITTER_SHARE));
      profile.height[point] =
          (float) (up + upNoise * (2 * lerp(hill, Hash.unit(jitter, ~point), JITTER_SHARE) - 1));
      profile.stagger[point] = point <= FOOT ? 0 : (float) Hash.unit(jitter, POINTS + key);
      profile.level[point] = (float) lerp(a.level(point), b.level(point), blend);
    }
    profile.offset[0] = (float) Math.max(0, road.edge(distance, side) - UNDERLAP);
    profile.offset[FOOT] = (float) foot;
    profile.tones = jitter;
    profile.farDepth = (a.hasFloor() ? aHeight : 0) + (b.hasFloor() ? bHeight : 0);
    fillWithWater(profile);
  }
}
