package dev.switchback.game.play;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.Stages;
import dev.switchback.course.biome.Stages.Stage;
import dev.switchback.game.thread.Daemons;
import dev.switchback.kit.TrackMap;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.road.built.Lifelike;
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
import java.util.stream.Stream;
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

  /** Its landscapes by the names of their themes; empty if it has only {@link #theme}. */
  private final List<Stage<String>> stages;

  /**
   * A public road is cruised at its likely width. It is raced at the width that its recipe gives,
   * under which records and ghosts are kept. For any other track both are this circuit.
   */
  private final Circuit cruised, raced;

  private final AtomicBoolean lineAskedFor = new AtomicBoolean();
  private volatile @Nullable RacingLine line;

  /** Dresses a track as its seed has it or, for one from a file, as suits its place. */
  public static Circuit of(Recipe recipe, Road road) {
    return of(recipe, road, null);
  }

  public static Circuit of(Recipe recipe, Road road, @Nullable RecipeSource source) {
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
        recipe, track, Theme.ALL.contains(theme) ? theme : themeFor(recipe, track), hour);
  }

  /** The name of the theme that {@link #of} would choose. */
  public static String themeFor(Recipe recipe, Track track) {
    return recipe
        .theme()
        .or(() -> unseeded(recipe, track).map(origin -> LikelyTheme.of(track, origin.place())))
        .orElse(Themes.nameFor(recipe.seed()));
  }

  /** The themes that a track has unless another is asked for. */
  public static List<Theme> themesFor(Recipe recipe, Track track, Themes themes) {
    List<Stage<String>> stages = stagesFor(recipe, track);
    return stages.isEmpty()
        ? List.of(themes.named(themeFor(recipe, track)))
        : dress(stages, track, themes);
  }

  /** Its themes along the road, where {@link #complete} leaves the theme open. */
  List<Theme> landscapes(Themes themes) {
    return dress(stages, track, themes);
  }

  private static List<Theme> dress(List<Stage<String>> stages, Track track, Themes themes) {
    return new Stages<>(
        stages.stream()
            .map(stage -> new Stage<>(themes.named(stage.landscape()), stage.belt()))
            .toList(),
        track);
  }

  private static List<Stage<String>> stagesFor(Recipe recipe, Track track) {
    return unseeded(recipe, track)
        .filter(origin -> origin.publicRoad() && origin.lifelike() && recipe.theme().isEmpty())
        .map(origin -> LikelyTheme.along(track, origin.place()))
        .orElse(List.of());
  }

  /** A saved recipe always has a seed, which is 0 if none was given. */
  private static Optional<Origin> unseeded(Recipe recipe, Track track) {
    return Origin.of(track).filter(origin -> recipe.seed() == 0);
  }

  public static Track raceable(Road road) {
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
    this(recipe, track, theme, hour, source, null);
  }

  private Circuit(
      Recipe recipe,
      Track track,
      String theme,
      double hour,
      @Nullable RecipeSource source,
      @Nullable Circuit wide) {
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
    map = wide == null ? new TrackMap(track) : wide.map;
    stages = wide == null ? stagesFor(recipe, track) : wide.stages;
    raced = wide == null ? this : wide;
    Track lifelike = Lifelike.of(track);
    cruised =
        lifelike.equals(track) ? this : new Circuit(recipe, lifelike, theme, hour, source, this);
  }

  /** The same road as it is cruised. */
  public Circuit cruised() {
    return cruised;
  }

  /** The same road as it is raced. */
  public Circuit raced() {
    return raced;
  }

  /** The road as it is raced or as it is cruised, whichever has a fingerprint that begins so. */
  public Optional<Circuit> withFingerprint(String start) {
    return Stream.of(raced, cruised)
        .filter(circuit -> circuit.fingerprint.startsWith(start))
        .findFirst();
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
        asked.theme() == null && stages.isEmpty() ? themes.named(theme) : asked.theme(),
        Objects.requireNonNullElse(asked.hour(), hour),
        Objects.requireNonNullElse(asked.weather(), Weather.CLEAR));
  }

  /** A road from a file stays as it is, with new scenery. */
  @Override
  public Circuit reseeded(long seed) {
    Recipe next = isFromFile() ? recipe.withSeed(seed) : recipe.withSeed(seed).with("title", "");
    Circuit fresh = of(next, next.build());
    return equals(raced) ? fresh : fresh.cruised;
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
