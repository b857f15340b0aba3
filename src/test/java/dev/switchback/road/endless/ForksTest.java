package dev.switchback.road.endless;

import static dev.switchback.support.LandscapeKind.LEG_METRES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForksTest {
  private static Forking tour(long seed, String route) {
    return (Forking) Recipe.tour().withSeed(seed).with("route", route).build();
  }

  private static String anyRoute(long seed) {
    return new Random(seed)
        .ints(8, 0, 2)
        .mapToObj(side -> side == 0 ? "L" : "R")
        .collect(Collectors.joining());
  }

  private static DoubleStream places(double from, double to, double step) {
    return IntStream.range(0, (int) ((to - from) / step)).mapToDouble(i -> from + i * step);
  }

  private static List<Double> shape(Road road, double at) {
    return List.of(
        road.heading(at), road.height(at), road.edge(at, Side.LEFT), road.edge(at, Side.RIGHT));
  }

  @Property(tries = 12, seed = "1")
  void everyRouteIsSmoothAndDrivable(@ForAll long seed) {
    Road road = tour(seed, anyRoute(seed));
    for (double at : places(0, 8 * LEG_METRES, 2).toArray()) {
      double gradient = (road.height(at + 2) - road.height(at)) / 2;
      if (Math.abs(gradient) > 0.18
          || Math.abs(road.heading(at + 2) - road.heading(at)) > 2 / 12.0
          || Math.abs(gradient - (road.height(at) - road.height(at - 2)) / 2) > 0.02) {
        throw new AssertionError("a kink, a step or a wall at " + at + " m");
      }
    }
    assertThat(places(0, 8 * LEG_METRES, 10).map(road::width).min().orElseThrow())
        .isGreaterThanOrEqualTo(8);
  }

  @Property(tries = 12, seed = "2")
  void theBranchesAreMirrorImagesAfterOneRoadAndTheHarderHasMoreBends(@ForAll long seed) {
    for (int forks = 0; forks < 3; forks++) {
      String before = anyRoute(seed).substring(0, forks);
      Forking left = tour(seed, before + "L");
      Forking right = tour(seed, before + "R");
      double fork = left.nextFork(forks * LEG_METRES);
      assertThat(places(fork - 3000, fork, 20))
          .allMatch(at -> shape(left, at).equals(shape(right, at)));
      assertThat(places(fork, fork + Road.FORK_LENGTH, 20))
          .allMatch(
              at ->
                  left.heading(at) == -right.heading(at) && left.height(at) == right.height(fork));
      assertThat(right.heading(fork + 200)).isPositive();
      double leftTurning =
          places(fork, fork + LEG_METRES, 10).map(at -> Math.abs(left.curvature(at))).sum();
      double rightTurning =
          places(fork, fork + LEG_METRES, 10).map(at -> Math.abs(right.curvature(at))).sum();
      assertThat(leftTurning > rightTurning).isEqualTo(left.isHarder(fork, Side.LEFT));
      assertThat(left.isHarder(fork, Side.RIGHT)).isNotEqualTo(left.isHarder(fork, Side.LEFT));
    }
  }

  @Test
  void aDrivenRouteGivesTheRoadOfItsRecipeAndPastARoutesEndTheLeftIsTaken() {
    Forking driven = tour(4, "").steerable();
    Road written = tour(4, "lrr");
    assertThat(driven.heading(3 * LEG_METRES)).isCloseTo(0, within(1e-9));
    driven.take(driven.nextFork(LEG_METRES), Side.RIGHT);
    driven.take(driven.nextFork(2 * LEG_METRES), Side.RIGHT);
    assertThat(places(0, 6 * LEG_METRES, 50))
        .allMatch(at -> shape(driven, at).equals(shape(written, at)));
    assertThat(places(0, 6 * LEG_METRES, 50))
        .allMatch(at -> shape(tour(4, "LRRLL"), at).equals(shape(written, at)));
    assertThat(written.branch(written.nextFork(1e12))).isEqualTo(Side.LEFT);
    Forking fixed = tour(4, "");
    fixed.take(fixed.nextFork(0), Side.RIGHT);
    assertThat(fixed.branch(fixed.nextFork(0))).isEqualTo(Side.LEFT);
  }

  @Test
  void eachBranchLeadsToALandscapeOfItsOwnThatSuitsItsRoad() {
    Themes themes = new Themes();
    Road road = tour(3, "RRRR");
    Scene scene = Scene.of(road, themes.tour(3), 3);
    assertThat(
            places(LEG_METRES / 2, 6.5 * LEG_METRES, LEG_METRES)
                .mapToObj(at -> scene.themeAt(at).name()))
        .containsExactly("forest", "coast", "desert", "forest", "alpine", "desert");
    assertThat(road.height(5 * LEG_METRES) - road.height(4 * LEG_METRES)).isGreaterThan(150);
    assertThat(road.height(5 * LEG_METRES) - road.height(6 * LEG_METRES)).isGreaterThan(120);
  }

  @Test
  void aRouteIsSavedWithItsRecipeAndAWrongOneIsNamed() {
    Recipe recipe = Recipe.tour().withSeed(1).with("route", "lRr");
    assertThat(recipe.toToml(Path.of(""))).contains("route = \"LRR\"");
    assertThatThrownBy(() -> recipe.with("route", "LXR")).hasMessageContaining("letters L and R");
    assertThatThrownBy(() -> Recipe.endless().with("route", "R").build())
        .hasMessageContaining("no forks");
  }
}
