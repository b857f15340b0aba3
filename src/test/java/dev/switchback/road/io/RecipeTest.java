package dev.switchback.road.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Road;
import dev.switchback.road.built.Fingerprint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {

  @TempDir Path folder;

  @Test
  void aWrittenRecipeGivesTheSameRoadAndTitle() throws IOException {
    Files.writeString(folder.resolve("line.csv"), "0,0\n0,300\n200,500\n");
    String title = "a \"b\"\nseed = 1 \\ \u00e9";
    for (Recipe recipe :
        List.of(
            Recipe.endless().with("ramp", 5000),
            Recipe.tour(),
            Recipe.hull().with("min_points", 30).with("reverse", "TRUE"),
            Recipe.radial().with("radius_curvature", "[-10, 90]"),
            Recipe.load(folder.resolve("line.csv")))) {
      Recipe original = recipe.withSeed(Long.MAX_VALUE).with("title", title);
      Path elsewhere = Files.createDirectories(folder.resolve("saved"));
      Recipe again =
          Recipe.load(
              Files.writeString(elsewhere.resolve("road.toml"), original.toToml(elsewhere)));
      assertThat(Fingerprint.of(again.build())).isEqualTo(Fingerprint.of(original.build()));
      assertThat(again.title()).isEqualTo(title);
    }
  }

  @Test
  void tourIsAPresetOfEndlessWhoseKeysAreWrittenOnlyIfGiven() {
    assertThat(Recipe.parse("method = \"Tour\""))
        .isEqualTo(Recipe.tour())
        .isEqualTo(
            Recipe.endless()
                .with("landscapes", true)
                .with("passes", true)
                .with("forks", true)
                .with("two_way", true));
    assertThat(Recipe.endless().toToml(folder))
        .doesNotContain("landscapes", "passes", "two_way", "traffic_seed");
  }

  @Test
  void carvatarSettingsLoadAndNameTheKeysThatDoNothing() {
    List<String> notes = new ArrayList<>();
    Road road = Recipe.load(Path.of("src/test/resources/v1/carvatar.toml")).build(notes::add);
    assertThat(road.length()).isCloseTo(4500, within(1.0));
    assertThat(road.sectors()).isEqualTo(180);
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("track_width", "physics_wall_size_inner", "color_wall");
  }

  @Test
  void aMistakeNamesTheFileTheLineTheRangeAndTheNearestKey() throws IOException {
    Path typo =
        Files.writeString(folder.resolve("typo.toml"), "method = \"hull\"\n\nlenght = 3000\n");
    assertThatThrownBy(() -> Recipe.load(typo))
        .hasMessageContainingAll(
            "typo.toml, line 3", "lenght", "nearest is length", "from 1000 to 100000");
    assertThatThrownBy(() -> Recipe.parse("method = \"hull\"\nwidth = 0.5"))
        .hasMessage("recipe, line 2: width is 0.5; it must be from 6 to 40");
    assertThatThrownBy(() -> Recipe.parse("version = 2\nmethod = \"hull\""))
        .hasMessageContaining("reads version 1");
    assertThatThrownBy(() -> Recipe.parse("file = \"a.csv\""))
        .hasMessageContaining("cannot be used");
  }

  /**
   * A seed keeps its road. If one of these changes, every shared seed, record and ghost has broken.
   */
  @ParameterizedTest
  @CsvSource({"endless, 2f9888228f880b8e", "hull, fecb4e5f8f649853", "radial, 720a5b5ef7f8a5d8"})
  void versionOneRecipesKeepTheirRoads(String method, String fingerprint) {
    assertThat(
            Fingerprint.of(Recipe.load(Path.of("src/test/resources/v1", method + ".toml")).build()))
        .isEqualTo(fingerprint);
    assertThat(Fingerprint.of(Recipe.parse("method = \"" + method + "\"\nseed = 7").build()))
        .as("the defaults")
        .isEqualTo(fingerprint);
  }
}
