package dev.switchback.game.cups;

import static dev.switchback.support.TomlSection.literal;

import dev.switchback.game.play.Garage;
import dev.switchback.game.save.Progress;
import dev.switchback.game.view.Paint;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Weather;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Assets;
import dev.switchback.support.Colours;
import dev.switchback.support.Hash;
import dev.switchback.support.LandscapeKind;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The six cups of {@code cups.toml}, and the one that each seed makes. */
public final class Cups {
  /** The easiest first. */
  public static final List<Cup> BUILT_IN =
      TomlSection.parse("cups.toml", Assets.text("assets/recipes/cups.toml"))
          .sections("cups", 100)
          .stream()
          .map(Cups::read)
          .toList();

  private static final String SEEDED_KEY_PREFIX = "seed_";
  private static final Pattern SEEDED_KEY = Pattern.compile(SEEDED_KEY_PREFIX + "(\\d{1,18})");
  private static final int SEEDED_COLOUR = 0xff35d0ff;
  private static final int CIRCUIT_SEEDS = 1_000_000;
  private static final int SEEDED_LAPS = 2;

  private static final int FIRST_CIRCUIT_METRES = 2200;
  private static final int EXTRA_METRES_PER_RACE = 400;

  /** The chance that a seeded circuit with no crossing is a flowing one. */
  private static final double FLOWING_CHANCE = 0.3;

  private Cups() {}

  private static Cup read(TomlSection cup) {
    String key = cup.text("key");
    return new Cup(
        key,
        cup.text("name"),
        key,
        Colours.BLACK | (int) cup.whole("colour"),
        cup.choice("level", Cup.Level.ROOKIE),
        Garage.PRIZES.get(key),
        cup.whole("seed"),
        cup.sections("races", Progress.RACES).stream().map(Cups::readRound).toList());
  }

  private static Round readRound(TomlSection race) {
    TomlSection keys = race.section("recipe");
    Recipe recipe =
        Recipe.parse("method = " + literal(keys.text("method"))).with("title", race.text("name"));
    for (String key : keys.keys()) {
      recipe = key.equals("method") ? recipe : recipe.with(key, keys.value(key));
    }
    return new Round(
        recipe,
        race.text("theme"),
        race.number("hour", 0, 24),
        race.choice("weather", Weather.CLEAR),
        (int) race.whole("laps"),
        race.text("note"),
        race.text("name").toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  /** Four landscapes, on circuits that grow longer and harder, one of them a figure of eight. */
  static Cup ofSeed(long seed) {
    Cup.Level level = Cup.Level.ALL.get(Hash.below(seed, 3, Cup.Level.ALL.size()));
    List<LandscapeKind> landscapes = Cup.RULES.landscapes;
    List<Integer> themes = Cup.shuffled(landscapes.size(), Hash.of(seed, 4));
    int figureOfEight = Hash.below(seed, 5, Progress.RACES);
    List<Round> rounds =
        IntStream.range(0, Progress.RACES)
            .mapToObj(
                race ->
                    seededRound(
                        Hash.of(seed, 6, race),
                        race,
                        Words.lower(landscapes.get(themes.get(race))),
                        race == figureOfEight))
            .toList();
    return new Cup(
        SEEDED_KEY_PREFIX + seed, "Cup " + seed, "seed", SEEDED_COLOUR, level, null, seed, rounds);
  }

  /**
   * A race of a seed's cup. It borrows the hour and weather of a built-in race, which are known to
   * suit the landscape.
   */
  private static Round seededRound(long seed, int race, String theme, boolean figureOfEight) {
    List<Round> looks =
        BUILT_IN.stream()
            .flatMap(cup -> cup.rounds().stream())
            .filter(round -> round.theme().equals(theme))
            .toList();
    Round look = looks.get(Hash.below(seed, 0, looks.size()));
    boolean flowing = !figureOfEight && Hash.unit(seed, 1) < FLOWING_CHANCE;
    Recipe recipe =
        (flowing ? Recipe.radial() : Recipe.hull())
            .withSeed(Hash.below(seed, 2, CIRCUIT_SEEDS))
            .with("length", FIRST_CIRCUIT_METRES + EXTRA_METRES_PER_RACE * race)
            .with("difficulty", (3 + 1.5 * race) / 10)
            .with("hills", (4 + Hash.below(seed, 3, 7)) / 10.0)
            .with("crossings", figureOfEight ? 1 : 0);
    String note =
        figureOfEight
            ? "A figure of eight"
            : flowing ? "One bend flows into the next" : "Straights and hard stops";
    return new Round(recipe, theme, look.hour(), look.weather(), SEEDED_LAPS, note, look.picture());
  }

  /** The cup that has a key, if any has. */
  public static Optional<Cup> withKey(String key) {
    return seedIn(key)
        .map(Cups::ofSeed)
        .or(() -> BUILT_IN.stream().filter(cup -> cup.key().equals(key)).findFirst());
  }

  /** The cup that a car is won in. */
  static Cup winning(CarType prize) {
    return BUILT_IN.stream().filter(cup -> cup.prize() == prize).findFirst().orElseThrow();
  }

  /** The cup that a paint is won in. */
  static Cup winning(Paint prize) {
    return BUILT_IN.stream().filter(cup -> cup.paint() == prize).findFirst().orElseThrow();
  }

  private static Optional<Long> seedIn(String key) {
    return Optional.of(SEEDED_KEY.matcher(key))
        .filter(Matcher::matches)
        .map(match -> Long.parseLong(match.group(1)));
  }

  /** The seed of the latest seeded cup that was left unfinished. */
  static Optional<Long> seedUnderWay(Progress progress) {
    return progress.cups().entrySet().stream()
        .filter(cup -> new Standings(cup.getValue().races()).isUnderWay())
        .flatMap(cup -> seedIn(cup.getKey()).stream())
        .reduce((earlier, later) -> later);
  }
}
