package dev.switchback.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.course.land.Profile;
import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.RoadBuilder;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.land.CrossSection;
import dev.switchback.scene.layout.SceneLayout;
import dev.switchback.scene.layout.Section;
import dev.switchback.scene.theme.Fixture;
import dev.switchback.scene.theme.FurnitureSet;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

class LandTest {
  private static final Themes THEMES = new Themes();
  private static final Road TOUR = Recipe.tour().withSeed(5).build();
  private static final Scene TOURED = Scene.of(TOUR, THEMES.tour(5), 5).withLand();

  /** Visits every fifth section up to a distance. */
  private static void along(Scene scene, double length, ObjDoubleConsumer<Section> visit) {
    Section section = new Section();
    double step = scene.road().segmentLength();
    for (long segment = 0; (double) segment * step < length; segment += 5) {
      ((SceneLayout) scene).describe(segment, section);
      visit.accept(section, (double) segment * step);
    }
  }

  private static double heightAt(CrossSection land, double offset) {
    int point = 1;
    while (land.offset[point] < offset) {
      point++;
    }
    double share =
        (offset - land.offset[point - 1]) / (land.offset[point] - land.offset[point - 1]);
    return land.height[point - 1] + share * (land.height[point] - land.height[point - 1]);
  }

  @Test
  void noCarCanReachSteepGroundWaterOrABuilding() {
    along(
        TOURED,
        21_600,
        (section, at) -> {
          for (Side side : Side.values()) {
            CrossSection land = section.flank(side).profile;
            double limit = TOURED.limit(at, side);
            double foot = land.offset[Profile.FOOT];
            assertThat(limit)
                .isGreaterThanOrEqualTo(Math.min(TOUR.wall(at, side), TOUR.edge(at, side) + 1));
            if (limit > foot + 0.01) {
              assertThat(Math.abs(heightAt(land, limit)))
                  .as("the height %f m out at %f m", limit, at)
                  .isLessThan(0.5 + 0.75 * (limit - foot));
              assertThat(land.isWet(limit)).isFalse();
              assertThat(section.flank(side).front).isNull();
            }
          }
        });
  }

  @Test
  void everyDropHasARail() {
    int[] drops = {0};
    along(
        TOURED,
        21_600,
        (section, at) -> {
          for (Side side : Side.values()) {
            CrossSection land = section.flank(side).profile;
            if (heightAt(land, land.offset[Profile.FOOT] + 6) < -3) {
              drops[0]++;
              assertThat(TOURED.barrier(at, side))
                  .as("the rail at %f m", at)
                  .isLessThan(land.offset[Profile.FOOT]);
            }
          }
        });
    assertThat(drops[0]).isGreaterThan(200);
  }

  @Test
  void tunnelsGoUnderHillsAndBridgesStandHighOverWater() {
    int[] seen = {0, 0};
    along(
        TOURED,
        43_200,
        (section, at) -> {
          boolean deep =
              TOUR.structure(at - 50) == section.structure
                  && TOUR.structure(at + 50) == section.structure;
          if (deep && section.structure == Structure.TUNNEL) {
            seen[0]++;
            assertThat(
                    Math.min(heightAt(section.left.profile, 8), heightAt(section.right.profile, 8)))
                .isGreaterThan(25);
          } else if (deep && section.structure == Structure.BRIDGE) {
            seen[1]++;
            assertThat(
                    Math.max(heightAt(section.left.profile, 8), heightAt(section.right.profile, 8)))
                .isLessThan(-20);
            assertThat(section.left.profile.isWet(8) && section.right.profile.isWet(8)).isTrue();
          }
        });
    assertThat(Math.min(seen[0], seen[1])).isGreaterThan(10);
  }

