package dev.switchback.scene;

import static dev.switchback.road.SampleRoads.STRAIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.projection.Projector;
import dev.switchback.projection.Quads;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.theme.Decorations;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.FurnitureSet;
import dev.switchback.scene.theme.Landmark;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.support.LandscapeKind;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Landmarks, moving parts, cables, galleries and the aurora, as a host's frames have them. */
class DecorationsTest {
  private static final String PLAIN =
      """
      version = 3
      sky = { zenith = "#000080", horizon = "#8080ff" }
      road.colours = "#444444"
      ground.colours = "#00aa00"
      furniture.others = false
      """;
  private static final String MILL =
      """
      zones = [{ rows = [{ sprites = ["mill"], side = "right", every = 80, offset = 10 }] }]
      [sprites.mill]
      file = "body"
      height = 20
      """;

  private final Sprite body = Sprite.painted(64, 64, (width, height) -> new int[width * height]);
  private final Sprite part = Sprite.painted(64, 64, (width, height) -> new int[width * height]);

  private Scene scene(String toml) {
    return Scene.of(STRAIGHT, Theme.parse(toml, Map.of("body", body, "part", part)), 1).withLand();
  }

  private static Quads quads(Scene scene, double hour, double seconds) {
    return new Projector(scene)
        .project(
            new Camera().distance(-30), new Conditions().hour(hour).seconds(seconds), 1280, 720)
        .quads();
  }

  /** The quads that show a sprite, from far to near. */
  private static int[] showing(Quads quads, Sprite sprite) {
    return IntStream.range(0, quads.size())
        .filter(i -> !quads.isFacet(i) && quads.sprite(i).equals(sprite))
        .filter(i -> (quads.tint(i) & 0xffffff) > 0x202020)
        .toArray();
  }

  private static int nearest(Quads quads, Sprite sprite) {
    int[] all = showing(quads, sprite);
    return all[all.length - 1];
  }

  @Test
  void aSailTurnsClockwiseAboutItsPointOnceInItsPeriod() {
    Scene scene =
        scene(PLAIN + MILL + "parts = [{}, { file = 'part', at = [0.25, 0.25], turn = 8 }]");
    double[] angles = new double[3];
    for (int i = 0; i < angles.length; i++) {
      Quads quads = quads(scene, 12, new double[] {1, 3, 8_000_001}[i]);
      int mill = nearest(quads, body);
      int sail = nearest(quads, part);
      double x = (quads.x(sail, 0) + quads.x(sail, 2)) / 2;
      double y = (quads.y(sail, 0) + quads.y(sail, 2)) / 2;
      assertThat(x).isCloseTo(0.75 * quads.x(mill, 0) + 0.25 * quads.x(mill, 2), within(0.1));
      assertThat(y).isCloseTo(0.75 * quads.y(mill, 0) + 0.25 * quads.y(mill, 2), within(0.1));
      angles[i] = Math.atan2(quads.y(sail, 0) - y, quads.x(sail, 0) - x);
    }
    assertThat(Math.sin(angles[1] - angles[0])).isCloseTo(1, within(1e-4));
    assertThat(angles[2]).isCloseTo(angles[0], within(1e-4));
  }

  @Test
  void aSlidingPartStaysInItsWindow() {
    Scene scene =
        scene(
            PLAIN
                + MILL
                + "parts = [{}, { file = 'part', at = [-0.5, 0.5], to = [1.5, 0.5], slide = 4,"
                + " copies = 2, window = [[0, 0], [1, 1]] }]");
    Quads quads = quads(scene, 12, 0.7);
    int mill = nearest(quads, body);
    assertThat(quads.x(mill + 1, 0) * quads.x(mill + 2, 0)).isPositive();
    assertThat(Math.min(quads.x(mill + 1, 0), quads.x(mill + 2, 0)))
        .isCloseTo(quads.x(mill, 0), within(0.01f));
    assertThat(Math.max(quads.x(mill + 1, 1), quads.x(mill + 2, 1)))
        .isCloseTo(quads.x(mill, 1), within(0.01f));
  }

