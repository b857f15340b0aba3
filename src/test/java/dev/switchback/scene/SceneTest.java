package dev.switchback.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.Plans;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.theme.PlainSprites;
import dev.switchback.scene.theme.ThemeData;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SceneTest {
  private static List<Placement> standing(Scene scene, double from, double to) {
    Placements placements = new Placements();
    scene.roadside(from, to, placements);
    return IntStream.range(0, placements.size()).mapToObj(placements::get).toList();
  }

  static List<String> themes() {
    return Theme.ALL;
  }

  @ParameterizedTest
  @MethodSource("themes")
  void nothingSolidStandsOnAnyStretchOfRoad(String name) {
    Road endless = Recipe.endless().withSeed(5).with("difficulty", 1).build();
    Track lap =
        (Track) Recipe.hull().withSeed(5).with("difficulty", 1).with("crossings", 1).build();
    for (Road road : List.of(endless, lap)) {
      Track plan = road instanceof Track track ? track : Track.stretch(road, 0, 4500);
      List<double[]> line = Plans.points(plan);
      List<Placement> solid =
          standing(Scene.of(road, Theme.builtIn(name), 5), 0, 4490).stream()
              .filter(thing -> thing.solid() > 0)
              .toList();
      assertThat(solid)
          .hasSizeGreaterThan(300)
          .allMatch(
              thing ->
                  Plans.distanceTo(
                              line,
                              Plans.east(plan, thing.distance(), thing.offset()),
                              Plans.north(plan, thing.distance(), thing.offset()))
                          - thing.solid()
                      > road.width(thing.distance()) / 2);
    }
  }

  @ParameterizedTest
  @MethodSource("themes")
  void eachThemeHasLayersAndManyKindsOfThingInManySizes(String name) {
    ThemeData theme = (ThemeData) Theme.builtIn(name);
    List<Placement> things = standing(Scene.of(at -> 0, theme, 1), 10, 12_000);
    assertThat(theme.layers()).hasSizeGreaterThanOrEqualTo(2);
    assertThat(things.stream().map(Placement::sprite).distinct()).hasSizeGreaterThanOrEqualTo(8);
    assertThat(
            Stream.concat(
                    things.stream(),
                    standing(Scene.of(at -> 0, theme, 1).withLand(), 10, 8000).stream())
                .map(Placement::sprite)
                .distinct())
        .containsAll(theme.props().values().stream().map(ThemeData.PropLook::sprite).toList());
    assertThat(things.stream().map(Placement::height).distinct()).hasSizeGreaterThan(100);
    assertThat(things).anyMatch(Placement::mirrored).anyMatch(thing -> thing.tint() != 0xffffffff);
  }

  @Test
  void theRoadsideIsTheSameHoweverItIsAskedFor() {
    Scene scene =
        Scene.of(
            Recipe.endless().withSeed(2).build(),
            List.of(Theme.builtIn("forest"), Theme.builtIn("city")),
            2);
    List<Placement> later = standing(scene, 3400, 3799);
    List<Placement> pieces =
        Stream.concat(standing(scene, 3000, 3399).stream(), later.stream()).toList();
    assertThat(
            pieces.stream()
                .map(thing -> List.of(thing.sprite(), thing.distance(), thing.offset()))
                .toList())
        .isEqualTo(
            standing(scene, 3000, 3799).stream()
                .map(thing -> List.of(thing.sprite(), thing.distance(), thing.offset()))
                .toList());
    assertThat(
            List.of(
                scene.themeAt(3000).name(), scene.themeAt(3700).name(), scene.themeAt(7300).name()))
        .containsExactly("forest", "city", "forest");
  }

  @Test
  void onALapTheRoadsideCountsOnPastTheLineAndRacingCanBeLeftOut() {
    Scene scene = Scene.of(Recipe.hull().withSeed(7).build(), Theme.builtIn("coast"), 7);
    assertThat(standing(scene, 8950, 9050))
        .isNotEmpty()
        .allMatch(thing -> thing.distance() >= 8950 && thing.distance() < 9053)
        .anyMatch(thing -> thing.offset() == 0);
    assertThat(standing(scene.withoutRacing(), 8950, 9050))
        .noneMatch(
            thing -> Math.abs(thing.offset()) < 6 && !thing.sprite().equals(PlainSprites.POOL));
  }

  @Test
  void aSharpBendIsGuardedOnItsOutside() {
    Scene scene =
        Scene.of(
            new RoadBuilder().straight(500).right(60, 2).straight(500).build(),
            Theme.builtIn("desert"),
            1);
    assertThat(scene.barrier(560, Side.LEFT)).isBetween(6.5, 9.0);
    assertThat(scene.barrier(560, Side.RIGHT)).isInfinite();
    assertThat(scene.barrier(200, Side.LEFT)).isInfinite();
  }

  @Test
  void lightsArePaintedApartFromTheRest() {
    Sprite sprite =
        Sprite.decode(
            "lamp",
            "<svg viewBox='0 0 2 1'><rect width='1' height='1' fill='#f00'/><g id='lights'><rect x='1' width='1' height='1' fill='#0f0' opacity='0.5'/></g></svg>"
                .getBytes(UTF_8),
            64);
    assertThat(sprite.pixels(2, 1)).containsExactly(0xffff0000, 0);
    assertThat(sprite.lights().pixels(2, 1)).containsExactly(0, 0x7f007f00);
  }
}
