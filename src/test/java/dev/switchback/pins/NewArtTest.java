package dev.switchback.pins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.EditedSource;
import dev.switchback.Processes;
import dev.switchback.course.layout.ObstacleList;
import dev.switchback.game.play.Surroundings;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.FurnitureSet;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.sim.rules.CarType;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Art, themes and cars may change and grow, and what users have stored stays true. */
class NewArtTest {
  private static final String SOURCES = "src/main/java/dev/switchback/";

  /** A picture that has none of the shapes of those that it replaces. */
  private static final String SLAB =
      "<svg viewBox='0 0 700 100'><rect width='700' height='100'/></svg>";

  /** Runs in the altered game: shows that it is altered, and drives the replays of the table. */
  public static void main(String[] arguments) throws IOException {
    ThemeData added = (ThemeData) Theme.builtIn("moor");
    System.out.println(
        Theme.ALL.size()
            + " themes, "
            + CarType.ALL.size()
            + " cars, "
            + added.props().get("palm").sprite().aspect()
            + " and "
            + FurnitureSet.USUAL.get(Fixture.BEND).aspect()
            + " wide");
    for (String line : PinTable.lines(ReplayPinsTest.TABLE)) {
      String name = line.split(" ", 2)[0];
      System.out.println(name + " => " + ReplayPinsTest.measure(name));
    }
    System.out.println(CupPinsTest.measure("seed_7 rivals") + CupPinsTest.measure("seed_7 1"));
    System.out.println(footprintsOfAUsersTheme());
  }

  @Test
  void withEveryPictureRedrawnAndAThemeAndACarAddedEveryReplayStillMatches(@TempDir Path altered)
      throws Exception {
    Path assets = altered.resolve("dev/switchback/assets");
    redraw(Path.of("assets/kit"), assets.resolve("kit"));
    for (String theme : Theme.ALL) {
      redraw(Path.of("assets/themes", theme), assets.resolve("themes/" + theme));
    }
    redraw(Path.of("assets/themes/coast"), assets.resolve("themes/moor"));
    assertThat(
            new EditedSource(altered)
                .with(SOURCES + "support/LandscapeKind.java", "COAST,", "MOOR, $0")
                .with(SOURCES + "sim/rules/CarType.java", "\\);\n", "), HARE(99, 20, 30, 0.5);")
                .compile())
        .isEmpty();

    List<String> command = new ArrayList<>(Processes.main(Processes.java(), NewArtTest.class));
    int classPath = command.indexOf("-cp") + 1;
    command.set(classPath, altered + File.pathSeparator + command.get(classPath));
    Processes.Outcome outcome = Processes.run(Map.of(), command);

    List<String> expected = new ArrayList<>();
    expected.add(
        (Theme.ALL.size() + 1)
            + " themes, "
            + (CarType.ALL.size() + 1)
            + " cars, 7.0 and 7.0 wide");
    expected.addAll(PinTable.lines(ReplayPinsTest.TABLE));
    expected.add(CupPinsTest.measure("seed_7 rivals") + CupPinsTest.measure("seed_7 1"));
    expected.add(footprintsOfAUsersTheme());
    assertThat(outcome.out().lines()).as(outcome.err()).isEqualTo(expected);
  }

  /** The sample takes its pictures from a built-in theme. */
  private static String footprintsOfAUsersTheme() {
    Theme theme = Theme.load(PinTable.LATER_SAMPLES.resolve("theme"));
    ObstacleList things = new ObstacleList();
    Surroundings.layoutOf(Scene.of(distance -> 0, theme, 1).withLand()).obstacles(0, 1000, things);
    assertThat(things.size()).isPositive();
    Digest digest = new Digest();
    for (int i = 0; i < things.size(); i++) {
      digest.add(things.get(i).offset(), things.get(i).width(), things.get(i).solid());
    }
    return digest.toString();
  }

  /** Copies a folder of art, with every picture and every colour replaced. */
  private static void redraw(Path from, Path to) throws IOException {
    Files.createDirectories(to);
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.toList()) {
        String text =
            file.toString().endsWith(".svg")
                ? SLAB
                : Files.readString(file).replaceAll("\"#\\p{XDigit}{6}\"", "\"#123456\"");
        Files.writeString(to.resolve(file.getFileName()), text);
      }
    }
  }

  @Test
  void noBuiltInThemeSetsAKeyOfItsBiome() throws IOException {
    for (String theme : Theme.ALL) {
      assertThat(Files.readString(Path.of("assets/themes", theme, "theme.toml")))
          .doesNotContainPattern(
              "(?m)^(\\[+(zones|places|weather)|(height|solid|afloat|slope|shape|from) =)");
    }
  }

  @Test
  void aUsersThemeKeepsItsOwnRadiiAndTheShapesOfItsOwnPictures() {
    Theme own =
        Theme.parse(
            """
            version = 2
            base = "coast"
            sprites.palm = { height = 10, solid = 2 }
            sprites.hibiscus = { height = 2 }
            zones = [{ rows = [{ sprites = ["palm", "hibiscus"] }] }]
            places = []
            """,
            Map.of("hibiscus.svg", Sprite.decode("slab", SLAB.getBytes(UTF_8), 64)));
    ObstacleList things = new ObstacleList();
    Surroundings.layoutOf(Scene.of(distance -> 0, own, 1)).obstacles(100, 400, things);
    assertThat(
            IntStream.range(0, things.size())
                .mapToObj(things::get)
                .map(thing -> thing.loose() ? "bush " + thing.width() : "tree " + thing.solid()))
        .containsOnly("bush 14.0", "tree 2.0");
  }
}
