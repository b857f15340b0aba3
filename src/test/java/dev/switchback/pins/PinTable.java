package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.SharedTracks;
import dev.switchback.road.io.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A file of lines {@code case => result}, where each result is what a release gave. A line that
 * fails means that something of a user's has broken, so mend the code and leave the line.
 */
final class PinTable {
  static final Path SAMPLES = Path.of("src/test/resources/v1");

  /** From the tables of release 1.0.0 to those of 1.1.0, which brought rules 2. */
  static final String RULES_TWO = "../../v2/pins/";

  /** The same to those of 1.2.0, which brought rules 3. */
  static final String RULES_THREE = "../../v3/pins/";

  /** The files that release 1.1.0 wrote or read. */
  static final Path LATER_SAMPLES = Path.of("src/test/resources/v2");

  /** The files that release 1.2.0 wrote or read. */
  static final Path SAMPLES_THREE = Path.of("src/test/resources/v3");

  private static final String ARROW = " => ";
  private static final String SHARED = "shared/";

  private PinTable() {}

  /** A file's lines, less its comments and gaps. */
  static List<String> lines(String name) throws IOException {
    return Files.readAllLines(SAMPLES.resolve("pins").resolve(name)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  /** A test for each line, that measuring its case gives its result. */
  static Stream<DynamicTest> tests(String name, UnaryOperator<String> measure) throws IOException {
    return lines(name).stream()
        .map(line -> line.split(ARROW, 2))
        .map(
            pin ->
                DynamicTest.dynamicTest(
                    pin[0], () -> assertThat(measure.apply(pin[0])).as(pin[0]).isEqualTo(pin[1])));
  }

  /** The recipe for a method or a sample file, followed by any number of {@code key=value}. */
  static Recipe recipe(String road) {
    String[] words = road.split(" ", -1);
    Recipe recipe =
        words[0].startsWith(SHARED)
            ? Recipe.load(SharedTracks.file(words[0].substring(SHARED.length())))
            : words[0].contains(".")
                ? Recipe.load(SAMPLES.resolve(words[0]))
                : words[0].equals("tour")
                    ? Recipe.tour()
                    : Recipe.parse("method = \"" + words[0] + "\"");
    for (int i = 1; i < words.length; i++) {
      String[] setting = words[i].split("=", 2);
      recipe = recipe.with(setting[0], setting[1]);
    }
    return recipe;
  }
}
