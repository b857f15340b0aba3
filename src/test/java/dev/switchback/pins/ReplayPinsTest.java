package dev.switchback.pins;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.switchback.cli.Commands;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Replays that the releases wrote. From 1.1.0: a careless cruise from each landscape, Arcade on
 * both roads, a race in snow and two races of cups. From 1.2.0, on the grand road: a careless
 * cruise in each new landscape, Arcade over a fork, and Arcade with a rewind.
 */
class ReplayPinsTest {
  static final String TABLE = PinTable.RULES_TWO + "replays.txt";

  @TestFactory
  Stream<DynamicTest> everyReleasedReplayEndsAsItClaims() throws IOException {
    return PinTable.tests(TABLE, ReplayPinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> soDoesEveryReplayOnTheGrandRoad() throws IOException {
    return PinTable.tests(
        PinTable.RULES_THREE + "replays.txt",
        name -> outcomeOf(PinTable.SAMPLES_THREE.resolve("replays/" + name + ".replay")));
  }

  static String measure(String name) {
    return outcomeOf(PinTable.LATER_SAMPLES.resolve("replays/" + name + ".replay"));
  }

  static String outcomeOf(Path file) {
    JsonObject report =
        JsonParser.parseString(Commands.output("replay", file.toString(), "--json"))
            .getAsJsonObject();
    return report.get("seconds")
        + " s, "
        + (report.has("score") ? report.get("score") + " points, " : "")
        + (report.get("matches").getAsBoolean() ? "matches" : "differs");
  }
}
