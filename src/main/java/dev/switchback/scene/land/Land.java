package dev.switchback.scene.land;

import static dev.switchback.scene.land.CrossSection.FOOT;
import static dev.switchback.scene.land.CrossSection.POINTS;
import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.course.Barriers;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.scene.theme.Landform;
import dev.switchback.scene.theme.ThemeData.Place;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;

/** The land beside a road: a pure function of the road, its places and a seed. */
public final class Land {
  /** The level ground reaches this far beyond a wall or a rail, which leaves room for signs. */
  private static final double BEYOND_BARRIER = 1.5;

  /** At a drop it ends sooner, since every metre of it hides several of the view. */
  private static final double BEYOND_RAIL = 0.5;

  /** The land starts this far under the road's edge, so that no crack opens between them. */
  private static final double UNDERLAP = 0.3;

  /** The wavelengths in metres of a landform's size, of its buttresses, and of its hills. */
  private static final double SIZE_WAVE = 110, BUTTRESS_WAVE = 15, HILL_WAVE = 120, BROW_WAVE = 7;

  /** Hills are this many metres apart going outward, and buttresses lean by this much a point. */
  private static final double HILL_SPACING = 80, BUTTRESS_LEAN = 0.17;

  /** The share of the noise that differs from each point to the next, which makes the facets. */
  private static final double CRUMPLE = 0.3;

  /** Points are at least this many metres apart going outward, so nothing overhangs. */
  private static final double LEAST_STRIP = 0.2;

  /** The point at the top of a face, and the share by which its shadow's edge is ragged. */
  private static final int BROW = 6;

  private static final double RAGGED = 0.22;

  /**
   * How far a car may go beyond the foot on gentle ground, and the share of a steep shape that ends
   * that.
   */
  private static final double OPEN_GROUND = 15, CLIMBABLE = 0.3;

  private final Road road;
  private final PlaceChain places;
  private final long seed;
  private final Noise sizes, buttresses, hills, brows;
  private final GroundCover cover;
  private final Earthworks earthworks;

  /** Makes the land; with {@code structures}, tunnels get their hills and bridges their gorges. */
  public Land(Road road, PlaceChain places, long seed, boolean structures) {
    this.road = road;
    this.places = places;
    this.seed = Hash.of(seed, Hash.LAND, 0);
    sizes = new Noise(road, Hash.of(this.seed, 1), SIZE_WAVE);
    buttresses = new Noise(road, Hash.of(this.seed, 2), BUTTRESS_WAVE);
    hills = new Noise(road, Hash.of(this.seed, 3), HILL_WAVE);
    brows = new Noise(road, Hash.of(this.seed, 4), BROW_WAVE);
    cover = new GroundCover(road, this.seed);
    earthworks = new Earthworks(structures ? road : distance -> 0, places, Hash.of(this.seed, 5));
  }

  /** From 0 where the ground is flat, to 1 where it has places. */
  public double relief(double distance) {
    long before = places.before(distance);
    long after = places.after(before);
    return lerp(
        places.isShaped(before) ? 1 : 0,
        places.isShaped(after) ? 1 : 0,
        places.blend(distance, before, after));
  }

  /** The colour of the verge's first or second band, given what it would be on flat ground. */
  public int verge(double distance, boolean second, int flat) {
    long before = places.before(distance);
    long after = places.after(before);
    return Colours.mix(
        verge(before, second, flat),
        verge(after, second, flat),
        places.blend(distance, before, after));
  }

  private int verge(long station, boolean second, int flat) {
    Place place = places.place(PlaceChain.cellOf(station));
    return place == null ? flat : second ? place.verge().second() : place.verge().first();
  }

  /** Whether the land falls away at a distance, or is about to. */
  public boolean drops(double distance, Side side) {

    long before = places.before(distance);
    long after = places.after(before);
    double blend = places.blend(distance, before, after);
    return (blend < 1 && isRailed(places.landform(before, side)))
        || (blend > 0 && isRailed(places.landform(after, side)));
  }

  private static boolean isRailed(Landform form) {
    return Template.of(form.shape()).foot == Template.Foot.RAILED;
  }

