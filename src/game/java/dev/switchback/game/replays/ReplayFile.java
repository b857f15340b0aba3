package dev.switchback.game.replays;

import dev.switchback.BadInputException;
import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Outcome;
import dev.switchback.game.play.Recording;
import dev.switchback.game.play.Themes;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.PackedControls;
import dev.switchback.game.view.Paint;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import dev.switchback.sim.session.Race;
import dev.switchback.support.InputFile;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .replay} file that has been read. It becomes a {@link Replay} once its road has been
 * built and its theme found.
 */
public final class ReplayFile {
  static final int VERSION = 1;

  private static final int LARGEST_MB = 16;

  /** The value of {@code theme} for a theme from a folder, which a replay cannot carry. */
  static final String OWN_THEME = "own";

  private static final double MAX_SECONDS = 1e6;

  /** The fingerprint of its road. */
  public final String road;

  /** That road's recipe; empty if the road came from a file. */
  public final String recipe;

  private final Path file;
  private final @Nullable Long seed;
  private final String theme;
  private final Look look;
  private final Contest contest;
  private final Lineup lineup;
  private final Recording recording;

  public static boolean hasReplayExtension(Path file) {
    return InputFile.extension(file).equals("replay");
  }

  /** Whether a file is meant as a replay, by its name or else by its keys. */
  public static boolean isReplay(Path file) {
    return hasReplayExtension(file) || parse(file).has("players");
  }

  private static TomlSection parse(Path file) {
    return TomlSection.parse(file.toString(), InputFile.text(file, LARGEST_MB));
  }

  public static ReplayFile load(Path file) {
    TomlSection top = parse(file);
    if (!top.has("mode") && !top.has("players")) {
      throw new BadInputException(file + " is not a replay");
    }
    Optional<Rules> rules =
        top.number("version", 1, Integer.MAX_VALUE) > VERSION
            ? Optional.empty()
            : Rules.numbered((int) top.number("rules", 1, Integer.MAX_VALUE));
    return new ReplayFile(
        file,
        top,
        rules.orElseThrow(() -> new BadInputException(file + " is from a newer Switchback")));
  }

  private ReplayFile(Path file, TomlSection top, Rules rules) {
    this.file = file;
    top.allow(
        "version",
        "rules",
        "mode",
        "laps",
        "rivals",
        "skill",
        "departure",
        "cup",
        "races",
        "road",
        "recipe",
        "seed",
        "theme",
        "hour",
        "weather",
        "seconds",
        "score",
        "state",
        "players");
    road = top.text("road");
    recipe = top.text("recipe", "");
    seed = top.has("seed") ? Long.valueOf(top.whole("seed")) : null;
    theme = TomlSection.normalisedKey(top.text("theme", ""));
    if (!theme.isEmpty() && !theme.equals(OWN_THEME) && !Theme.ALL.contains(theme)) {
      throw top.error("theme", "is " + Words.quote(theme) + ", which is not a built-in one");
    }
    look =
        new Look(
            null,
            top.has("hour") ? Double.valueOf(top.number("hour", 0, 24)) : null,
            top.has("weather") ? top.choice("weather", Weather.CLEAR) : null);
    contest = ContestFormat.read(top);
    List<TomlSection> players =
        top.sections("players", contest instanceof RaceMode.Laps ? Bindings.PLAYERS : 1);
    if (players.isEmpty()) {
      throw top.error("players", "is missing; the file may have been cut short");
    }
    lineup =
        new Lineup(
            rules,
            players.stream()
                .map(
                    player -> player.allow("car", "paint", "controls").choice("car", CarType.COMET))
                .toList(),
            players.get(0).choice("paint", Paint.FACTORY),
            (int) top.number("rivals", 0, Race.MAX_CARS - 1, 0),
            top.choice("skill", DriverSkill.CLUB));
    recording =
        new Recording(
            controls(players),
            new Outcome(
                top.number("seconds", 0, MAX_SECONDS), top.whole("score"), top.text("state")));
  }

  private static List<int[]> controls(List<TomlSection> players) {
    List<int[]> controls = players.stream().map(PackedControls::read).toList();
    int last = players.size() - 1;
    if (controls.get(last).length != controls.get(0).length) {
      throw players.get(last).error("controls", "is not as long as the first player's");
    }
    return controls;
  }

  /**
   * Whether it needs the theme folder that it was driven with, since a run can hit that scenery.
   */
  public boolean needsOwnTheme() {
    return theme.equals(OWN_THEME) && !(contest instanceof RaceMode.Laps);
  }

  /** The hour and the weather that were asked for, and the theme if that is built in. */
  public Look look(Themes themes) {
    return new Look(
        Theme.ALL.contains(theme) ? themes.named(theme) : null, look.hour(), look.weather());
  }

  /** The replay, on the course that has its {@link #road}. This may be slow. */
  public Replay on(Course course, Look asked) {
    if (!contest.suits(course)) {
      throw new BadInputException(file + ": its mode cannot be played on its road");
    }
    Course seeded = seed == null || seed == course.recipe().seed() ? course : course.reseeded(seed);
    return new Replay(contest, seeded, asked, lineup, recording);
  }

  /** The replay, with a road from a file taken from the player's tracks. This may be slow. */
  public Replay resolve(Catalogue catalogue, Themes themes) {
    if (needsOwnTheme()) {
      throw new BadInputException(
          "That replay needs the theme that it was driven with: switchback replay FILE --watch --theme FOLDER");
    }
    return on(
        recipe.isEmpty()
            ? catalogue.ownTrack(road, "That replay was driven on")
            : EmbeddedRecipe.build(file.toString(), recipe, road),
        look(themes));
  }
}
