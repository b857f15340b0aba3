package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.BadInputException;
import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Roads that are put together by hand, in code or in a recipe. */
class PiecesTest {
  private static final Path SAMPLE = Path.of("src/test/resources/v2/pieces.toml");

  @Test
  void anOvalHasTheLengthAndTheRadiusThatItWasGiven() {
    List<String> notes = new ArrayList<>();
    Road oval =
        Recipe.parse(
                "pieces = [{straight = 300}, {left = 180, radius = 50}, {straight = 300}, {left = 180, radius = 50}]")
            .build(notes::add);
    assertThat(oval.closed()).isTrue();
    assertThat(oval.length()).isCloseTo(600 + 100 * Math.PI, within(0.1));
    assertThat(1 / oval.curvature(380)).isCloseTo(-50, within(0.1));
    assertThat(notes).isEmpty();
  }

  @Test
  void aLapIsClosedByItsStraightsAndKeepsItsCorners() {
    List<String> notes = new ArrayList<>();
    Road lap = Recipe.load(SAMPLE).build(notes::add);
    assertThat(notes).singleElement().asString().contains("its straights were changed");
    List<Long> radii =
        along(lap)
            .filter(at -> Math.abs(lap.curvature(at)) > 1e-3)
            .filter(at -> Math.abs(lap.curvature(at - 8) - lap.curvature(at + 8)) < 1e-4)
            .mapToObj(at -> Math.round(1 / lap.curvature(at)))
            .distinct()
            .toList();
    assertThat(radii).containsExactly(60L, 30L, -80L, 40L, 50L);
    assertThat(along(lap).map(lap::height).max().orElseThrow()).isCloseTo(12, within(0.1));
    assertThat(along(lap).mapToObj(lap::structure).distinct())
        .containsExactly(Structure.NONE, Structure.TUNNEL);
    assertThat(along(lap).mapToObj(at -> lap.land(at, Side.RIGHT)).distinct())
        .containsExactly(null, "cliff");
    assertThat(along(lap).mapToObj(lap::paving).distinct())
        .containsExactly(null, Paving.COBBLES, Paving.TARMAC.withLines(Paving.Lines.NONE));
  }

  private static DoubleStream along(Road road) {
    return DoubleStream.iterate(1, at -> at < road.length(), at -> at + 2);
  }

  @Test
  void itsRecipeIsWrittenBackWhole() {
    Recipe recipe = Recipe.load(SAMPLE).withSeed(3).with("closed", true);
    assertThat(Recipe.parse(recipe.toToml(Path.of("")))).isEqualTo(recipe);
    assertThat(recipe.with("closed", false).with("pieces", "[{straight = 70}]").build().length())
        .isCloseTo(70, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{straight = 100}, {right = 270, radius = 40} | turn 270 degrees right in all",
        "{right = 180, radius = 40}, {right = 180, radius = 90} | 100 m to the left",
        "{straight = 90}, {right = 180, radius = 40}, {straight = 90}, {right = 180, radius = 90} | cannot make that up",
        "{right = 360, radius = 90, rise = 9} | rises add up to 9 m",
        "{right = 90} | line 2: pieces.radius is missing",
        "{right = 90, radius = 3} | pieces.radius is 3; it must be a number from 8",
        "{right = 90, left = 90, radius = 30} | only one of them",
        "{straight = 90, radius = 30} | is for a corner",
        "{strait = 90} | the nearest is straight",
        "{straight = 90, land = 'clif'} | it must be one of plain, bank",
        "{straight = 90, surface = 'ice'} | tarmac, dirt, cobbles",
        "{straight = 90, width = 1} | from 2 to 40",
        "'' | is missing or empty"
      })
  void aMistakeIsNamed(String pieces, String message) {
    assertThatThrownBy(() -> Recipe.parse("version = 1\npieces = [" + pieces + "]").build())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theBuilderSetsLanesAndNarrowWidths() {
    Track road = new RoadBuilder().width(2).straight(100).width(9).lanes(4).straight(100).build();
    assertThat(road.width(50)).isEqualTo(2);
    assertThat(road.lanes(150)).isEqualTo(4);
    assertThat(new RoadBuilder().width(3).straight(100).build().lanes(50)).isOne();
  }

  @Test
  void aStretchKeepsTheLanesOfItsRoad() {
    Road singleTrack =
        new Road() {
          @Override
          public double heading(double distance) {
            return 0;
          }

          @Override
          public int lanes(double distance) {
            return 1;
          }
        };
    assertThat(Track.stretch(singleTrack, 0, 100).lanes(50)).isOne();
    Road tour = Recipe.tour().withSeed(1).build();
    Track stretch = Track.stretch(tour, 100, 2000);
    for (int at = 0; at < 2000; at += 10) {
      assertThat(stretch.lanes(at + 0.5)).isEqualTo(tour.lanes(100 + at));
      assertThat(stretch.oncomingLanes(at + 0.5)).isEqualTo(tour.oncomingLanes(100 + at));
    }
  }
}
