package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.collection;
import static dev.switchback.road.io.Rides.each;
import static dev.switchback.road.io.Rides.feature;
import static dev.switchback.road.io.Rides.gpx;
import static dev.switchback.road.io.Rides.lap;
import static dev.switchback.road.io.Rides.road;
import static dev.switchback.road.io.Rides.rows;
import static dev.switchback.road.io.Rides.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Paving;
import dev.switchback.road.Plans;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Track;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The widths and lanes that the key {@code lifelike} gives a public road. */
class LifelikeTest extends FileTestBase {
  private static final List<double[]> ROAD = road(2000, 20);

  private static Track lifelike(Recipe recipe) {
    return (Track) recipe.with("lifelike", true).build();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'highway':'secondary','width':'6.2 m'         | 6.2  | 2
      'highway':'primary','lanes':4                 | 15   | 4
      'highway':'primary','lanes':'3','width':'9,5' | 9.5  | 3
      'highway':'tertiary'                          | 6.2  | 2
      'highway':'track','width':'2.5'               | 5    | 1
      'width':'36 ft'                               | 11   | 3
      """)
  void tagsGiveTheWidthAndLanesOfEachWay(String tags, double width, int lanes) {
    Recipe recipe =
        recipe(
            "a.geojson",
            collection(
                List.of(
                    feature(ROAD.subList(0, 31), tags),
                    feature(ROAD.subList(30, 101), "'width':20,'lanes':5,'surface':'gravel'"))));
    Track track = lifelike(recipe);
    assertThat(track.width(500)).isCloseTo(width, within(0.1));
    assertThat(track.lanes(500)).isEqualTo(lanes);
    assertThat(track.width(700)).isCloseTo(20, within(0.1));
    assertThat(track.paving(700)).isEqualTo(Paving.DIRT);
    Track back = lifelike(recipe.with("reverse", true));
    assertThat(List.of(back.lanes(1300), back.lanes(1500))).containsExactly(5, lanes);
  }

  @Test
  void withoutTagsBendsNarrowTheRoadAndHairpinsWidenIt() {
    RoadBuilder pass = new RoadBuilder().straight(2000);
    for (int i = 0; i < 5; i++) {
      pass.right(10, Math.PI).straight(200).left(10, Math.PI).straight(200);
    }
    Track drawn = pass.build();
    Recipe recipe =
        recipe(
            "a.csv",
            "x_m,y_m\n"
                + each(drawn.segments(), i -> text("%.2f,%.2f%n", drawn.x(2 * i), drawn.y(2 * i))));
    Track plain = (Track) recipe.build();
    Track track = lifelike(recipe);
    double hairpin = 2000 + 4 * (200 + 10 * Math.PI) + 15;
    assertThat(track.width(300)).isCloseTo(8, within(0.1));
    assertThat(track.width(hairpin + 115)).isCloseTo(6, within(0.2));
    assertThat(track.width(hairpin)).isGreaterThan(7);
    assertThat(track.lanes(hairpin)).isEqualTo(2);
    assertThat(Plans.edgesNeverFold(track)).isTrue();
    assertThat(plain.width(300)).isEqualTo(12);
    assertThat(List.of(track.x(hairpin), track.y(hairpin)))
        .containsExactly(plain.x(hairpin), plain.y(hairpin));
  }

  @Test
  void aCircuitAndARoadWithItsOwnWidthStayAsTheyAre() {
    assertThat(lifelike(recipe("a.gpx", gpx(List.of(lap(1500, 20))))).width(100)).isEqualTo(12);
    assertThat(lifelike(recipe("a.gpx", gpx(List.of(ROAD))).with("width", 14)).width(100))
        .isEqualTo(14);
    assertThat(lifelike(recipe("a.csv", "x,y,width\n" + rows(ROAD, "XX,YY,10\n"))).width(100))
        .isEqualTo(10);
  }
}
