package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.switchback.Processes;
import dev.switchback.cli.Commands;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script that was written for any release finds its flags, and gets the same races. */
class CommandPinsTest {
  @TestFactory
  Stream<DynamicTest> everySimulatedRaceEndsAsItDidWhenReleased() throws IOException {
    return PinTable.tests("races.txt", CommandPinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> everyRaceUnderRulesTwoEndsAsItAlwaysHas() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "races.txt", CommandPinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> everyRunUnderRulesThreeEndsAsItAlwaysHas() throws IOException {
    return PinTable.tests(PinTable.RULES_THREE + "races.txt", CommandPinsTest::measure);
  }

  /** Only the fields that were released are read, since a report may gain others. */
  static String measure(String arguments) {
    String line = "simulate " + arguments.replace("@", PinTable.SAMPLES + "/") + " --json";
    JsonObject report =
        JsonParser.parseString(Commands.output(line.split(" ", -1))).getAsJsonObject();
    Digest cars = new Digest();
    for (JsonElement entry : report.getAsJsonArray("cars")) {
      JsonObject car = entry.getAsJsonObject();
      cars.add(car.get("finished").getAsBoolean() ? 1 : 0, car.get("car").getAsString().hashCode());
      car.getAsJsonArray("lap_seconds").forEach(lap -> cars.add(lap.getAsDouble()));
      for (String field : List.of("off_road_share", "wall_hits", "position", "seconds", "metres")) {
        cars.add(car.get(field).getAsDouble());
      }
    }
    return report.get("state_hash").getAsString() + " " + cars + " " + report.get("seconds") + " s";
  }

  @ParameterizedTest
  @CsvSource({
    "drive, seed set theme time weather",
    "render, seed set theme time weather out at size bare frames step",
    "export, seed set out from length count",
    "simulate, seed set laps km cars driver skill network json",
    "train, seed out",
    "bench, size frames json",
    // Since 1.1.0.
    "render, format",
    "info, seed set json",
    "simulate, rules",
    "replay, seed set json theme watch",
    // Since 1.2.0.
    "drive, renderer",
    "render, renderer view",
    "bench, renderer"
  })
  void everyCommandKeepsItsFlags(String command, String flags) {
    String help = Commands.output(command, "--help");
    for (String flag : flags.split(" ", -1)) {
      assertThat(help).containsPattern("(?m)^ +--" + flag + "[= ]");
    }
  }

  /** A line with no file to write is refused for that alone, unless a value in it is unknown. */
  @ParameterizedTest
  @CsvSource({"renderer, auto gl cpu", "view, chase far bumper"})
  void everyFlagKeepsItsValues(String flag, String values) {
    Processes.Outcome incomplete = Commands.run("render");
    for (String value : values.split(" ", -1)) {
      assertThat(Commands.run("render", "--" + flag, value)).isEqualTo(incomplete);
    }
    assertThat(Commands.run("render", "--" + flag, "other")).isNotEqualTo(incomplete);
  }
}
