package dev.switchback.game.replays;

import static dev.switchback.game.replays.ReplayWriter.line;

import dev.switchback.game.cups.Cup;
import dev.switchback.game.cups.CupMode;
import dev.switchback.game.cups.Cups;
import dev.switchback.game.cups.Standings;
import dev.switchback.game.endless.ArcadeMode;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.Contest;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.play.Lineup;
import dev.switchback.game.race.RaceMode;
import dev.switchback.game.save.ProgressFormat;
import dev.switchback.game.tour.GrandTourMode;
import dev.switchback.sim.session.Race;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.stream.Stream;

/** The keys of a replay file that hold its {@link Contest}. A new mode adds a {@link Kind}. */
final class ContestFormat {
  /** The limit of a departure's distance along the road, in metres. */
  private static final double MAX_DISTANCE = 1e9;

  /** The limit of its offset from the centre line, in metres. */
  private static final double MAX_OFFSET = 40;

  /** The limit of its speed, in metres a second. */
  private static final double MAX_SPEED = 200;

  /** The values of the key {@code mode}, each with the class of the contests that it stands for. */
  enum Kind {
    ARCADE(ArcadeMode.Arcade.class),
    CRUISE(CruiseMode.Cruise.class),
    RACE(RaceMode.Laps.class),
    CUP(CupMode.CupRace.class),
    GRAND_TOUR(GrandTourMode.Tour.class);

    final Class<? extends Contest> type;

    Kind(Class<? extends Contest> type) {
      this.type = type;
    }
  }

  private ContestFormat() {}

  static Contest read(TomlSection top) {
    if (!top.has("mode")) {
      throw top.error("mode", "is missing");
    }
    return switch (top.choice("mode", Kind.RACE)) {
      case ARCADE -> ArcadeMode.CONTEST;
      case CRUISE ->
          new CruiseMode.Cruise(
              top.has("departure") ? departure(top.section("departure")) : Departure.USUAL);
      case GRAND_TOUR -> GrandTourMode.CONTEST;
      case CUP -> cupRace(top);
      case RACE ->
          new RaceMode.Laps((int) top.number("laps", 1, Race.NO_LAP_LIMIT, Race.NO_LAP_LIMIT));
    };
  }

  private static Contest cupRace(TomlSection top) {
    String key = TomlSection.normalisedKey(top.text("cup"));
    Cup cup =
        Cups.withKey(key)
            .orElseThrow(
                () -> top.error("cup", "is " + Words.quote(key) + ", which is no cup's key"));
    Standings before = new Standings(ProgressFormat.readRaces(top));
    if (before.isComplete()) {
      throw top.error("races", "leaves no race of the cup to be driven");
    }
    return new CupMode.CupRace(cup, before);
  }

  private static Departure departure(TomlSection table) {
    table.allow("distance", "offset", "speed", "hour");
    return new Departure(
        table.number("distance", -MAX_DISTANCE, MAX_DISTANCE),
        table.number("offset", -MAX_OFFSET, MAX_OFFSET),
        table.number("speed", 0, MAX_SPEED),
        table.number("hour", 0, 24));
  }

  static String write(Contest contest, Lineup lineup) {
    Kind kind =
        Stream.of(Kind.values())
            .filter(each -> each.type.isInstance(contest))
            .findFirst()
            .orElseThrow();
    return line("mode", kind) + ownKeys(contest, lineup);
  }

  private static String ownKeys(Contest contest, Lineup lineup) {
    if (contest instanceof CruiseMode.Cruise cruise) {
      Departure from = cruise.departure();
      return "departure = { distance = %s, offset = %s, speed = %s, hour = %s }\n"
          .formatted(from.distance(), from.offset(), from.speed(), from.hour());
    }
    if (contest instanceof CupMode.CupRace race) {
      return line("cup", race.cup().key()) + "races = " + race.before().races() + "\n";
    }
    if (contest instanceof RaceMode.Laps race) {
      return (race.laps() == Race.NO_LAP_LIMIT ? "" : line("laps", race.laps()))
          + line("rivals", lineup.rivals())
          + line("skill", lineup.skill());
    }
    return "";
  }
}
