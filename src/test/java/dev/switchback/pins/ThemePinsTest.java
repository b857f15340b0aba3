package dev.switchback.pins;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.biome.Biome.Sides;
import dev.switchback.course.biome.Range;
import dev.switchback.scene.Theme;
import dev.switchback.scene.theme.Animation;
import dev.switchback.scene.theme.Animation.Periods;
import dev.switchback.scene.theme.Animation.Point;
import dev.switchback.scene.theme.Landmark;
import dev.switchback.scene.theme.ThemeData;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A theme of version 3 keeps the meaning of each key. {@link LandPinsTest} holds its land. */
class ThemePinsTest {
  private final ThemeData theme = (ThemeData) Theme.load(PinTable.SAMPLES_THREE.resolve("theme"));

  private Animation animationOf(String sprite) {
    return theme.decorations().animationOf(requireNonNull(theme.props().get(sprite)).sprite());
  }

  @Test
  void itKeepsItsLandmarksAndItsAurora() {
    List<Landmark> landmarks = theme.decorations().landmarks();
    assertThat(landmarks).hasSize(2);
    assertThat(landmarks.get(0))
        .isEqualTo(
            new Landmark(
                landmarks.get(0).sprite(),
                new Range(40, 50),
                2,
                0.75,
                Sides.LEFT,
                new Range(20, 70),
                new Range(0, 0),
                Landmark.Site.SLOPE,
                List.of("meadow"),
                ThemeData.Mirror.RANDOM));
    assertThat(landmarks.get(1))
        .as("with the defaults")
        .isEqualTo(
            new Landmark(
                landmarks.get(1).sprite(),
                new Range(2, 2),
                1,
                1,
                Sides.EITHER,
                new Range(10, 60),
                new Range(30, 40),
                Landmark.Site.GROUND,
                List.of(),
                ThemeData.Mirror.NEVER));
    assertThat(landmarks)
        .extracting(landmark -> landmark.sprite().aspect())
        .containsExactly(0.5, 1.0);
    assertThat(theme.decorations().aurora()).isNotNull();
  }

  @Test
  void itKeepsItsMovingParts() {
    List<Animation.Part> mill = animationOf("mill").parts();
    assertThat(mill)
        .extracting(Animation.Part::periods)
        .containsExactly(
            new Periods(0, 5, 0, 0, 0, 0),
            new Periods(-9, 0, 0, 0, 0, 0),
            new Periods(0, 0, 3, 0, 4, 0));
    assertThat(mill)
        .extracting(Animation.Part::at)
        .containsExactly(new Point(0.5, 0.5), new Point(0.5, 0.25), new Point(0.5, 0.5));
    assertThat(mill).extracting(Animation.Part::size).containsExactly(1.0, 0.75, 0.125);
    assertThat(mill).extracting(Animation.Part::copies).containsExactly(1, 1, 2);
    assertThat(mill).extracting(part -> part.picture().aspect()).containsExactly(0.5, 1.0, 1.0);
    assertThat(mill.get(2).to()).isEqualTo(new Point(1.5, 0.5));
    assertThat(mill.get(2).window())
        .isEqualTo(new Animation.Window(new Point(0, 0.25), new Point(1, 0.75)));

    Animation.Part flock =
        theme
            .decorations()
            .animationOf(theme.decorations().landmarks().get(1).sprite())
            .parts()
            .get(0);
    assertThat(flock.periods()).isEqualTo(new Periods(0, 0, 0, 0.6, 0, 14));
    assertThat(flock.radius()).isEqualTo(10);
    assertThat(flock.copies()).isEqualTo(7);
  }

  @Test
  void itKeepsItsCables() {
    Animation.Cable cable = requireNonNull(animationOf("mast").cable());
    List<Point> anchors = List.of(new Point(0.25, 0.125), new Point(0.75, 0.125));
    assertThat(cable)
        .isEqualTo(
            new Animation.Cable(
                anchors, 0.05, 0.2, 0xff2c3350, requireNonNull(cable.car()), 4, false));
  }
}