  /**
   * From the centre line to where steep ground, water or a building stops a car. It draws back
   * smoothly where the ground opens out.
   */
  public double limit(double distance, Side side) {
    long before = places.before(distance);
    long after = places.after(before);
    Landform from = places.landform(before, side);
    Landform to = places.landform(after, side);
    double blend = places.blend(distance, before, after);
    double solid = lerp(isSolid(from) ? 1 : 0, isSolid(to) ? 1 : 0, blend);
    double hill = earthworks.hill(distance) * relief(distance);
    return Earthworks.foot(foot(distance, side, from, to, blend), barrier(distance, side), hill)
        + OPEN_GROUND * smoothstep(CLIMBABLE, 0, Math.max(solid, hill));
  }

  private static boolean isSolid(Landform form) {
    return Template.of(form.shape()).foot != Template.Foot.OPEN || !form.fronts().isEmpty();
  }

  /** From the centre line to a barrier, or to where one would stand. */
  private double barrier(double distance, Side side) {
    double wall = road.wall(distance, side);
    return Double.isFinite(wall) ? wall : road.edge(distance, side) + Barriers.SHOULDER;
  }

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
   * Fills in the cross-section at the start of a segment, which on a lap is counted from the line.
   */
  public void describe(long segment, Side side, CrossSection profile) {
    double distance = (double) segment * road.segmentLength();
    long before = places.before(distance);
    long after = places.after(before);
    double blend = places.blend(distance, before, after);
    Landform from = places.landform(before, side);
    Landform to = blend > 0 ? places.landform(after, side) : from;
    shape(segment, side, from, to, blend, profile);
    cover.paint(
        distance,
        side,
        from,
        places.cover(before, from),
        to,
        places.cover(blend > 0 ? after : before, to),
        blend,
        profile);
    float relief = (float) relief(distance);
    if (relief > 0) {
      earthworks.dig(distance, side, barrier(distance, side), profile);
    }
    for (int point = 0; point < POINTS && relief < 1; point++) {
      profile.height[point] *= relief;
      profile.level[point] *= relief;
    }
    for (int point = 1; point < POINTS; point++) {
      profile.offset[point] =
          (float) Math.max(profile.offset[point], profile.offset[point - 1] + LEAST_STRIP);
    }
  }

  private void shape(
      long segment, Side side, Landform from, Landform to, double blend, CrossSection profile) {
    double distance = (double) segment * road.segmentLength();
    Template a = Template.of(from.shape());
    Template b = Template.of(to.shape());
    double size = sizes.at(distance, side.sign());
    double aHeight = from.height().at(size) * (1 - blend);
    double bHeight = to.height().at(size) * blend;
    double foot = foot(distance, side, from, to, blend);
    long crumple = Hash.of(seed + side.sign(), segment);
    for (int point = 0; point < POINTS; point++) {
      double metres = lerp(a.metres[point], b.metres[point], blend);
      double out = foot + metres + aHeight * a.out[point] + bHeight * b.out[point];
      double up = aHeight * a.up[point] + bHeight * b.up[point];
      double sway = aHeight * a.sway[point] + bHeight * b.sway[point];
      double swell = aHeight * a.swell[point] + bHeight * b.swell[point];
      double buttress =
          sway == 0 ? 0 : buttresses.between(distance, side.sign() * (1 + point * BUTTRESS_LEAN));
      double hill =
          swell == 0 ? 0 : hills.between(distance, side.sign() * (1 + out / HILL_SPACING));
      if (point == BROW) {
        profile.browOffset = out + sway * buttress;
        profile.browHeight = up * (1 - RAGGED * brows.at(distance, side.sign()));
      }
      // The two edges of the surf are crumpled alike, or they would cross.
      int key = CrossSection.coarseness(point) == 1 ? BROW + 1 : point;
      profile.offset[point] =
          (float) (out + sway * lerp(buttress, Hash.unit(crumple, key), CRUMPLE));
      profile.height[point] =
          (float) (up + swell * (2 * lerp(hill, Hash.unit(crumple, ~point), CRUMPLE) - 1));
      profile.stagger[point] = point <= FOOT ? 0 : (float) Hash.unit(crumple, POINTS + key);
      profile.level[point] = (float) lerp(a.level(point), b.level(point), blend);
    }
    profile.offset[0] = (float) Math.max(0, road.edge(distance, side) - UNDERLAP);
    profile.offset[FOOT] = (float) foot;
    profile.tones = crumple;
    profile.farDepth = (a.hasFloor() ? aHeight : 0) + (b.hasFloor() ? bHeight : 0);
  }
}
