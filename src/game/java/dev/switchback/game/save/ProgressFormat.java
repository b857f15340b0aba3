package dev.switchback.game.save;

import static dev.switchback.support.TomlSection.literal;

import dev.switchback.game.save.Progress.CupRecord;
import dev.switchback.support.TomlSection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** {@code progress.toml}. Cups, cars and paints that this release does not know are kept. */
public final class ProgressFormat implements SaveFormat<Progress> {
  private static final int MAX_CUPS = 100_000;
  private static final List<String> PLAYERS = List.of("player_1", "player_2");

  @Override
  public int version() {
    return 1;
  }

  @Override
  public Progress read(TomlSection top) {
    top.allow("version", "driving", "paints", "cups");
    Map<String, CupRecord> cups = new LinkedHashMap<>();
    for (TomlSection cup : top.sections("cups", MAX_CUPS)) {
      cup.allow("name", "best", "races");
      int best = cup.has("best") ? place(cup, "best", cup.value("best")) : 0;
      if (cups.put(name(cup, "name"), new CupRecord(best, readRaces(cup))) != null) {
        throw cup.error("name", "is given to two cups");
      }
    }
    Map<String, String> paints = new LinkedHashMap<>();
    if (top.has("paints")) {
      TomlSection table = top.section("paints");
      table.keys().forEach(car -> paints.put(car, name(table, car)));
    }
    Map<Integer, String> cars = new TreeMap<>();
    if (top.has("driving")) {
      TomlSection table = top.section("driving").allow(PLAYERS.toArray(String[]::new));
      table.keys().forEach(player -> cars.put(PLAYERS.indexOf(player), name(table, player)));
    }
    return new Progress(
        Collections.unmodifiableMap(cups),
        Collections.unmodifiableMap(paints),
        Collections.unmodifiableMap(cars));
  }

  private static String name(TomlSection table, String key) {
    return TomlSection.normalisedKey(table.text(key));
  }

  /** A table's {@code races}, each as every entrant's place. A replay of a cup has them too. */
  public static List<List<Integer>> readRaces(TomlSection cup) {
    List<?> races = cup.has("races") ? cup.list("races") : List.of();
    if (races.size() > Progress.RACES) {
      throw cup.error("races", "has " + races.size() + " races; a cup has " + Progress.RACES);
    }
    return races.stream().map(race -> readPlaces(cup, race)).toList();
  }

  private static List<Integer> readPlaces(TomlSection cup, Object race) {
    if (race instanceof List<?> items && items.size() == Progress.ENTRANTS) {
      List<Integer> places = items.stream().map(item -> place(cup, "races", item)).toList();
      if (Set.copyOf(places).size() == places.size()) {
        return places;
      }
    }
    throw cup.error(
        "races",
        "must give each race as the places from 1 to " + Progress.ENTRANTS + ", once each");
  }

  private static int place(TomlSection cup, String key, Object item) {
    double place = cup.bounded(key, item, 1, Progress.ENTRANTS);
    if (place != Math.rint(place)) {
      throw cup.error(key, "has the place " + item + "; it must be a whole number");
    }
    return (int) place;
  }

  @Override
  public String write(Progress progress) {
    StringBuilder toml = new StringBuilder("\n[driving]\n");
    progress
        .wonCars()
        .forEach((player, car) -> toml.append(PLAYERS.get(player) + " = " + literal(car) + "\n"));
    toml.append("\n[paints]\n");
    progress
        .paints()
        .forEach((car, paint) -> toml.append(literal(car) + " = " + literal(paint) + "\n"));
    toml.append("\n# Each race lists the places of the player and then of the rivals.\n");
    progress.cups().forEach((key, cup) -> writeCup(key, cup, toml));
    return toml.toString();
  }

  private static void writeCup(String key, CupRecord cup, StringBuilder toml) {
    toml.append("\n[[cups]]\nname = " + literal(key) + "\n")
        .append(cup.best() == 0 ? "" : "best = " + cup.best() + "\n")
        .append("races = " + cup.races() + "\n");
  }
}
