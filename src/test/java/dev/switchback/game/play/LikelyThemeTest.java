package dev.switchback.game.play;

import dev.switchback.game.play.Circuit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.road.RoadBuilder;
import dev.switchback.road.SharedTracks;
import dev.switchback.road.Track;
import dev.switchback.road.built.Place;
import dev.switchback.road.io.Recipe;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LikelyThemeTest {
  @ParameterizedTest
  @CsvSource({
    "an Alpine pass, 46.5, 10.4, 1900, 800, alpine",
    "a Norwegian fell, 61.6, 8.0, 900, 300, alpine",
    "as high in Ethiopia, 9.0, 38.7, 1900, 400, forest",
    "the Black Forest, 48.2, 8.2, 600, 250, forest",
    "Finland, 62.2, 25.7, 100, 20, forest",
    "the Po valley, 45.2, 10.0, 60, 5, farmland",
    "a polder, 52.5, 5.5, 2, 2, farmland",
    "the Riviera, 43.5, 7.0, 4, 60, coast",
    "Arizona, 36.9, -110.2, 1600, 80, desert",
    "Japan at that latitude, 36.9, 140.0, 200, 30, farmland",
    "the outback, -25.3, 131.0, 520, 10, desert",
    "nowhere and steep, NaN, NaN, 0, 950, alpine",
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
