package dev.switchback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.switchback.Pictures;
import dev.switchback.Processes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir Path folder;

  private Processes.Outcome run(String line) {
    return Commands.run(
        Stream.of(line.split(" ", -1))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  private String succeed(String line) {
    Processes.Outcome outcome = run(line);
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return outcome.out();
  }

  @Test
  void renderRepeatsExactlyAndNumbersItsFrames() throws IOException {
    String scene =
        "render hull --seed 3 --size 400x225 --theme city --time 21:30 --weather rain --at 700";
    succeed(scene + " --frames 2 --step 5 --out @a.png");
    succeed(scene + " --frames 2 --step 5 --out @b.png");
    assertThat(Pictures.assertScene(folder.resolve("a-0000.png")).getWidth()).isEqualTo(400);
    assertThat(folder.resolve("a-0001.png")).hasSameBinaryContentAs(folder.resolve("b-0001.png"));
    assertThat(Files.mismatch(folder.resolve("a-0000.png"), folder.resolve("a-0001.png")))
        .isNotNegative();
  }

  @Test
  void rawVideoHoldsThePixelsOfThePngsInOrderAndStopsQuietlyWhenItsReaderLeaves() throws Exception {
    String scene = "render --seed 3 --bare --size 67x41 --step 30 --frames ";
    succeed(scene + "2 --out @a.png");
    ByteBuffer expected = ByteBuffer.allocate(2 * 67 * 41 * 3);
    for (String name : List.of("a-0000.png", "a-0001.png")) {
      for (int argb :
          ImageIO.read(folder.resolve(name).toFile()).getRGB(0, 0, 67, 41, null, 0, 67)) {
        expected.put((byte) (argb >> 16)).put((byte) (argb >> 8)).put((byte) argb);
      }
    }
    succeed(scene + "2 --format rgb --out @a.rgb");
    assertThat(folder.resolve("a.rgb")).hasBinaryContent(expected.array());

    String[] piped = (scene + "100000 --format rgb --out -").split(" ", -1);
    Process render =
        new ProcessBuilder(Processes.main(Processes.java(), Main.class, piped))
            .redirectError(folder.resolve("err.txt").toFile())
            .start();
    try {
      assertThat(render.getInputStream().readNBytes(expected.capacity()))
          .isEqualTo(expected.array());
      render.getInputStream().close();
      assertThat(render.waitFor(60, TimeUnit.SECONDS)).isTrue();
      assertThat(render.exitValue()).isZero();
      assertThat(folder.resolve("err.txt")).isEmptyFile();
    } finally {
      render.destroyForcibly();
    }
  }

  @Test
  void infoDescribesAFileInWordsAndAsJson() {
    String file = "info src/test/resources/road-files/far-fixes.gpx";
    assertThat(succeed(file).lines().map(line -> line.replaceAll(" +", " ")))
        .contains("name Made-up ride", "length 3500 m", "shape open", "climb 140 m")
        .anyMatch(line -> line.startsWith("note dropped 2 fixes"));
    JsonObject json =
        JsonParser.parseString(succeed(file + " --json --set reverse=true")).getAsJsonObject();
    assertThat(json.keySet())
        .containsExactly("name", "length", "closed", "climb", "corners", "notes");
    assertThat(json.get("climb").getAsDouble()).isZero();
    assertThat(json.getAsJsonArray("notes")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"endless", "tour", "hull", "radial"})
  void infoDescribesEveryGeneratedRoad(String road) {
    JsonObject json =
        JsonParser.parseString(succeed("info " + road + " --seed 4 --json")).getAsJsonObject();
    assertThat(json.get("name").getAsString()).isEqualTo(road + " 4");
    assertThat(json.get("length").isJsonNull()).isNotEqualTo(json.get("closed").getAsBoolean());
    assertThat(json.get("corners").getAsInt()).isPositive();
  }

  @Test
  void framesTooFarApartForAFilmAreAsSharpAsStills() throws IOException {
    String scene = "render --seed 3 --size 200x112 --bare --at 100";
    succeed(scene + " --out @still.png");
    succeed(scene + " --frames 1 --step 1000 --out @far.png");
    succeed(scene + " --frames 1 --step 4 --out @film.png");
    assertThat(folder.resolve("far-0000.png")).hasSameBinaryContentAs(folder.resolve("still.png"));
    assertThat(folder.resolve("film-0000.png"))
        .binaryContent()
        .isNotEqualTo(Files.readAllBytes(folder.resolve("still.png")));
  }

  @Test
  void exportWritesEachFormAndShowsTheSeedThatItDrew() throws IOException {
    Processes.Outcome drawn = run("export radial --set length=2000 --out @r.toml");
    assertThat(folder.resolve("r.toml"))
        .content()
        .contains("seed = " + drawn.err().strip().replace("switchback: seed ", ""));
    succeed("export @r.toml --out @r.svg");
    succeed("export @r.toml --out @r.obj");
    succeed("export hull --seed 9 --count 2 --out @many.csv");
    succeed("export --seed 1 --from 1e12 --length 1000 --out @e.csv");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "r.toml", "r.svg", "r.obj", "many-9.csv", "many-10.csv", "e.csv");
    assertThat(Files.readAllLines(folder.resolve("e.csv"))).hasSize(502);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hull --laps 2 --cars 3",
        "radial --driver rays --laps 2 --cars 3",
        "hull --km 10 --cars 3 --driver neural",
        "endless --km 3 --cars 3"
      })
  void simulateReportsEachCarAndRepeats(String what) {
    String text = succeed("simulate " + what + " --seed 4 --json");
    JsonObject report = JsonParser.parseString(text).getAsJsonObject();
    assertThat(report.get("state_hash").getAsString()).hasSize(16);
    assertThat(report.getAsJsonArray("cars"))
        .hasSize(3)
        .allSatisfy(
            car -> {
              assertThat(car.getAsJsonObject().get("finished").getAsBoolean()).isTrue();
              assertThat(car.getAsJsonObject().getAsJsonArray("lap_seconds"))
                  .hasSize(what.startsWith("endless") ? 0 : 2);
              assertThat(car.getAsJsonObject().keySet()).contains("off_road_share", "wall_hits");
            });
    assertThat(succeed("simulate " + what + " --seed 4 --json")).isEqualTo(text);
  }

  @Test
  void trainingGivesTheBuiltInNetworkAgain() {
    succeed("train --out @net.toml");
    assertThat(folder.resolve("net.toml"))
        .hasSameTextualContentAs(Path.of("assets/drivers/neural.toml"));
  }

  @ParameterizedTest
  @CsvSource({"gl, 1, 12", "cpu, 0, 0"})
  void benchReportsEveryFigureOfEveryScene(String renderer, int leastCalls, int mostCalls) {
    JsonObject report =
        JsonParser.parseString(
                succeed("bench --size 96x54 --frames 60 --json --renderer " + renderer))
            .getAsJsonObject();
    assertThat(report.get("drawn_by").getAsString()).isEqualTo(renderer);
    assertThat(report.get("fill_ms").getAsDouble()).isPositive();
    for (String scene : List.of("day", "night_rain", "race", "fjord")) {
      JsonObject figures = report.getAsJsonObject("scenes").getAsJsonObject(scene);
      assertThat(figures.keySet()).contains("median_ms", "p99_ms", "cpu_us", "bytes_per_frame");
      assertThat(figures.get("cpu_alone_us").getAsDouble()).isPositive();
      assertThat(figures.get("draw_calls").getAsInt()).isBetween(leastCalls, mostCalls);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fly | fly",
        "render | --out",
        "render --out @a.jpg | .png",
        "render --out - | --format is rgb",
        "render --format rgb --out @a.png | does not write a PNG",
        "render --format gif --out @a.gif | gif",
        "render --size 0x5 --out @a.png | from 1 to 8192",
        "render --at NaN --out @a.png | --at",
        "render --time 25:00 --out @a.png | HH:MM",
        "render --theme moon --out @a.png | coast, desert",
        "render --weather hail --out @a.png | hail",
        "render --renderer vulkan --out @a.png | vulkan",
        "export hul --out @a.csv | no road",
        "export @gone.gpx --out @a.csv | no such file",
        "export hull --seed x --out @a.csv | whole number",
        "export hull --set widht=9 --out @a.csv | nearest is width",
        "export hull --seed 1 --length 9 --out @a.csv | --set length",
        "export --seed 1 --out @no/a.csv | no folder",
        "simulate --seed 1 --laps 2 | --km",
        "simulate --cars 0 | --cars"
      })
  void aWrongCallGetsOneLineAndStatusTwo(String line, String clue) {
    Processes.Outcome outcome = run(line);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(clue);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "drive ", "render ", "export ", "simulate ", "replay ", "train ", "bench "})
  void everyCommandHasHelpAndAVersion(String command) {
    assertThat(succeed(command + "--help")).contains("Usage: switchback " + command.strip());
    assertThat(succeed(command + "--version")).startsWith("switchback ");
  }
}
