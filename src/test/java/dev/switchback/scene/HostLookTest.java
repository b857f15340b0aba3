package dev.switchback.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.projection.Band;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;
import dev.switchback.projection.Projector;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.FurnitureSet;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a host can decide about a scene: its furniture, its paving, its land and its bare stretches.
 */
class HostLookTest {
  private static final String PLAIN =
      """
      version = 2
      sky = { zenith = "#2040c0", horizon = "#ffa0c0" }
      road = { colours = "#606070" }
      ground = { colours = "#10a040" }
      """;
  private static final Sprite OWN =
      Sprite.exact(2, 2, (width, height) -> new int[] {-1, -1, -1, -1});
  private static final Theme COAST = Theme.builtIn("coast");
  private static final Road LAP =
      Recipe.hull().withSeed(3).with("length", 2000).with("crossings", 1).build();

  /** A bend at 100 m, a tunnel from 400 m and a bridge from 700 m. */
  private static final Road WORKS =
      new RoadBuilder()
          .straight(100)
          .right(50, 2)
          .straight(200)
          .structure(Structure.TUNNEL)
          .straight(150)
          .structure(Structure.NONE)
          .straight(150)
          .structure(Structure.BRIDGE)
          .straight(150)
          .structure(Structure.NONE)
          .straight(150)
          .build();

  private static Theme furnished(String furniture) {
    return Theme.parse(PLAIN + "[furniture]\n" + furniture, Map.of("own", OWN));
  }

  /** Every sprite that is drawn on a drive along a scene. */
  private static Set<Sprite> drawn(Scene scene, double length) {
    Set<Sprite> sprites = new HashSet<>();
    Projector projector = new Projector(scene);
    for (double at = -40; at < length; at += 40) {
      Frame frame = projector.project(new Camera().distance(at), new Conditions(), 320, 180);
      IntStream.range(0, frame.quads().size()).forEach(i -> sprites.add(frame.quads().sprite(i)));
    }
    return sprites;
  }

  @Test
  void withNoOtherFurnitureNothingOfTheEnginesIsDrawn() {
    Theme theme = furnished("others = false");
    for (Road road : List.of(WORKS, LAP, Recipe.tour().withSeed(1).build())) {
      double length = Math.min(3400, road.length());
      assertThat(drawn(Scene.of(road, theme, 1), length)).isEmpty();
      assertThat(drawn(Scene.of(road, theme, 1).withLand(), length)).isEmpty();
    }
    Scene open = Scene.of(WORKS, theme, 1);
    assertThat(open.barrier(150, Side.LEFT)).isInfinite();
    assertThat(open.limit(150, Side.LEFT)).isEqualTo(21);
    assertThat(Scene.of(LAP, theme, 1).limit(50, Side.LEFT)).isEqualTo(LAP.wall(50, Side.LEFT));
    assertThat(widestKerb(open)).isZero();
    assertThat(widestKerb(Scene.of(WORKS, furnished("rail = false"), 1))).isPositive();
  }

