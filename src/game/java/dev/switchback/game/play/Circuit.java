package dev.switchback.game.play;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.Stages;
import dev.switchback.course.biome.Stages.Stage;
import dev.switchback.game.thread.Lazy;
import dev.switchback.game.thread.Worker;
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
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A track that can be raced, with all that its card shows. */
public final class Circuit implements Course {
  private static final List<Double> HOURS = List.of(10.0, 12.0, 14.0, 15.5, 17.6, 18.4, 7.0, 22.0);

  /** Radians of turning in a kilometre that rate a difficulty of 1. */
  private static final double GENTLEST_TURNING = Math.toRadians(150);

  /** Radians more in a kilometre for each further step of difficulty. */
  private static final double TURNING_PER_RATING = Math.toRadians(80);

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

  /** A public road at its likely width; for any other track, this circuit. */
  private final Circuit cruised;

  /** The road at its recipe's width, under which records and ghosts are kept. */
  private final Circuit raced;

  private final Lazy<RacingLine> line;

  /** Picks the theme and hour by the seed. A real road's theme is guessed from where it is. */
  public static Circuit of(Recipe recipe, Road road) {
    return of(recipe, road, null);
  }

  public static Circuit of(Recipe recipe, Road road, @Nullable RecipeSource source) {
    Track track = raceable(road);
    return new Circuit(recipe, track, themeFor(recipe, track), hourFor(recipe, track), source);
  }

  /** A course as a circuit. An endless one is refused. */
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
        recipe, track, Theme.ALL.contains(theme) ? theme : themeFor(recipe, track), hour, null);
  }

  /** The name of the theme that {@link #of} would choose. */
  public static String themeFor(Recipe recipe, Track track) {
    return recipe
        .theme()
        .or(
            () ->
                originIfUnseeded(recipe, track)
                    .map(origin -> LikelyTheme.of(track, origin.place())))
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
    return originIfUnseeded(recipe, track)
        .filter(origin -> origin.publicRoad() && origin.lifelike() && recipe.theme().isEmpty())
        .map(origin -> LikelyTheme.along(track, origin.place()))
        .orElse(List.of());
  }

  /** A real road's origin, unless a seed is to pick its theme. A seed of 0 means none was given. */
  private static Optional<Origin> originIfUnseeded(Recipe recipe, Track track) {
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
    line =
        new Lazy<>(
            new Worker("racing line"), () -> new RacingLine(track, RacingLine.DRIVING_MARGIN));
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
                        (measures.turning() / track.length() * 1000 - GENTLEST_TURNING)
                            / TURNING_PER_RATING),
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

  /** The road as it is raced or as it is cruised, whichever has a fingerprint with a prefix. */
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
  public RacingLine line() {
    return line.get();
  }

  public void solveLineInBackground() {
    line.prefetch();
  }

  public @Nullable RacingLine lineIfSolved() {
    return line.peek().orElse(null);
  }

  /** Whether it is a real road or one written by hand, which no seed can give. */
  public boolean isFromFile() {
    return isFromFile(recipe);
  }

  public static boolean isFromFile(Recipe recipe) {
    return recipe.method().equals("file") || recipe.method().equals("pieces");
  }
}
