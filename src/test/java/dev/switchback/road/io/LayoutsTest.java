package dev.switchback.road.io;

import static dev.switchback.road.io.Rides.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Mapped circuits with more than one way round. */
class LayoutsTest extends FileTestBase {
  /** The three ways of a lap, in metres east and north. */
  private static final String WEST = "0,100 0,300 0,400 0,900 100,1000",
      NORTH = "100,1000 400,1000 500,900",
      REST = "500,900 500,500 500,100 400,0 100,0 0,100";

  private static final double MAIN = 2766, EXTENSION = 940, CHICANE = 41;

  private static String way(String points, String tags) {
    List<double[]> line =
        Stream.of(points.split(" ", -1))
            .map(
                point ->
                    Stream.of((point + ",0").split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
            .toList();
    return "{'type':'way','id':"
        + (points.hashCode() >>> 1)
        + ",'geometry':"
        + list(line, "{'lat':LAT,'lon':LON}")
        + ",'tags':{'highway':'raceway'"
        + tags
        + "}}";
  }

  private static String named(String points, String name) {
    return way(points, ",'name':'" + name + "'");
  }

  private Recipe map(int seed, String... ways) {
    List<String> shuffled = new ArrayList<>(List.of(ways));
    Collections.shuffle(shuffled, new Random(seed));
    return recipe(
        "a.json", ("{'elements':[" + String.join(",", shuffled) + "]}").replace('\'', '"'));
  }

  private static final String EXTENDED = "100,1000 100,1400 200,1500 400,1500 500,1400 500,900";

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aNameThatClosesItsOwnLoopIsTheCircuitAndTheKeyPicksAnother(int seed) {
    Recipe recipe =
        map(
            seed,
            named(WEST, "Main"),
            named(NORTH, "Main"),
            named(REST, "Main"),
            named(EXTENDED, "Endurance"),
            named("0,400 100,500 400,500 500,500", "Club Link"));
    Read.of(recipe).isLapOf(MAIN).isNamed("Main").notes("\"Endurance\" (37").notes("\"Club Link\"");
    Read.of(recipe.with("layout", "endur"))
        .isLapOf(MAIN + EXTENSION)
        .isNamed("Endurance")
        .notes("\"Main\" (27");
    assertThatThrownBy(recipe.with("layout", "Oval")::build)
        .hasMessageContaining("must be one of")
        .hasMessageContaining("Club Link");
  }

  @Test
  void aLayoutMayHaveAStretchOfAnotherName() {
    Read.of(
            map(
                0,
                named(WEST, "Main"),
                named(NORTH, "Main"),
                named("500,900 500,500 500,100", "Main"),
                named("500,100 400,0 100,0 0,100", "Last Corner"),
                named(EXTENDED, "Endurance")))
        .isLapOf(MAIN)
        .isNamed("Main");
  }

  @Test
  void aCircuitsRelationNamesItsLayout() {
    String members =
        Stream.of(WEST, NORTH, REST)
            .map(points -> "{'type':'way','role':'','ref':" + (points.hashCode() >>> 1) + "}")
            .collect(Collectors.joining(","));
    Read.of(
            map(
                0,
                way(WEST, ""),
                way(NORTH, ""),
                way(REST, ""),
                way(EXTENDED, ""),
                "{'type':'relation','members':["
                    + members
                    + "],'tags':{'type':'circuit','name':'National'}}"))
        .isLapOf(MAIN)
        .isNamed("National");
  }

  @ParameterizedTest
  @CsvSource({"'', Esses, true", "'', Long Lap Penalty, false", "Back Straight, Esses, false"})
  void aNamedChicaneIsTakenBeforeAnUnnamedRoadStraightOn(
      String straight, String detour, boolean taken) {
    double plain =
        Read.of(map(0, named(WEST, straight), way(NORTH, ""), way(REST, ""))).track().length();
    Read road =
        Read.of(
            map(
                1,
                named(WEST, straight),
                way(NORTH, ""),
                way(REST, ""),
                named("0,300 -30,310 -40,330 -30,360 0,400", detour)));
    assertThat(road.track().length() - plain).isCloseTo(taken ? CHICANE : 0, within(10.0));
  }

  @Test
  void aTrackForModelCarsIsNotTheCircuit() {
    String street = way(WEST, "").replace("raceway", "primary");
    for (String model :
        List.of(
            way("900,0 900,80 960,80 960,0 900,0", ""),
            way("900,0 900,200 1000,200 1000,0 900,0", ",'sport':'rc_car'"))) {
      Read.of(map(0, street, way(NORTH, ""), way(REST, "").replace("raceway", "primary"), model))
          .isLapOf(MAIN);
      assertThat(Read.of(map(0, model)).track().closed()).isTrue();
    }
  }
}
