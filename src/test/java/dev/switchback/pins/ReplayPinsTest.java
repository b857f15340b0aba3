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
 * Replays that release 1.1.0 wrote: a careless cruise from each landscape, Arcade on both roads, a
 * race in snow and two races of cups.
 */
class ReplayPinsTest {
  static final String TABLE = PinTable.RULES_TWO + "replays.txt";

  @TestFactory
  Stream<DynamicTest> everyReleasedReplayEndsAsItClaims() throws IOException {
    return PinTable.tests(TABLE, ReplayPinsTest::measure);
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
