package dev.switchback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.switchback.game.save.GhostFile;
import dev.switchback.game.save.Saves;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.sim.driver.NeuralNetwork;
import dev.switchback.support.Hash;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every kind of file that is read, damaged in seeded ways: a result or a clear message, never a
 * stack trace or a hang.
 */
@Timeout(120)
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("mutations", 150);
  private static final Path SAMPLES = Path.of("src/test/resources/v1");
  private static final List<String> TOKENS =
      List.of(
          "nan",
          "inf",
          "-1",
          "0",
          "1e308",
          "1e-320",
          "99999999999999999999",
          "90",
          "1.5",
          "\"",
          "[",
          "]",
          "{}",
          "[]",
          "<",
          "&x;",
          "\n",
          ",",
          "\0",
          "true",
          "\"\"",
          "2026-01-01",
          "\ud83d\ude97");

  @TempDir Path folder;

  private static byte[] mutate(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(40));
      String token =
          new String(
              TOKENS.get(random.nextInt(TOKENS.size())).getBytes(UTF_8),
              StandardCharsets.ISO_8859_1);
      text =
          text.substring(0, at)
              + switch (random.nextInt(8)) {
                case 0 -> "";
                case 1 -> text.substring(end);
                case 2 -> text.substring(at, end) + text.substring(at);
                case 3 -> (char) random.nextInt(256) + text.substring(at + 1);
                case 4 -> token + text.substring(at);
                default ->
                    text.substring(at)
                        .replaceFirst("-?\\d[\\d.]*", Matcher.quoteReplacement(token));
              };
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private void fuzz(Path sample, Consumer<Path> reader) throws IOException {
    fuzz(sample, MUTATIONS, reader);
  }

  private void fuzz(Path sample, int mutations, Consumer<Path> reader) throws IOException {
    byte[] original = Files.readAllBytes(sample);
    Path file = folder.resolve(sample.getFileName().toString());
    reader.accept(Files.write(file, original));
    for (int seed = 0; seed < mutations; seed++) {
      Files.write(file, mutate(original, new Random(Hash.of(seed, 0))));
      try {
        reader.accept(file);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage())
            .as("mutation %d", seed)
            .isNotBlank()
            .doesNotContain("Exception");
      } catch (RuntimeException crash) {
        throw new AssertionError("mutation " + seed + " of " + sample, crash);
      }
    }
  }

  private static void project(Road road, Theme theme) {
    new Projector(Scene.of(road, theme, 1)).project(new Camera(), new Conditions(), 64, 36);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "endless.toml",
        "hull.toml",
        "radial.toml",
        "carvatar.toml",
        "../v2/pieces.toml",
        "oval.csv",
        "oval.gpx",
        "oval.geojson"
      })
  void roads(String name) throws IOException {
    Theme theme = Theme.load(SAMPLES.resolve("theme"));
    fuzz(
        SAMPLES.resolve(name),
        file -> {
          Road road = Recipe.load(file).build();
          assertThatCode(() -> project(road, theme)).doesNotThrowAnyException();
        });
  }

  @Test
  void everyFormatOfRoad() throws IOException {
    try (Stream<Path> samples = Files.list(Path.of("src/test/resources/road-files"))) {
      for (Path sample :
          samples.filter(file -> !file.toString().matches(".*\\.(md|tsv)")).toList()) {
        fuzz(sample, MUTATIONS / 25, file -> Recipe.load(file).build());
      }
    }
  }

  @Test
  void themes() throws IOException {
    Files.copy(SAMPLES.resolve("theme/tree.svg"), folder.resolve("tree.svg"));
    fuzz(SAMPLES.resolve("theme/theme.toml"), file -> project(at -> 0, Theme.load(folder)));
    Files.copy(SAMPLES.resolve("../v2/theme/fence.svg"), folder.resolve("fence.svg"));
    fuzz(
        SAMPLES.resolve("../v2/theme/theme.toml"),
        MUTATIONS / 5,
        file -> project(at -> 0, Theme.load(folder)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assets/kit/chevron.svg",
        "src/test/resources/v1/theme/tree.svg",
        "src/test/resources/svg/hut.svg",
        "src/test/resources/v1/sprite.png"
      })
  void pictures(String name) throws IOException {
    fuzz(Path.of(name), file -> Sprite.load(file).pixels(32, 32));
  }

  @Test
  void ghosts() throws IOException {
    Road road = Recipe.parse(GhostFile.load(SAMPLES.resolve("lap.ghost")).recipe()).build();
    fuzz(SAMPLES.resolve("lap.ghost"), file -> GhostFile.load(file).ghost().replay(road));
  }

  @ParameterizedTest
  @ValueSource(strings = {"settings.toml", "records.toml"})
  void saves(String name) throws IOException {
    fuzz(
        SAMPLES.resolve(name),
        file -> new Saves(folder, notice -> assertThat(notice).contains(name)).close());
  }

  @Test
  void networks() throws IOException {
    fuzz(
        Path.of("assets/drivers/neural.toml"),
        file -> NeuralNetwork.parse("neural.toml", InputFile.text(file, 1)));
  }
}
