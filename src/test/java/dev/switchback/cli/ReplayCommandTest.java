package dev.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.switchback.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayCommandTest {
  private static final String SAMPLES = "src/test/resources/", SECONDS = "34.12495966428671";

  @TempDir Path folder;

  private static String[] words(String line) {
    return ("replay " + line).replace("@", SAMPLES).split(" ", -1);
  }

  private static void assertReport(String printed, String seconds, boolean matches) {
    JsonElement expected =
        JsonParser.parseString("{\"seconds\": " + seconds + ", \"matches\": " + matches + "}");
    assertThat(JsonParser.parseString(printed)).isEqualTo(expected);
  }

  private static void assertRefused(Processes.Outcome outcome, String clue) {
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).hasLineCount(1).contains(clue);
  }

  /** A copy of the sample ghost with one change. */
  private String edited(String from, String to) throws IOException {
    String text = Files.readString(Path.of(SAMPLES, "v2/lap.ghost"));
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("edited.ghost"), text.replace(from, to)).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"@v1/lap.ghost", "@v2/lap.ghost", "@v1/lap.ghost hull --seed 2 --set length=1500"})
  void aGhostGivesItsTimeToTheLastDigit(String line) {
    assertReport(Commands.output(words(line + " --json")), SECONDS, true);
    assertThat(Commands.output(words(line)))
        .hasLineCount(1)
        .startsWith(SECONDS + " s, which matches");
  }

  @Test
  void aGhostOfARoadFromAFileReplaysOnThatFile() {
    assertReport(
        Commands.output(words("@v1/climb.ghost @v1/roads/climb.gpx --json")),
        "61.63222668223353",
        true);
  }

  @Test
  void theTimeComesFromDrivingAndNotFromTheFile() throws IOException {
    String boast = edited("seconds = " + SECONDS, "seconds = 30.0");
    assertReport(Commands.output("replay", boast, "--json"), SECONDS, false);
    assertThat(Commands.output("replay", boast)).startsWith(SECONDS).contains("claims 30.0 s");
  }

  @Test
  void controlsThatDoNotGetRoundGiveNoTime() throws IOException {
    String onIce = edited("grip = 1.0", "grip = 0.1");
    assertReport(Commands.output("replay", onIce, "--json"), "null", false);
    assertThat(Commands.output("replay", onIce)).startsWith("no finished lap");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--json | F.ghost",
        "@gone.ghost | no such file",
        "@v1/oval.csv | not valid TOML",
        "@v1/records.toml | is not a ghost",
        "@v1/climb.ghost | give that file",
        "@v1/climb.ghost @v1/oval.csv | the same file",
        "@v1/climb.ghost @v1/roads/climb.gpx --set reverse=true | the same --set keys",
        "@v1/lap.ghost hull | leave ROAD out",
        "@v1/lap.ghost --seed 3 | go with ROAD"
      })
  void aWrongCallGetsOneLineAndStatusTwo(String line, String clue) {
    assertRefused(Commands.run(words(line)), clue);
  }

  @ParameterizedTest
  @CsvSource({
    "version = 2, version = 3, newer Switchback",
    "rules = 1, rules = 99, newer Switchback",
    "rules = 1, rules = 0, line 2: rules is 0",
    "seed = 2, seed = 3, its recipe is not of the road",
    "width = 12, width = 1, edited.ghost: recipe"
  })
  void aGhostThatCannotBeReplayedSaysWhy(String from, String to, String clue) throws IOException {
    assertRefused(Commands.run("replay", edited(from, to)), clue);
  }
}
