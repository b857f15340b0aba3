package dev.switchback.pins;

import dev.switchback.game.cups.Cup;
import dev.switchback.game.cups.Cups;
import dev.switchback.game.cups.Entrant;
import dev.switchback.game.cups.Round;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.MedalTimes;
import dev.switchback.sim.driver.Temperament;
import dev.switchback.support.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Saved points and medals still stand for the rivals, circuits and times of release 1.1.0. */
class CupPinsTest {
  @TestFactory
  Stream<DynamicTest> everyCupHasTheRivalsCircuitsAndMedalsThatItHad() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "cups.txt", CupPinsTest::measure);
  }

  /** Describes {@code KEY rivals}, or {@code KEY RACE} with races counted from 1. */
  static String measure(String line) {
    String[] words = line.split(" ", 2);
    Cup cup = Cups.withKey(words[0]).orElseThrow();
    if (words[1].equals("rivals")) {
      return rivals(cup);
    }
    Round round = cup.rounds().get(Integer.parseInt(words[1]) - 1);
    Circuit circuit = round.circuit();
    return "%s %s at %s, %s, %s laps"
            .formatted(
                circuit.fingerprint,
                round.theme(),
                round.hour(),
                Words.lower(round.weather()),
                round.laps())
        + (Cups.BUILT_IN.contains(cup) ? ", medals " + medals(circuit) : "");
  }

  private static List<Double> medals(Circuit circuit) {
    return Medal.ALL.stream().map(MedalTimes.of(circuit).orElseThrow()::seconds).toList();
  }

  private static String rivals(Cup cup) {
    Digest digest = new Digest();
    for (Entrant rival : cup.rivals()) {
      Temperament own = rival.temperament();
      digest.add(rival.skill().name());
      digest.add(
          rival.livery(),
          own.cornering(),
          own.pace(),
          own.defence(),
          own.drifts() ? 1 : 0,
          own.errors());
    }
    return cup.rivals().stream().map(rival -> Words.lower(rival.type())).toList()
        + " "
        + digest
        + (cup.prize() == null ? "" : " for the " + Words.lower(cup.prize()));
  }
}
