package dev.switchback.road.endless;

import static dev.switchback.support.LandscapeKind.LEG_METRES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Junction;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The roads that suit their landscapes, measured only through what a {@link Road} answers. */
class TourTest {
  private static final double ROUND = 6 * LEG_METRES;
  private static final long FARTHEST_TURN = 300_000_000;

  /** Road that bends one way: from one change in the sign of the curvature to the next. */
  private record Bend(double apex, double degrees, double radius) {}

  private static Road tour(long seed) {
    return Recipe.tour().withSeed(seed).build();
  }

  private static DoubleStream places(double from, double length, double step) {
    return IntStream.range(0, (int) (length / step)).mapToDouble(i -> from + i * step);
  }

  private static DoubleSummaryStatistics over(double from, double length, DoubleUnaryOperator f) {
    return places(from, length, 4).map(f).summaryStatistics();
  }

  private static double gradient(Road road, double at) {
    return road.height(at + 0.5) - road.height(at - 0.5);
  }

  /** Every bend with a radius under 35 m. */
  private static List<Bend> hairpins(Road road, double from, double length) {
    List<Bend> bends = new ArrayList<>();
    double entry = from;
    double apex = from;
    double sharpest = 0;
    for (double at = from; at <= from + length; at += 2) {
      double curvature = road.curvature(at);
      if (curvature * sharpest <= 0) {
        if (Math.abs(sharpest) > 1 / 35.0) {
          double degrees = Math.toDegrees(Math.abs(road.heading(at) - road.heading(entry)));
          bends.add(new Bend(apex, degrees, 1 / Math.abs(sharpest)));
        }
        entry = at;
        sharpest = 0;
      }
      if (Math.abs(curvature) > Math.abs(sharpest)) {
        sharpest = curvature;
        apex = at;
      }
    }
    return bends;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.85, -1.5, 3.85, -4.1, 4.5})
  void aChunkAgreesWithItsArcLengthByNumericalIntegration(double slope) {
    Chunk chunk = Chunk.ofRadius(15, slope);
    double wave = 2 * Math.PI / chunk.period();
    DoubleUnaryOperator speed = y -> Math.hypot(1, slope * Math.cos(wave * y));
    double step = chunk.period() / 2000;
    double arc = 0;
    for (int i = 1; i <= 2000; i++) {
      double y = i * step;
      double ends = speed.applyAsDouble(y - step) + speed.applyAsDouble(y);
      arc += step / 6 * (ends + 4 * speed.applyAsDouble(y - step / 2));
      assertThat(chunk.heading(arc))
          .isCloseTo(Math.atan(slope * Math.cos(wave * y)) - Math.atan(slope), within(1e-7));
    }
    assertThat(arc).isCloseTo(chunk.length(), within(1e-6));
    assertThat(1 / Math.abs(chunk.curvature(arc / 4))).isCloseTo(15, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "true, true, -9000",
    "true, true, 1e12",
    "true, true, -1e12",
    "true, false, 0",
    "false, true, 0"
  })
  void headingCurvatureHeightGradientAndWidthAreContinuous(
      boolean landscapes, boolean passes, double from) {
    Road road =
        Recipe.endless().withSeed(5).with("landscapes", landscapes).with("passes", passes).build();
    assertThat(
            worst(from, at -> road.heading(at + 1) - road.heading(at) - road.curvature(at + 0.5)))
        .isLessThan(1e-4);
    assertThat(worst(from, at -> road.curvature(at + 1) - road.curvature(at))).isLessThan(0.007);
    assertThat(worst(from, at -> gradient(road, at))).isLessThan(0.17);
    assertThat(worst(from, at -> gradient(road, at + 1) - gradient(road, at))).isLessThan(0.008);
    assertThat(worst(from, at -> road.width(at + 1) - road.width(at))).isLessThan(0.1);
  }

  private static double worst(double from, DoubleUnaryOperator error) {
    return places(from, ROUND + LEG_METRES, 1).map(error).map(Math::abs).max().orElseThrow();
  }

  @Property(tries = 25, seed = "1")
  void anySixtyKilometresHoldEightHairpinsThatAreNarrowOpenAndClimb(
      @ForAll long seed,
      @ForAll @LongRange(min = -1_000_000_000_000L, max = 1_000_000_000_000L) long from,
      @ForAll @DoubleRange(min = 0, max = 1) double difficulty,
      @ForAll @DoubleRange(min = 6, max = 40) double width) {
    Road road =
        Recipe.tour().withSeed(seed).with("difficulty", difficulty).with("width", width).build();
    // A bend that either end cuts short is not counted.
    List<Bend> hairpins =
        hairpins(road, (double) from, 60_000).stream()
            .filter(bend -> bend.apex() > (double) from + 400)
            .toList();
    assertThat(hairpins).hasSizeGreaterThanOrEqualTo(8);
    for (Bend hairpin : hairpins) {
      assertThat(hairpin.degrees()).isGreaterThanOrEqualTo(150);
      assertThat(hairpin.radius()).isBetween(12.0, 25.0);
      assertThat(over(hairpin.apex() - 200, 400, road::width).getMax()).isLessThanOrEqualTo(12);
      assertThat(places(hairpin.apex() - 120, 240, 4).mapToObj(road::structure))
          .containsOnly(Structure.NONE);
      double foot = LEG_METRES * Math.floor(hairpin.apex() / LEG_METRES);
      assertThat(hairpin.apex() - foot).as("room to see it coming").isGreaterThan(450);
      List<Bend> pass = hairpins(road, foot, LEG_METRES);
      assertThat(road.height(pass.get(pass.size() - 1).apex()) - road.height(pass.get(0).apex()))
          .as("the climb from the first hairpin to the last")
          .isGreaterThan(150);
    }
  }

  @Property(tries = 40, seed = "2")
  void theRoadNeverComesNearItself(
      @ForAll long seed,
      @ForAll @LongRange(min = -FARTHEST_TURN, max = FARTHEST_TURN) long turn,
      @ForAll @DoubleRange(min = 0, max = 1) double difficulty) {
    Road road = Recipe.tour().withSeed(seed).with("difficulty", difficulty).build();
    double step = 10;
    int count = (int) ((ROUND + 2 * LEG_METRES) / step);
    double[] x = new double[count];
    double[] y = new double[count];
    for (int i = 1; i < count; i++) {
      double heading = road.heading((double) turn * LEG_METRES + (i - 0.5) * step);
      x[i] = x[i - 1] + step * Math.sin(heading);
      y[i] = y[i - 1] + step * Math.cos(heading);
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i++) {
      for (int j = i + 20; j < count; j++) {
        nearest = Math.min(nearest, (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]));
      }
    }
    assertThat(Math.sqrt(nearest)).as("between places 200 m apart by road").isGreaterThan(60);
  }

  @Test
  void theRoadSuitsTheLandscapeThatTheGameShows() {
    Themes themes = new Themes();
    Map<Theme, String> names = new HashMap<>();
    Theme.ALL.forEach(name -> names.put(themes.named(name), name));
    for (long seed : new long[] {Long.MIN_VALUE, -3, 0, 1, 2, 4, 5, 48_213, Long.MAX_VALUE}) {
      Road road = tour(seed);
      Scene scene = Scene.of(road, themes.tour(seed), seed);
      for (double from : places(0, 2 * ROUND, LEG_METRES).toArray()) {
        assertCharacter(road, from, names.get(scene.themeAt(from + LEG_METRES / 2)));
      }
      assertThat(hairpins(road, 0, 2 * ROUND))
          .isNotEmpty()
          .allMatch(bend -> scene.themeAt(bend.apex()) == themes.named("alpine"));
    }
  }

  private static void assertCharacter(Road road, double from, String theme) {
    double gain = road.height(from + LEG_METRES) - road.height(from);
    DoubleSummaryStatistics slope = over(from, LEG_METRES, at -> Math.abs(gradient(road, at)));
    DoubleSummaryStatistics bend = over(from, Junction.START, at -> Math.abs(road.curvature(at)));
    switch (theme) {
      case "coast" -> {
        assertThat(bend.getAverage()).as("sweepers").isBetween(1 / 1500.0, 1 / 250.0);
        assertThat(over(from, Junction.START, at -> gradient(road, at) == 0 ? 1 : 0).getAverage())
            .as("the level share")
            .isBetween(0.15, 0.4);
      }
      case "desert" -> {
        assertThat(over(from, LEG_METRES, at -> road.curvature(at) == 0 ? 1 : 0).getAverage())
            .as("the straight share")
            .isGreaterThan(0.15);
        assertThat(gain).isGreaterThan(35);
        assertThat(slope.getMax()).isGreaterThan(0.11);
      }
      case "forest" -> {
        assertThat(bend.getAverage()).isGreaterThan(1 / 300.0);
        assertThat(slope.getMax()).isGreaterThan(0.11);
      }
      case "alpine" -> assertThat(gain).isGreaterThan(150);
      case "farmland" -> {
        assertThat(road.height(from) - road.height(from + 2300)).isGreaterThan(140);
        assertThat(over(from, 2000, at -> gradient(road, at)).getMax()).isLessThan(1e-3);
      }
      default -> assertThat(slope.getMax()).as(theme).isLessThan(0.03);
    }
  }

  @Property(tries = 200, seed = "3")
  void noGradientIsTooSteepToDrive(
      @ForAll long seed, @ForAll @LongRange(min = -FARTHEST_TURN, max = FARTHEST_TURN) long turn) {
    Road road = Recipe.tour().withSeed(seed).with("hills", 1).build();
    assertThat(over((double) turn * LEG_METRES, ROUND, at -> Math.abs(gradient(road, at))).getMax())
        .isBetween(0.15, 0.21);
  }

  @Test
  void hillsAndStructuresCanBeTakenAwayWithoutMovingABend() {
    Road usual = tour(8);
    Road bare = Recipe.tour().withSeed(8).with("hills", 0).with("structures", false).build();
    assertThat(places(0, ROUND, 10).mapToObj(usual::structure))
        .contains(Structure.TUNNEL, Structure.BRIDGE);
    assertThat(places(0, ROUND, 10))
        .allMatch(at -> bare.heading(at) == usual.heading(at))
        .allMatch(at -> bare.height(at) == 0)
        .allMatch(at -> bare.structure(at) == Structure.NONE);
  }

  @Test
  void passesAloneLeaveTheOtherLandscapesAsTheyWere() {
    Road plain = Recipe.endless().withSeed(1).build();
    Road withPasses = Recipe.endless().withSeed(1).with("passes", true).build();
    assertThat(
            DoubleStream.concat(
                places(0, 3 * LEG_METRES, 10), places(5 * LEG_METRES, LEG_METRES, 10)))
        .allMatch(at -> withPasses.heading(at) == plain.heading(at))
        .allMatch(at -> withPasses.height(at) == plain.height(at));
    assertThat(hairpins(withPasses, 3 * LEG_METRES, LEG_METRES)).hasSizeBetween(4, 6);
    assertThat(hairpins(Recipe.tour().with("passes", false).build(), 0, ROUND)).isEmpty();
  }

  @Test
  void theOrderOfAskingMakesNoDifference() {
    Road roaming = tour(9);
    for (int i = 0; i < 200; i++) {
      double at = (i * 7919 % 200 - 100) * 1234.5;
      Road fresh = tour(9);
      assertThat(roaming.heading(at) + roaming.height(at) + roaming.width(at))
          .isEqualTo(fresh.heading(at) + fresh.height(at) + fresh.width(at));
    }
  }
}
