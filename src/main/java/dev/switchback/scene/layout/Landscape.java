package dev.switchback.scene.layout;

import dev.switchback.course.Barriers;
import dev.switchback.course.Forks;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.land.Land;
import dev.switchback.scene.land.PlaceChain;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The one implementation of {@link Scene}, with the further questions that the projector asks. */
public final class Landscape implements Scene {
  private static final double LONGEST_QUERY = 100_000;

  private final Road road;
  private final List<Theme> themeList;
  private final long seed;
  private final boolean bare;
  private final boolean raced;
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
  private final ForkSigns forkSigns;
  private final TwoWayMarks twoWayMarks;

  /** Where {@link #roadside} works. Hold its lock. */
  private final Section spare = new Section();

  public Landscape(Road road, List<Theme> themeList, long seed) {
    this(road, themeList, seed, false, true, false);
  }

  private Landscape(
      Road road, List<Theme> themeList, long seed, boolean bare, boolean raced, boolean shaped) {
    this.road = road;
    this.themeList = themeList;
    this.seed = seed;
    this.bare = bare;
    this.raced = raced;
    this.shaped = shaped;
    Check.range(
        road.closed() ? "a closed road's length" : "the road's length",
        road.length(),
        road.closed() ? 20 : 1,
        road.closed() ? 1e7 : Double.POSITIVE_INFINITY);
    step = Check.range("the road's segment length", road.segmentLength(), 0.5, 8);
    lapSegments = road.closed() ? Math.round(road.length() / step) : 0;
    themes = new ThemeChain(road.closed() ? themeList.stream().limit(1).toList() : themeList, road);
    PlaceChain places = new PlaceChain(road, themes::prevailing, seed);
    land = new Land(road, places, seed, !bare);
    frontage = new Frontage(road, places, seed);
    surface = new Surface(road, seed, raced);
    forkSigns = new ForkSigns(road, themes);
    barriers = shaped ? new Barriers(road, land::drops) : new Barriers(road);
    reader = new RoadReader(road, barriers, bare);
    terrain = new Terrain(road, themes, seed);
    furniture = new Furniture(road, themes, barriers, raced, shaped);
    twoWayMarks = new TwoWayMarks(road, furniture);
    planting = new Planting(road, themes, places, terrain, barriers, furniture, seed);
  }

  @Override
  public Scene bare() {
    return new Landscape(road, themeList, seed, true, raced, shaped);
  }

  @Override
  public Scene withoutRacing() {
    return new Landscape(road, themeList, seed, bare, false, shaped);
  }

  /** See {@link Scene#withLand}. */
  public Landscape shaped() {
    return new Landscape(road, themeList, seed, bare, raced, true);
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
    return road;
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
    List<Sprite> sprites = new ArrayList<>(CommonSprites.CLOUDS);
    sprites.addAll(CommonSprites.COMMON);
    sprites.addAll(road.closed() ? CommonSprites.ON_LAPS : CommonSprites.OFF_LAPS);
    if (shaped) {
      sprites.addAll(CommonSprites.WITH_LAND);
    }
    if (road.closed() || from <= 0) {
      sprites.add(CommonSprites.START);
    }
    if (!road.closed() && Double.isFinite(road.length())) {
      sprites.addAll(List.of(CommonSprites.FINISH, CommonSprites.DECK));
    }
    double fork = road.nextFork(from);
    if (fork <= to) {
      sprites.addAll(
          List.of(
              CommonSprites.FORK_NOSE,
              CommonSprites.FORK_ARROW,
              themes.beyond(fork, Side.LEFT).sign(),
              themes.beyond(fork, Side.RIGHT).sign()));
    }
    boolean flatInParts = road.nextFork(from - Forks.FLAT_AFTER) <= to + Forks.FLAT_BEFORE;
    for (ThemeData theme : themes.between(from, to)) {
      theme.layers().forEach(layer -> sprites.add(layer.sprite()));
      sprites.addAll(theme.sprites(shaped));
      if (shaped && flatInParts) {
        sprites.addAll(theme.sprites(false));
      }
    }
    return sprites.stream()
        .flatMap(sprite -> Stream.concat(Stream.of(sprite), Stream.ofNullable(sprite.lights())))
        .toList();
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
      if (!bare) {
        frontage.describe(index, Side.LEFT, section.left);
        frontage.describe(index, Side.RIGHT, section.right);
      }
    }
    section.standing.clear();
    populate(index, section, section.standing);
  }

  /**
   * Fills in a section of the road's mirror image, on which each distance is negated and left is
   * still left. What stands there keeps its true distance.
   */
  public void describeBackwards(long segment, Section section) {
    describe(-segment, section);
    if (!bare) {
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
    Structure structure = bare ? Structure.NONE : road.structure((double) segment * step);
    // With land a bridge has rails, through which the water shows.
    section.walled =
        shaped
            ? structure.covered() || surface.isCircuit()
            : structure != Structure.NONE || road.closed();
    if (shaped) {
      section.relief = land.relief((double) segment * step);
      land.describe(segment, Side.LEFT, section.left.profile);
      land.describe(segment, Side.RIGHT, section.right.profile);
    }
  }

  private long onFirstLap(long segment) {
    return lapSegments == 0 ? segment : Math.floorMod(segment, lapSegments);
  }

  /** Adds what stands in a segment, whose land is already in a section. */
  private void populate(long segment, Section section, Placements into) {
    if (!bare) {
      double start = (double) segment * step;
      if (shaped && !Forks.isNear(road, start)) {
        surface.mark(segment, start, into);
      }
      forkSigns.furnish(start, into);
      furniture.furnish(start, section, into);
      twoWayMarks.mark(start, into);
      planting.plant(start, (double) (segment + 1) * step, section, into);
    }
  }
}
