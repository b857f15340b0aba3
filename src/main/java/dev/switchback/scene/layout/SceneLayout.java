package dev.switchback.scene.layout;

import static java.util.Objects.requireNonNull;

import dev.switchback.course.biome.Succession;
import dev.switchback.course.layout.BuiltRoad;
import dev.switchback.course.layout.CourseLayout;
import dev.switchback.course.layout.CourseOptions;
import dev.switchback.course.layout.ObstacleList;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.fork.Forks;
import dev.switchback.scene.Ground;
import dev.switchback.scene.Placements;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.land.GroundCover;
import dev.switchback.scene.theme.Decorations;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.Check;
import dev.switchback.support.Maths;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The one implementation of {@link Scene}. It also describes each {@link Section} to the projector.
 */
public final class SceneLayout implements Scene, CourseLayout.Dressed {
  private static final double MAX_QUERY_METRES = 100_000;

  private final List<Theme> themeList;
  private final long seed;
  private final DoubleFunction<@Nullable Paving> hostPaving;
  private final CourseLayout course;
  private final boolean hasLand;
  private final double step;
  private final Succession<ThemeData> themes;
  private final RoadSampler sampler;
  private final GroundBands bands;
  private final GroundCover cover;
  private final Dressing dressing;
  private final CosmeticFurniture furniture;
  private final Frontage frontage;
  private final Landmarks landmarks;
  private final RoadWear wear;
  private final TwoWayMarks twoWayMarks;
  private final GroundProbe probe;

  /** Scratch space for {@link #roadside}. Hold its lock while using it. */
  private final Section scratch = new Section();

  /** The obstacles that are being given sprites. Hold its lock while using it. */
  private final ObstacleList obstacles = new ObstacleList();

  public SceneLayout(Road road, List<Theme> themeList, long seed) {
    this(road, themeList, seed, CourseOptions.USUAL, distance -> null);
  }

  private SceneLayout(
      Road given,
      List<Theme> themeList,
      long seed,
      CourseOptions options,
      DoubleFunction<@Nullable Paving> hostPaving) {
    this.themeList = themeList;
    this.seed = seed;
    this.hostPaving = hostPaving;
    Forks.check(given, requireNonNull(given, "road").nextFork(0));
    themes = Succession.of(themeList, given).map(ThemeData.class::cast);
    course = new CourseLayout(given, themes.map(ThemeData::biome), seed, options);
    hasLand = options.shaped();
    step = given.segmentLength();
    BuiltRoad road = course.built;
    cover = new GroundCover(road, course.places, themes, seed);
    frontage = new Frontage(road, cover, seed);
    wear = new RoadWear(road, themes, this::paving, seed, options.raced());
    sampler = new RoadSampler(course, themes, this::paving);
    bands = new GroundBands(road, themes, course.shore, seed, options.raced());
    dressing = new Dressing(road, themes);
    furniture = new CosmeticFurniture(course, themes);
    landmarks = new Landmarks(course, themes, seed);
    twoWayMarks = new TwoWayMarks(road, course.furniture, furniture);
    probe = new GroundProbe(this, road, course.places);
  }

  /** The same scene on a road whose branches a driver chooses; this one, if it has no such road. */
  public SceneLayout steerable() {
    return course.road instanceof Forking forking && Forks.any(forking)
        ? new SceneLayout(forking.steerable(), themeList, seed, course.options, hostPaving)
        : this;
  }

  private SceneLayout with(CourseOptions changed) {
    return new SceneLayout(course.road, themeList, seed, changed, hostPaving);
  }

  /** The host's paving comes first, then the road's, and then the theme's. */
  private @Nullable Paving paving(double distance) {
    Paving fromHost = hostPaving.apply(distance);
    Paving own = fromHost != null ? fromHost : course.road.paving(distance);
    return own != null ? own : themes.prevailing(distance).road().paving();
  }

  @Override
  public CourseLayout course() {
    return course;
  }

  @Override
  public Scene bare() {
    return with(course.options.allBare());
  }

  @Override
  public Scene withoutRacing() {
    return with(course.options.withoutRacing());
  }

  /** See {@link Scene#bare(double, double)}. */
  public SceneLayout bareAlong(double from, double to) {
    return with(course.options.bareAlong(from, to));
  }

  /** See {@link Scene#withLand}. */
  public SceneLayout includingLand() {
    return with(course.options.withLand());
  }

  /** See {@link Scene#paved}. */
  public SceneLayout withPaving(DoubleFunction<@Nullable Paving> byDistance) {
    return new SceneLayout(
        course.road, themeList, seed, course.options, requireNonNull(byDistance, "byDistance"));
  }

  /** See {@link Scene#ground}. */
  public Ground groundAt(double distance, double offset) {
    checkPlace(distance, offset);
    return probe.ground(distance, offset);
  }

  /** See {@link Scene#height}. */
  public double heightAt(double distance, double offset) {
    checkPlace(distance, offset);
    return course.height(distance, offset);
  }

  /** Whether there is a roof over the road at a distance. */
  public boolean isCovered(double distance) {
    return course.built.structure(distance).covered() && !course.isBareAt(distance);
  }

  public boolean hasLand() {
    return hasLand;
  }

