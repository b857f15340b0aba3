package dev.switchback.game.play;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.BadInputException;
import dev.switchback.game.thread.Daemons;
import dev.switchback.kit.TrackMap;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.built.Origin;
import dev.switchback.road.io.Recipe;
import dev.switchback.road.shape.Measures;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.sim.driver.RacingLine;
import dev.switchback.support.Hash;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A track that can be raced, with all that its card shows. */
public final class Circuit implements Course {
  private static final List<Double> HOURS = List.of(10.0, 12.0, 14.0, 15.5, 17.6, 18.4, 7.0, 22.0);

  /**
   * A rating of 1 is this much turning in a kilometre, and each step more adds the second figure.
   */
  private static final double GENTLEST = Math.toRadians(150), TURNING_A_STEP = Math.toRadians(80);

  private final Recipe recipe;
  private final @Nullable RecipeSource source;
  public final Track track;
  public final String name;
  public final String theme;
  public final double hour;
  public final String fingerprint;
  public final int corners;

  /** From 1 to 5. */
  public final int difficulty;

  public final TrackMap map;

  /** What was done to its file to make a road of it. */
  public final List<String> notes;

  /** Whether it is a journey from a file, which is cruised unless the player asks to race it. */
  public final boolean publicRoad;

  private final AtomicBoolean lineAskedFor = new AtomicBoolean();
  private volatile @Nullable RacingLine line;

  /** Dresses a track as its seed has it or, for one from a file, as suits its place. */
  public static Circuit of(Recipe recipe, Road road) {
    return of(recipe, road, null);
  }

  static Circuit of(Recipe recipe, Road road, @Nullable RecipeSource source) {
    Track track = raceable(road);
    return new Circuit(recipe, track, themeFor(recipe, track), hourFor(recipe, track), source);
  }

  /** The course itself, unless it is endless. */
  public static Circuit from(Course course) {
    return course instanceof Circuit circuit ? circuit : of(course.recipe(), course.road());
  }

  /** The same at another time of day. */
  public Circuit at(double otherHour) {
    return new Circuit(recipe, track, theme, otherHour, source);
  }

  /** The time of day that {@link #of} would choose. */
  public static double hourFor(Recipe recipe, Track track) {
    return HOURS.get(Hash.below(dressSeed(recipe, track), 1, HOURS.size()));
  }

  /** Builds a circuit in a given theme or, if there is none of that name, in its own. */
  public static Circuit dressed(Recipe recipe, String theme, double hour, DoubleConsumer progress) {
    Track track = raceable(recipe.build(note -> {}, progress));
    return new Circuit(
        recipe, track, Theme.BUILT_IN.contains(theme) ? theme : themeFor(recipe, track), hour);
  }

  /** The name of the theme that {@link #of} would choose. */
  public static String themeFor(Recipe recipe, Track track) {
    // A saved recipe always has a seed, which is 0 if none was given.
    Optional<Origin> unseeded = Origin.of(track).filter(origin -> recipe.seed() == 0);
    return recipe
        .theme()
        .or(() -> unseeded.map(origin -> LikelyTheme.of(track, origin.place())))
        .orElse(Themes.nameFor(recipe.seed()));
  }

  static Track raceable(Road road) {
    if (road instanceof Track track) {
      return track;
    }
    throw new BadInputException(
        "an endless road cannot be raced; drive it with `switchback drive`");
  }

  private static long dressSeed(Recipe recipe, Track track) {
    return recipe.method().equals("file") && !recipe.hasSeed()
        ? Fingerprint.of(track).hashCode()
        : recipe.seed();
  }

  Circuit(Recipe recipe, Track track, String theme, double hour) {
    this(recipe, track, theme, hour, null);
  }

  private Circuit(
      Recipe recipe, Track track, String theme, double hour, @Nullable RecipeSource source) {
    this.recipe = recipe;
    this.source = source;
    this.track = track;
    this.theme = theme;
    this.hour = hour;
    fingerprint = Fingerprint.of(track);
    Optional<Origin> origin = Origin.of(track);
    notes = origin.map(Origin::notes).orElse(List.of());
    publicRoad = Origin.isPublic(track);
    String title = origin.map(Origin::name).orElse(recipe.title());
    name = title.isBlank() ? CircuitNames.of(recipe) : Words.oneLine(title);
    Measures measures = Measures.of(track);
    corners = measures.corners();
    difficulty =
        clamp(
            1
                + (int)
                    Math.round(
                        (measures.turning() / track.length() * 1000 - GENTLEST) / TURNING_A_STEP),
            1,
            5);
    map = new TrackMap(track);
  }

  @Override
  public Recipe recipe() {
    return recipe;
  }

  @Override
  public @Nullable RecipeSource source() {
    return source;
  }

  @Override
  public Road road() {
    return track;
  }

  @Override
  public String caption() {
    return isFromFile() ? name : name + ", seed " + recipe.seed();
  }

  @Override
  public Look complete(Look asked, Themes themes) {
    return new Look(
        Objects.requireNonNullElseGet(asked.theme(), () -> themes.named(theme)),
        Objects.requireNonNullElse(asked.hour(), hour),
        Objects.requireNonNullElse(asked.weather(), Weather.CLEAR));
  }

  /** A road from a file stays as it is, with new scenery. */
  @Override
  public Circuit reseeded(long seed) {
    Recipe next = isFromFile() ? recipe.withSeed(seed) : recipe.withSeed(seed).with("title", "");
    return of(next, next.build());
  }

  /** The racing line. The first call solves it, which takes seconds on a very long road. */
  public synchronized RacingLine line() {
    RacingLine solved = line;
    if (solved == null) {
      solved = new RacingLine(track, RacingLine.DRIVING_MARGIN);
      line = solved;
    }
    return solved;
  }

  /** Sets the racing line solving on a thread of its own, if that has not been done. */
  public void solveLineInBackground() {
    if (line == null && !lineAskedFor.getAndSet(true)) {
      Daemons.thread(this::line, "racing line").start();
    }
  }

  public @Nullable RacingLine lineIfSolved() {
    return line;
  }

  /** Whether it is a real road or one written by hand, which no seed can give. */
  public boolean isFromFile() {
    return isFromFile(recipe);
  }

  public static boolean isFromFile(Recipe recipe) {
    return recipe.method().equals("file") || recipe.method().equals("pieces");
  }
}
