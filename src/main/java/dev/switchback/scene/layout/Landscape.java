package dev.switchback.scene.layout;

import static java.util.Objects.requireNonNull;

import dev.switchback.course.Barriers;
import dev.switchback.course.Forks;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Ground;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.land.Land;
import dev.switchback.scene.land.PlaceChain;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Scene}, with the further questions that the projector asks. */
public final class Landscape implements Scene {
  private static final double LONGEST_QUERY = 100_000;

  private final Road given;
  private final ShownRoad road;
  private final List<Theme> themeList;
  private final long seed;
  private final SceneOptions options;
  private final boolean bare;
  private final boolean shaped;
  private final double step;
  private final long lapSegments;
  private final ThemeChain themes;
  private final Barriers barriers;
  private final RoadReader reader;
  private final Terrain terrain;
  private final Furniture furniture;
  private final Planting planting;
  private final Land land;
  private final Frontage frontage;
  private final Surface surface;
  private final BendSigns bendSigns;
  private final ForkSigns forkSigns;
  private final TwoWayMarks twoWayMarks;
  private final GroundProbe probe;

  /** Where {@link #roadside} works. Hold its lock. */
  private final Section spare = new Section();

  public Landscape(Road road, List<Theme> themeList, long seed) {
    this(road, themeList, seed, SceneOptions.USUAL);
  }

  private Landscape(Road given, List<Theme> themeList, long seed, SceneOptions options) {
    this.given = given;
    this.themeList = themeList;
    this.seed = seed;
    this.options = options;
    bare = options.bare();
    shaped = options.shaped();
    boolean raced = options.raced();
    Check.range(
        given.closed() ? "a closed road's length" : "the road's length",
        given.length(),
        given.closed() ? 20 : 1,
        given.closed() ? 1e7 : Double.POSITIVE_INFINITY);
    step = Check.range("the road's segment length", given.segmentLength(), 0.5, 8);
    lapSegments = given.closed() ? Math.round(given.length() / step) : 0;
    themes =
        new ThemeChain(given.closed() ? themeList.stream().limit(1).toList() : themeList, given);
    road = new ShownRoad(given, themes, options);
    PlaceChain places = new PlaceChain(road, themes::prevailing, seed);
    land = new Land(road, places, seed, !bare);
    frontage = new Frontage(road, places, seed);
    surface = new Surface(road, seed, raced);
    forkSigns = new ForkSigns(road, themes);
    barriers =
        new Barriers(
            road,
            road::hasRails,
            (at, side) -> road.isTight(at) || (shaped && land.drops(at, side)));
    reader = new RoadReader(road, barriers, options);
    terrain = new Terrain(road, themes, seed, raced);
    furniture = new Furniture(road, themes, barriers, raced);
    bendSigns = new BendSigns(road, furniture);
    twoWayMarks = new TwoWayMarks(road, furniture);
    planting = new Planting(road, themes, places, terrain, barriers, furniture, seed);
    probe = new GroundProbe(this, road, places);
  }

  private Landscape with(SceneOptions changed) {
    return new Landscape(given, themeList, seed, changed);
  }

  @Override
  public Scene bare() {
    return with(options.allBare());
  }

  @Override
  public Scene withoutRacing() {
    return with(options.withoutRacing());
  }

  /** See {@link Scene#bare(double, double)}. */
  public Landscape cleared(double from, double to) {
    return with(options.bareAlong(from, to));
  }

  /** See {@link Scene#withLand}. */
  public Landscape shaped() {
    return with(options.withLand());
  }

  /** See {@link Scene#paved}. */
  public Landscape withPaving(DoubleFunction<@Nullable Paving> byDistance) {
    return with(options.paved(requireNonNull(byDistance, "byDistance")));
  }

  /** See {@link Scene#ground}. */
  public Ground groundAt(double distance, double offset) {
    return probe.ground(distance, offset);
  }

  /** See {@link Scene#height}. */
  public double heightAt(double distance, double offset) {
    return probe.height(distance, offset);
  }

  public boolean isShaped() {
    return shaped;
  }

  public boolean isBare() {
    return bare;
  }

  public long seed() {
    return seed;
  }

  public ThemeChain themes() {
    return themes;
  }

  @Override
  public Road road() {
    return given;
  }