  public boolean isBare() {
    return course.options.bare();
  }

  public long seed() {
    return seed;
  }

  public Succession<ThemeData> themes() {
    return themes;
  }

  @Override
  public Road road() {
    return course.road;
  }

  @Override
  public Theme themeAt(double distance) {
    return themes.prevailing(distance);
  }

  @Override
  public double barrier(double distance, Side side) {
    return sampler.barrier(distance, side);
  }

  @Override
  public void roadside(double from, double to, Placements into) {
    Check.range("the length of roadside asked for", to - from, 0, MAX_QUERY_METRES);
    for (long segment = (long) Math.ceil(from / step); (double) segment * step < to; segment++) {
      int first = into.size();
      synchronized (scratch) {
        describeLand(course.onFirstLap(segment), scratch);
        populate(course.onFirstLap(segment), scratch, into);
      }
      for (int i = first; i < into.size(); i++) {
        into.get(i).distance(into.get(i).distance() + course.lapsBefore(segment));
      }
    }
  }

  @Override
  public List<Sprite> sprites(double from, double to) {
    return SceneSprites.between(this, from, to);
  }

  /** Fills in the section at the start of a segment. */
  public void describe(long segment, Section section) {
    describeGround(segment, section);
    section.placements.clear();
    populate(section.segment, section, section.placements);
    animate(section);
  }

  /** Looks up the animation of each of a section's placements, in both themes of a blend. */
  private void animate(Section section) {
    section.animations.clear();
    if (hasLand && section.placements.size() > 0) {
      Decorations from = themes.from((double) section.segment * step).decorations();
      Decorations to = themes.to((double) section.segment * step).decorations();
      for (int i = 0; i < section.placements.size(); i++) {
        Sprite sprite = section.placements.get(i).sprite();
        section.animations.add(
            (from.animations().containsKey(sprite) ? from : to).animationOf(sprite));
      }
    }
  }

  /** Fills in all of a section but what stands there. */
  void describeGround(long segment, Section section) {
    long index = course.onFirstLap(segment);
    double distance = (double) index * step;
    section.segment = index;
    section.direction = 1;
    sampler.sample(distance, section);
    describeLand(index, section);
    bands.paint(distance, section);
    if (hasLand) {
      cover.paint(distance, Side.LEFT, section.left.profile);
      cover.paint(distance, Side.RIGHT, section.right.profile);
      section.headingSin = Maths.sin(section.heading);
      section.headingCos = Maths.cos(section.heading);
      wear.describe(distance, section);
      if (section.structure == Structure.NONE) {
        section.verge.set(
            cover.verge(section.left.profile, false, section.verge.even),
            cover.verge(section.left.profile, true, section.verge.odd));
      }
      frontage.describe(index, Side.LEFT, !course.isBareAt(distance), section.left);
      frontage.describe(index, Side.RIGHT, !course.isBareAt(distance), section.right);
    }
  }

  /**
   * Fills in a section of the road's mirror image, on which each distance is negated and left is
   * still left. What stands there keeps its true distance.
   */
  public void describeBackwards(long segment, Section section) {
    describe(-segment, section);
    if (!course.isBareAt((double) section.segment * step)) {
      addExit((double) section.segment * step, section);
      frontage.reverse(section.segment, Side.LEFT, section.left);
      frontage.reverse(section.segment, Side.RIGHT, section.right);
    }
    section.direction = -1;
    section.segment = -section.segment;
    section.heading = Math.PI - section.heading;
    section.forkHeading = Math.PI - section.forkHeading;
  }

  /** Fills in the land's shape, which both the projector and {@link #roadside} need. */
  private void describeLand(long segment, Section section) {
    if (hasLand) {
      course.shape(segment, section.left.profile, section.right.profile);
      section.relief = section.left.profile.relief;
      section.openSide = course.openSide((double) segment * step);
    }
  }

  /** Adds what stands in a segment, whose land is already in a section. */
  private void populate(long segment, Section section, Placements into) {
    double start = (double) segment * step;
    if (course.isBareAt(start)) {
      return;
    }
    if (hasLand && !Forks.isNear(course.built, start)) {
      wear.mark(segment, start, into);
    }
    synchronized (obstacles) {
      obstacles.clear();
      course.populate(segment, section.left.profile, section.right.profile, obstacles);
      dressing.dress(obstacles, true, into);
      furniture.furnish(start, section, sampler.barrierLook(start), into);
      twoWayMarks.mark(start, into);
      dressing.dress(obstacles, false, into);
    }
    if (hasLand) {
      landmarks.place(segment, into);
    }
  }

  /** Adds the mouth of a tunnel that ends with a section, which only a view backwards sees. */
  private void addExit(double start, Section section) {
    if (section.structure.covered() && !course.built.structure(start + step).covered()) {
      synchronized (obstacles) {
        obstacles.clear();
        course.furniture.mouth(start, section.relief == 0, obstacles);
        dressing.dress(obstacles, true, section.placements);
      }
    }
  }

  private static void checkPlace(double distance, double offset) {
    Check.range("the distance of the ground", distance, -1e13, 1e13);
    Check.finite("the offset of the ground", offset);
  }
}
