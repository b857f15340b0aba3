package dev.switchback.pins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.layout.ObstacleList;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A cruise's replay on a public road rests on the widths and landscapes that were guessed for it.
 */
class RealRoadPinsTest {
  private static final Path ROADS = Path.of("src/test/resources/road-files");

  @ParameterizedTest
  @CsvSource({
    "far-fixes.gpx, 8d36f3d49e558449 forest d24488d8aa6d8943",
    "zero-height.gpx, a783d6cec607cf63 forest 4a09c5db21f276b8",
    "spur.gpx, 420805a6c1f3f296 coast 447c951c985d2fab"
  })
  void aPublicRoadKeepsItsLikelyWidthsAndScenery(String file, String expected) {
    Recipe recipe = Recipe.load(ROADS.resolve(file));
    Circuit cruised = Circuit.of(recipe, recipe.build()).cruised();
    Scene scene = Surroundings.of(cruised, Look.USUAL, new Themes(), 12).withoutRacing().scene();
    ObstacleList things = new ObstacleList();
    Surroundings.layoutOf(scene).obstacles(0, cruised.track.length(), things);
    Digest digest = new Digest();
    for (int i = 0; i < things.size(); i++) {
      digest.add(things.get(i).distance(), things.get(i).offset());
    }
    assertThat(cruised.fingerprint + " " + cruised.theme + " " + digest).isEqualTo(expected);
  }
}