  private static double widestKerb(Scene scene) {
    Frame frame =
        new Projector(scene).project(new Camera().distance(90), new Conditions(), 320, 180);
    return IntStream.range(frame.rows().top(), 180)
        .mapToDouble(y -> frame.rows().reach(y, Side.LEFT, Band.KERB))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "rail, false",
    "tunnel, false",
    "bridge, false",
    "chevron, false",
    "start, false",
    "finish, false",
    "cloud_1, false",
    "wall, true",
    "grandstand, true",
    "deck, true"
  })
  void eachPieceCanBeReplacedAlone(String key, boolean onLap) {
    Road road = onLap ? LAP : WORKS;
    Set<Sprite> drawn =
        drawn(Scene.of(road, furnished("others = false\n" + key + " = 'own'"), 1), road.length());
    drawn.remove(PlainSprites.CHEQUERS);
    assertThat(drawn).containsExactly(OWN);
  }

  @Test
  void aThemeOnABaseChangesOnlyWhatItNames() {
    ThemeData track = (ThemeData) Theme.load(Path.of("src/test/resources/v2/theme"));
    ThemeData forest = (ThemeData) Theme.builtIn("forest");
    assertThat(track.sky()).isEqualTo(forest.sky());
    assertThat(track.road().bands()).isEqualTo(forest.road().bands());
    assertThat(track.biome().places()).hasSameSizeAs(forest.biome().places());
    assertThat(track.road().paving()).isEqualTo(Paving.DIRT);
    assertThat(track.furniture().fixtures()).containsOnlyKeys(Fixture.CLOUD_1);
    assertThat(track.furniture().rail().height()).isEqualTo(1.2);
    assertThat(track.furniture().kerbs()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[furniture]\\nrale = false | line 6: furniture.rale is not a known key; the nearest is rail",
        "[furniture]\\nrail = 'owm' | no picture was given the name \"owm\"; the nearest is own",
        "[furniture]\\nrail = 3 | furniture.rail must be text",
        "[furniture]\\nroof = '#12' | a colour is written",
        "[furniture]\\nwall = {file = 'own', height = 99} | furniture.wall.height is 99",
        "[furniture]\\ntunnel = {file = 'own', height = 4} | furniture.tunnel takes no height",
        "base = 'moon' | base is \"moon\"; it must be one of coast"
      })
  void aMistakeInAThemesTextIsNamed(String more, String message) {
    assertThatThrownBy(() -> Theme.parse(PLAIN + more.translateEscapes(), Map.of("own", OWN)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPublicRoadHasNoKerbsAndRailsOnlyWhereItNeedsThem() {
    Scene scene = Scene.of(LAP, COAST, 1).withoutRacing();
    assertThat(widestKerb(Scene.of(WORKS, COAST, 1).withoutRacing())).isZero();
    assertThat(drawn(scene, LAP.length())).doesNotContain(FurnitureSet.USUAL.get(Fixture.START));
    assertThat(DoubleStream.iterate(0, at -> at < LAP.length(), at -> at + 4))
        .anyMatch(at -> Double.isInfinite(scene.barrier(at, Side.LEFT)))
        .filteredOn(at -> Math.abs(LAP.curvature(at)) > 1 / 25.0)
        .isNotEmpty()
        .allMatch(
            at -> Double.isFinite(scene.barrier(at, Side.LEFT) + scene.barrier(at, Side.RIGHT)));
  }

  @Test
  void aBareStretchHasNothingInItAndLeavesTheRest() {
    Scene whole = Scene.of(WORKS, COAST, 1);
    Scene scene = whole.bare(120, 560);
    assertThat(standing(scene, 120.5, 560)).isEmpty();
    assertThat(standing(whole, 120.5, 560)).isNotEmpty();
    assertThat(standing(scene, 620, 1000)).isNotEmpty().isEqualTo(standing(whole, 620, 1000));
    assertThat(List.of(scene.barrier(150, Side.LEFT), scene.barrier(450, Side.LEFT)))
        .allMatch(at -> at.isInfinite());
    assertThat(
            standing(Scene.of(LAP, COAST, 1).bare(-100, 100), LAP.length() - 98, LAP.length() + 98))
        .isEmpty();
    assertThatThrownBy(() -> whole.bare(5, 4))
        .hasMessageContaining("the end of the bare stretch is 4");
  }

  private static List<String> standing(Scene scene, double from, double to) {
    Placements list = new Placements();
    scene.roadside(from, to, list);
    return IntStream.range(0, list.size())
        .mapToObj(i -> list.get(i).distance() + " " + list.get(i).offset())
        .toList();
  }

  @Test
  void theScenePavesOverTheRoadAndTheRoadOverTheTheme() {
    Road road = new RoadBuilder().straight(100).paving(Paving.COBBLES).straight(200).build();
    Theme dirt = Theme.parse(PLAIN.replace("road = {", "road = { surface = 'dirt',"), Map.of());
    Projector projector =
        new Projector(Scene.of(road, dirt, 1).paved(at -> at > 200 ? Paving.TARMAC : null));
    assertThat(
            DoubleStream.of(50, 150, 250)
                .mapToObj(
                    at ->
                        projector
                            .project(new Camera().distance(at), new Conditions(), 64, 36)
                            .rows()
                            .paving(35)))
        .containsExactly(Paving.DIRT, Paving.COBBLES, Paving.TARMAC);
  }

  @Test
  void aRoadNamesItsLandInAnyThemeAndTheGroundSaysSo() {
    Road road =
        new RoadBuilder()
            .straight(300)
            .land("cliff", "drop")
            .straight(160)
            .land("plain", "beach")
            .straight(300)
            .build();
    for (Theme theme : List.of(COAST, Theme.parse(PLAIN, Map.of()))) {
      Scene scene = Scene.of(road, theme, 1).withLand();
      assertThat(scene.height(380, -40)).isGreaterThan(10);
      assertThat(scene.height(380, 60)).isLessThan(-10);
      assertThat(scene.barrier(380, Side.RIGHT)).isFinite();
      assertThat(scene.height(600, -20)).isCloseTo(0, within(1.0));
      assertThat(across(scene, 600, 1))
          .containsExactly(Ground.ROAD, Ground.VERGE, Ground.SAND, Ground.WATER);
      assertThat(across(scene, 600, -1)).containsExactly(Ground.ROAD, Ground.VERGE, Ground.LAND);
      // Nothing steps, wherever one kind of land meets another.
      for (double at = 0; at < 760; at += 2) {
        assertThat(scene.height(at + 2, 70)).isCloseTo(scene.height(at, 70), within(8.0));
      }
    }
    assertThatThrownBy(
            () ->
                Scene.of(new RoadBuilder().land("clif", null).straight(99).build(), COAST, 1)
                    .withLand()
                    .height(50, 30))
        .hasMessageContainingAll("\"clif\"", "the nearest is cliff");
  }

  private static List<Ground> across(Scene scene, double distance, int sign) {
    return IntStream.range(0, 300)
        .mapToObj(i -> scene.ground(distance, sign * i / 2.0))
        .distinct()
        .toList();
  }

  private record Forked(DoubleUnaryOperator forks) implements Road {
    @Override
    public double heading(double distance) {
      return -Math.max(0, Math.min(FORK_LENGTH, distance - 400)) / 500;
    }

    @Override
    public double nextFork(double distance) {
      return forks.applyAsDouble(distance);
    }
  }

  @Test
  void aHostsForkGrowsBackToAWholeRoadAndMustNotLieBehind() {
    Scene scene = Scene.of(new Forked(at -> at <= 400 ? 400 : Double.POSITIVE_INFINITY), COAST, 1);
    assertThat(
            DoubleStream.of(790, 860, 950)
                .mapToObj(
                    at ->
                        IntStream.range(0, 60)
                            .filter(i -> scene.ground(at, 0.05 + i / 10.0) == Ground.ROAD)
                            .count()))
        .satisfiesExactly(
            tenths -> assertThat(tenths).isLessThan(5),
            tenths -> assertThat(tenths).isBetween(25L, 35L),
            tenths -> assertThat(tenths).isEqualTo(60));
    Projector stuck = new Projector(Scene.of(new Forked(at -> 400), COAST, 1));
    assertThatThrownBy(() -> stuck.project(new Camera().distance(900), new Conditions(), 64, 36))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("next fork from 900 m is at 400 m");
  }

  @Test
  void flatGroundHasItsBeachItsBridgesAndItsDesert() {
    Scene coast = Scene.of(WORKS, COAST, 1);
    assertThat(across(coast, 20, -1))
        .containsExactly(Ground.ROAD, Ground.VERGE, Ground.SAND, Ground.WATER);
    assertThat(across(coast, 20, 1)).containsExactly(Ground.ROAD, Ground.VERGE, Ground.LAND);
    assertThat(across(coast, 770, 1)).containsExactly(Ground.ROAD, Ground.VERGE, Ground.WATER);
    assertThat(Scene.of(WORKS, Theme.builtIn("desert"), 1).ground(20, 15)).isEqualTo(Ground.SAND);
    assertThat(coast.withLand().height(470, 3)).isZero();
    assertThat(coast.withLand().height(770, 20)).isLessThan(-15);
  }

  @Test
  void theGroundsHeightIsWhereTheProjectorStandsThings() {
    Scene scene =
        Scene.of(new RoadBuilder().land("bank", "hillside").straight(2000).build(), COAST, 1)
            .withLand();
    Projector projector = new Projector(scene);
    Location place = new Location();
    int found = 0;
    for (double at = 500; at < 1500; at += 50) {
      Camera camera = new Camera().distance(at).height(30);
      double horizon = projector.project(camera, new Conditions(), 640, 640).sky().horizonY();
      for (double offset : new double[] {-30, -18, 16, 25}) {
        if (projector.toScreen(at + 58, offset, 0, place)) {
          assertThat(30 - (place.y() - horizon) / place.scale())
              .isCloseTo(scene.height(at + 58, offset), within(2.5));
          found++;
        }
      }
    }
    assertThat(found).isGreaterThan(60);
  }

  @Test
  void theHostHoldsTheHeadlightsAndTheHaze() {
    Projector projector = new Projector(Scene.of(at -> 0, COAST, 1));
    Camera camera = new Camera().travel(-1);
    assertThat(camera.travel()).isEqualTo(-1);
    assertThat(projector.project(camera, new Conditions().hour(23), 64, 36).rows().headlights())
        .isOne();
    assertThat(
            projector
                .project(camera, new Conditions().hour(23).headlights(0), 64, 36)
                .rows()
                .headlights())
        .isZero();
    assertThat(
            projector.project(camera, new Conditions().headlights(0.5), 64, 36).rows().headlights())
        .isEqualTo(0.5f);
    assertThat(
            DoubleStream.of(0, 1, 4)
                .map(
                    haze ->
                        projector
                            .project(camera, new Conditions().haze(haze), 64, 360)
                            .rows()
                            .haze(182))
                .boxed())
        .startsWith(0.0)
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