  @Override
  public Theme themeAt(double distance) {
    return themes.prevailing(distance);
  }

  @Override
  public double barrier(double distance, Side side) {
    return reader.barrier(distance, side);
  }

  @Override
  public void roadside(double from, double to, Placements into) {
    Check.range("the length of roadside asked for", to - from, 0, LONGEST_QUERY);
    for (long segment = (long) Math.ceil(from / step); (double) segment * step < to; segment++) {
      int first = into.size();
      synchronized (spare) {
        shape(onFirstLap(segment), spare);
        populate(onFirstLap(segment), spare, into);
      }
      for (int i = first; i < into.size(); i++) {
        into.get(i)
            .distance(into.get(i).distance() + (double) (segment - onFirstLap(segment)) * step);
      }
    }
  }

  @Override
  public List<Sprite> sprites(double from, double to) {
    return SceneSprites.between(this, from, to);
  }

  /** See {@link Scene#limit}. */
  public double drivable(double distance, Side side) {
    boolean flat = !shaped || land.relief(distance) == 0;
    return Math.min(
        flat ? waterline(distance, side) : land.limit(distance, side),
        barriers.limit(distance, side));
  }

  /** From the centre line to the water's edge; infinite where there is no sea. */
  public double waterline(double distance, Side side) {
    return themes.prevailing(distance).ground().hasSea(side)
        ? road.edge(distance, side) + terrain.shore(distance, side)
        : Double.POSITIVE_INFINITY;
  }

  /** Fills in the section at the start of a segment. */
  public void describe(long segment, Section section) {
    survey(segment, section);
    section.standing.clear();
    populate(section.segment, section, section.standing);
  }

  /** Fills in all of a section but what stands there. */
  void survey(long segment, Section section) {
    long index = onFirstLap(segment);
    double distance = (double) index * step;
    section.segment = index;
    section.sense = 1;
    reader.read(distance, section);
    shape(index, section);
    terrain.paint(distance, section);
    if (shaped) {
      section.east = Maths.sin(section.heading);
      section.north = Maths.cos(section.heading);
      surface.describe(distance, section);
      if (section.structure == Structure.NONE) {
        section.verge.set(
            land.verge(distance, false, section.verge.even),
            land.verge(distance, true, section.verge.odd));
      }
      frontage.describe(index, Side.LEFT, !isBareAt(distance), section.left);
      frontage.describe(index, Side.RIGHT, !isBareAt(distance), section.right);
    }
  }

  /**
   * Fills in a section of the road's mirror image, on which each distance is negated and left is
   * still left. What stands there keeps its true distance.
   */
  public void describeBackwards(long segment, Section section) {
    describe(-segment, section);
    if (!isBareAt((double) section.segment * step)) {
      furniture.furnishExit((double) section.segment * step, section, section.standing);
      frontage.reverse(section.segment, Side.LEFT, section.left);
      frontage.reverse(section.segment, Side.RIGHT, section.right);
    }
    section.sense = -1;
    section.segment = -section.segment;
    section.heading = Math.PI - section.heading;
    section.forkHeading = Math.PI - section.forkHeading;
  }

  /** Fills in what both the projector and the roadside depend on. */
  private void shape(long segment, Section section) {
    if (shaped) {
      section.relief = land.relief((double) segment * step);
      land.describe(segment, Side.LEFT, section.left.profile);
      land.describe(segment, Side.RIGHT, section.right.profile);
    }
  }

  private boolean isBareAt(double distance) {
    return bare || road.isCleared(distance);
  }

  private long onFirstLap(long segment) {
    return lapSegments == 0 ? segment : Math.floorMod(segment, lapSegments);
  }

  /** Adds what stands in a segment, whose land is already in a section. */
  private void populate(long segment, Section section, Placements into) {
    double start = (double) segment * step;
    if (!isBareAt(start)) {
      if (shaped && !Forks.isNear(road, start)) {
        surface.mark(segment, start, into);
      }
      forkSigns.furnish(start, into);
      if (shaped) {
        bendSigns.warnEarly(start, into);
      }
      furniture.furnish(start, section, reader.strip(start), into);
      bendSigns.mark(start, into);
      twoWayMarks.mark(start, into);
      planting.plant(start, (double) (segment + 1) * step, section, into);
    }
  }
}