  @Test
  void aCableLeavesItsAnchorAndCarriesCars() {
    Quads quads = quads(scene(PLAIN + MILL + "cable = { at = [[0, 0]], car = 'part' }"), 12, 0);
    int mast = nearest(quads, body);
    double gap =
        IntStream.of(showing(quads, PlainSprites.CORD))
            .mapToDouble(
                i -> Math.hypot(quads.x(i, 0) - quads.x(mast, 0), quads.y(i, 0) - quads.y(mast, 0)))
            .min()
            .orElseThrow();
    assertThat(gap).isLessThan(1);
    assertThat(showing(quads, part)).isNotEmpty();
  }

  @Test
  void theAuroraShowsOnlyAtNight() {
    Scene scene = scene(PLAIN.replace("sky = {", "sky = { aurora = '#00ff80',"));
    Sprite curtain = Objects.requireNonNull(((ThemeData) scene.themeAt(0)).decorations().aurora());
    assertThat(showing(quads(scene, 23, 0), curtain)).isNotEmpty();
    assertThat(showing(quads(scene, 12, 0), curtain)).isEmpty();
  }

  @Test
  void everyBuiltInLandmarkIsRareFindsSitesAndIsOutOfReach() {
    Road road = Recipe.endless().withSeed(11).build();
    int turns = 3;
    for (String name : Theme.ALL) {
      ThemeData theme = (ThemeData) Theme.builtIn(name);
      Scene scene = Scene.of(road, theme, 11).withLand();
      Placements all = new Placements();
      scene.roadside(0, turns * LandscapeKind.LEG_METRES, all);
      for (Landmark landmark : theme.decorations().landmarks()) {
        List<Placement> found =
            IntStream.range(0, all.size())
                .mapToObj(all::get)
                .filter(thing -> thing.sprite().equals(landmark.sprite()))
                .toList();
        assertThat(found).as(name).hasSizeBetween(1, turns * landmark.count());
        for (Placement thing : found) {
          assertThat(Math.abs(thing.offset()) - thing.width() / 2)
              .isGreaterThanOrEqualTo(scene.limit(thing.distance(), Side.of(thing.offset())));
          assertThat(thing.solid()).isZero();
        }
      }
    }
  }

  @Test
  void aThemeOfVersionTwoTakesNoSightsFromItsBase() {
    Decorations older =
        ((ThemeData) Theme.parse("version = 2\nbase = 'farmland'", Map.of())).decorations();
    Decorations newer =
        ((ThemeData) Theme.parse("version = 3\nbase = 'farmland'", Map.of())).decorations();
    assertThat(older.sprites()).isEmpty();
    assertThat(newer.sprites()).isNotEmpty();
  }

  @Test
  void aGalleryHasNoHillAndIsOpenToTheValleyAndAWalledFieldHasARail() {
    Theme theme =
        Theme.parse(
            """
            version = 3
            base = "forest"
            land.field = { walled = true }
            places = [
              { left = "field", right = "field" },
              { left = "crag", right = "lake", gallery = true, within = 1 },
            ]
            """,
            Map.of());
    Road road =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public Structure structure(double distance) {
            return distance >= 1000 && distance < 1120 ? Structure.TUNNEL : Structure.NONE;
          }
        };
    Scene scene = Scene.of(road, theme, 1).withLand();
    assertThat(scene.barrier(200, Side.LEFT)).isFinite();
    assertThat(scene.height(1060, 40)).isNegative();
    Placements all = new Placements();
    scene.roadside(0, 2000, all);
    assertThat(IntStream.range(0, all.size()).mapToObj(all::get))
        .filteredOn(thing -> thing.sprite().equals(FurnitureSet.USUAL.get(Fixture.PILLAR)))
        .hasSize(15)
        .allMatch(pillar -> pillar.offset() > scene.limit(pillar.distance(), Side.RIGHT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "parts = [{ turn = 0 }] | turn must take at least 0.1 seconds",
        "parts = [{ slide = 2 }] | to is missing",
        "parts = [{ at = 3 }] | a point is [x, y]",
        "parts = [{ window = [[1, 1], [0, 0]] }] | [[left, top], [right, bottom]]",
        "cable = { sag = 0.1 } | at is missing"
      })
  void aMistakeIsNamed(String line, String message) {
    assertThatThrownBy(() -> scene(PLAIN + MILL + line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 10")
        .hasMessageContaining(message);
  }
}