  @ParameterizedTest
  @FieldSource("dev.switchback.scene.Theme#BUILT_IN")
  void onACircuitAllOfItLiesBeyondTheWallsAndMeetsItselfAtTheLine(String theme) {
    Road lap = Recipe.hull().withSeed(theme.length()).with("length", 2500).build();
    Scene scene = Scene.of(lap, THEMES.named(theme), 1).withLand();
    along(
        scene,
        lap.length(),
        (section, at) -> {
          assertThat(section.lanes).as("a circuit has no lanes").isOne();
          for (Side side : Side.values()) {
            assertThat(scene.limit(at, side)).isEqualTo(lap.wall(at, side));
            assertThat((double) section.flank(side).profile.offset[Profile.FOOT])
                .isGreaterThan(lap.wall(at, side));
          }
        });
    Section first = new Section();
    Section last = new Section();
    ((SceneLayout) scene).describe(0, first);
    ((SceneLayout) scene).describe(-1, last);
    assertThat(Math.abs(heightAt(first.right.profile, 40) - heightAt(last.right.profile, 40)))
        .isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"coast", "desert", "forest", "farmland", "highland", "limestone"})
  void aLongClimbHasAHillsideOnOneSideAndAValleyOnTheOther(String theme) {
    Road climb = new RoadBuilder().hill(12_000, 900).build();
    int[] counts = {0, 0};
    along(
        Scene.of(climb, THEMES.named(theme), 3).withLand(),
        10_000,
        (section, at) -> {
          double left = heightAt(section.left.profile, 38);
          double right = heightAt(section.right.profile, 38);
          if (at > 2000) {
            counts[Math.max(left, right) > 3 && Math.min(left, right) < -3 ? 1 : 0]++;
          }
        });
    // The rest is where the two change sides.
    assertThat(counts[1]).isGreaterThan(8 * counts[0]);
  }

  @Test
  void onlyARacedCircuitHasKerbsWallsAndAGrid() {
    Road lap = Recipe.hull().withSeed(1).build();
    Scene raced = Scene.of(lap, THEMES.named("farmland"), 1).withLand();
    double[] kerbs = {0, 0};
    along(raced, lap.length(), (section, at) -> kerbs[0] += section.left.kerb);
    along(
        raced.withoutRacing(),
        lap.length(),
        (section, at) ->
            kerbs[1] +=
                section.left.kerb + (section.furniture.wall().equals(section.barrierLook) ? 1 : 0));
    along(TOURED, 5000, (section, at) -> kerbs[1] += section.left.kerb + section.right.kerb);
    assertThat(kerbs[0]).isPositive();
    assertThat(kerbs[1]).isZero();
    assertThat(gridPlaces(raced)).isEqualTo(20);
    assertThat(gridPlaces(raced.withoutRacing())).isZero();
  }

  private static long gridPlaces(Scene scene) {
    Placements marks = new Placements();
    scene.roadside(-200, 0, marks);
    return IntStream.range(0, marks.size())
        .mapToObj(marks::get)
        .filter(mark -> mark.lying() && mark.height() < 3)
        .count();
  }

  @Test
  void everyHairpinIsSignedInTimeToStopFromTopSpeed() {
    int hairpins = 0;
    Sprite inTunnel = FurnitureSet.USUAL.get(Fixture.HAIRPIN_BOARD);
    Placements signs = new Placements();
    for (double at = 0; at < 21_600; at += 2) {
      if (Math.abs(TOUR.curvature(at)) > 1 / 25.0 && Math.abs(TOUR.curvature(at - 2)) <= 1 / 25.0) {
        hairpins++;
        signs.clear();
        TOURED.roadside(at - 260, at - 160, signs);
        boolean left = TOUR.curvature(at) < 0;
        assertThat(IntStream.range(0, signs.size()).mapToObj(signs::get))
            .as("boards before %f m", at)
            .filteredOn(sign -> sign.height() == 5.6 || sign.sprite().equals(inTunnel))
            .anyMatch(sign -> sign.mirrored() == left);
      }
    }
    assertThat(hairpins).isGreaterThanOrEqualTo(4);
  }
}
