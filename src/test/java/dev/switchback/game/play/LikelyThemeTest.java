package dev.switchback.game.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.biome.Biome;
import dev.switchback.course.biome.Stages;
import dev.switchback.course.layout.ObstacleList;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.SharedTracks;
import dev.switchback.road.Track;
import dev.switchback.road.built.Place;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.support.Maths;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LikelyThemeTest {
  @ParameterizedTest
  @CsvSource({
    "an Alpine pass, 46.5, 10.4, 1900, 800, highland",
    "a Norwegian fell, 61.6, 8.0, 900, 300, highland",
    "a fjord, 62.1, 7.2, 5, 400, fjord",
    "Mallorca, 39.8, 2.8, 20, 680, limestone",
    "Bali, -8.4, 115.2, 100, 300, tropics",
    "as high in Ethiopia, 9.0, 38.7, 1900, 400, forest",
    "the Black Forest, 48.2, 8.2, 600, 250, forest",
    "Finland, 62.2, 25.7, 100, 20, forest",
    "the Po valley, 45.2, 10.0, 60, 5, farmland",
    "a polder, 52.5, 5.5, 2, 2, farmland",
    "the Riviera, 43.5, 7.0, 4, 60, coast",
    "Arizona, 36.9, -110.2, 1600, 80, desert",
    "Japan at that latitude, 36.9, 140.0, 200, 30, farmland",
    "the outback, -25.3, 131.0, 520, 10, desert",
    "nowhere and steep, NaN, NaN, 0, 950, highland",
    "nowhere and level, NaN, NaN, 0, 0, farmland"
  })
  void followsLatitudeAndHeight(
      String where, double latitude, double longitude, double foot, double rise, String theme) {
    List<double[]> points =
        IntStream.rangeClosed(0, 10)
            .mapToObj(i -> new double[] {900 * i, 100 * (i % 2), foot + rise * i / 10})
            .toList();
    Place place = new Place(latitude, longitude, Double.isNaN(latitude) ? Double.NaN : 0, 0);
    assertThat(LikelyTheme.of(Track.through(points, false, 12), place)).as(where).isEqualTo(theme);
  }

  /** A steady climb of 7%, as each landscape in turn with the first land of its belt. */
  @ParameterizedTest
  @CsvSource({
    "46.5, 7, 200, 2800, farmland forest highland:meadow highland:meadow-bare highland:scree-bare",
    "46.5, 0, 728, 1800, forest highland:meadow",
    "46.5, 2, 200, 2800, farmland forest alpine alpine-bare",
    "-41.5, 8, 200, 2800, farmland forest alpine alpine-bare",
    "-41.5, 2, 200, 2000, farmland forest highland:meadow highland:meadow-bare",
    "5, 1, 200, 3700, tropics forest highland:meadow",
    "62.4, 7, 20, 850, fjord highland:meadow"
  })
  void changesWithHeightLatitudeAndSeason(
      double latitude, int month, double foot, double top, String expected) {
    Track climb =
        Track.through(
            List.of(new double[] {0, 0, foot}, new double[] {0, (top - foot) / 0.07, top}),
            false,
            12);
    assertThat(
            LikelyTheme.along(climb, new Place(latitude, 100, 0, month)).stream()
                .map(
                    stage ->
                        stage.landscape()
                            + stage.belt().lands().stream()
                                .limit(1)
                                .map(":"::concat)
                                .collect(Collectors.joining())
                            + (stage.belt().absent().contains("spruce") ? "-bare" : ""))
                .distinct())
        .containsExactly(expected.split(" ", -1));
  }

  /** A lap up a pass and down again is dressed stage by stage, with no tree above the tree line. */
  @ParameterizedTest
  @ValueSource(ints = {2, 7})
  void theSceneFollowsTheStages(int month) {
    List<double[]> points =
        IntStream.range(0, 60)
            .mapToObj(i -> Maths.TAU * i / 60)
            .map(
                turn ->
                    new double[] {
                      4500 * Math.sin(turn), 4500 * Math.cos(turn), 1700 - 900 * Math.cos(turn)
                    })
            .toList();
    Track lap = Track.through(points, true, 7);
    Themes themes = new Themes();
    Stages<Theme> stages =
        new Stages<>(
            LikelyTheme.along(lap, new Place(46.5, 10, 0, month)).stream()
                .map(stage -> new Stages.Stage<>(themes.named(stage.landscape()), stage.belt()))
                .toList(),
            lap);
    Scene scene = Scene.of(lap, stages, 0).withLand().withoutRacing();
    double top = lap.length() / 2;
    assertThat(scene.themeAt(top).name()).isEqualToIgnoringCase(month == 2 ? "alpine" : "highland");
    assertThat(scene.themeAt(lap.length() + top)).isEqualTo(scene.themeAt(top));
    assertThat(scene.themeAt(lap.length() - 1)).isEqualTo(scene.themeAt(0));
    assertThat(propsFrom(scene, 1000)).anyMatch(name -> name.matches("fir|spruce|stand"));
    assertThat(propsFrom(scene, top - 1000))
        .isNotEmpty()
        .noneMatch(name -> name.matches("fir(?!eweed).*|spruce|larch|stone.pine|stand"));
  }

  private static List<String> propsFrom(Scene scene, double start) {
    ObstacleList things = new ObstacleList();
    Surroundings.layoutOf(scene).obstacles(start, start + 2000, things);
    return IntStream.range(0, things.size())
        .mapToObj(i -> things.get(i).prop())
        .filter(Objects::nonNull)
        .map(Biome.Prop::name)
        .toList();
  }

  @Test
  void rightAnglesMakeATown() {
    RoadBuilder blocks = new RoadBuilder();
    for (int i = 0; i < 4; i++) {
      blocks.straight(200).right(12, Math.PI / 2).straight(300).left(12, Math.PI / 2);
    }
    assertThat(LikelyTheme.of(blocks.build(), new Place(52, 13, 40, 0))).isEqualTo("city");
  }

  @ParameterizedTest
  @CsvSource({
    "f1-circuits/mc-1929.geojson, coast",
    "f1-circuits/az-2016.geojson, city",
    "f1-circuits/de-1927.geojson, forest",
    "simracingapps/nurburgring_nordschleife-ONTRACK.gpx, forest"
  })
  void realCircuitsGetTheirOwnKindOfPlace(String file, String theme) {
    Recipe recipe = Recipe.load(SharedTracks.file(file));
    assertThat(Circuit.of(recipe, recipe.build()).theme).isEqualTo(theme);
  }
}
