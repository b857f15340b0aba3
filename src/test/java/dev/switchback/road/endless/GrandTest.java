package dev.switchback.road.endless;

import static dev.switchback.support.LandscapeKind.LEG_METRES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.play.Themes;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.Forking;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Scene;
import dev.switchback.sim.rules.Rules;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** The grand road, measured through what a {@link Road} and its {@link Scene} answer. */
class GrandTest {
  private static final List<List<String>> MAP =
      List.of(
          List.of("coast"),
          List.of("farmland", "forest"),
          List.of("desert", "tropics", "limestone"),
          List.of("fjord", "city", "alpine", "highland"));

  private static Road grand(long seed, String route) {
    return Recipe.grand().withSeed(seed).with("route", route).build();
  }

  private static DoubleStream places(double from, double length, double step) {
    return IntStream.range(0, (int) (length / step)).mapToDouble(i -> from + i * step);
  }

  private static DoubleSummaryStatistics over(double from, double length, DoubleUnaryOperator f) {
    return places(from, length, 6).map(f).map(Math::abs).summaryStatistics();
  }

  private static List<String> names(Themes themes, Road road, long firstTurn, int count) {
    Scene scene = Scene.of(road, themes.along(road, 5, Rules.CURRENT), 5);
    return LongStream.range(firstTurn, firstTurn + count)
        .mapToObj(turn -> scene.themeAt(((double) turn + 0.5) * LEG_METRES).name())
        .toList();
  }

  @Test
  void theStagesFollowTheNumberOfRightsAndTheRoadGoesOnThroughAllTen() {
    Themes themes = new Themes();
    for (String route : List.of("LLL", "LLR", "LRL", "RLL", "LRR", "RLR", "RRL", "RRR")) {
      Forking road = (Forking) grand(route.hashCode(), route);
      List<String> met = names(themes, road, 0, 4);
      for (int stage = 0; stage < 4; stage++) {
        int rights = route.substring(0, stage).replace("L", "").length();
        assertThat(met.get(stage)).isEqualTo(MAP.get(stage).get(rights));
        assertThat(stage == 3 || road.isHarder(road.nextFork(stage * LEG_METRES), Side.RIGHT))
            .isTrue();
      }
      for (long from : new long[] {4, 277_777_777}) {
        assertThat(names(themes, road, from, 10))
            .containsExactlyInAnyOrderElementsOf(MAP.stream().flatMap(List::stream).toList());
      }
    }
  }

  @Property(tries = 4, seed = "1")
  void everyRouteIsContinuousDrivableAndClearOfItself(
      @ForAll long seed,
      @ForAll @Chars({'L', 'R'}) @StringLength(10) String route,
      @ForAll @DoubleRange(min = 0, max = 1) double difficulty) {
    Road road =
        Recipe.grand().withSeed(seed).with("route", route).with("difficulty", difficulty).build();
    double step = 10;
    int count = (int) (11 * LEG_METRES / step);
    double[] x = new double[count];
    double[] y = new double[count];
    double steepest = 0;
    double sharpest = 0;
    double kink = 0;
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 1; i < count; i++) {
      double at = i * step - LEG_METRES;
      x[i] = x[i - 1] + step * Math.sin(road.heading(at - step / 2));
      y[i] = y[i - 1] + step * Math.cos(road.heading(at - step / 2));
      double rise = road.height(at) - road.height(at - step);
      steepest = Math.max(steepest, Math.abs(rise) / step);
      sharpest = Math.max(sharpest, Math.abs(road.curvature(at)));
      double turned = road.heading(at + 0.5) - road.heading(at - 0.5);
      kink = Math.max(kink, Math.abs(turned - road.curvature(at)));
      for (int j = Math.max(0, i - 400); j <= i - 20; j++) {
        nearest = Math.min(nearest, (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]));
      }
    }
    assertThat(steepest).isLessThan(0.17);
    assertThat(1 / sharpest).isGreaterThan(12);
    assertThat(kink).isLessThan(1e-4);
    assertThat(Math.sqrt(nearest)).as("between places 200 m apart by road").isGreaterThan(60);
  }

  @Property(tries = 3, seed = "2")
  void eachNewLandscapeHasItsCharacter(@ForAll long seed) {
    Road right = grand(seed, "RRR");
    assertThat(over(2 * LEG_METRES + 300, 2400, right::width).getMax()).isLessThanOrEqualTo(8);
    assertThat(over(2 * LEG_METRES, 2700, right::curvature).getAverage()).isGreaterThan(1 / 130.0);

    assertThat(right.height(4 * LEG_METRES) - right.height(3 * LEG_METRES)).isGreaterThan(190);
    assertThat(runs(3 * LEG_METRES, at -> Math.abs(right.curvature(at)) > 1 / 25.0)).hasSize(6);
    assertThat(runs(3 * LEG_METRES, at -> right.structure(at) == Structure.TUNNEL)).hasSize(2);

    Road left = grand(seed, "");
    assertThat(runs(3 * LEG_METRES, at -> left.structure(at) == Structure.BRIDGE))
        .hasSize(2)
        .anyMatch(metres -> metres > 600);

    Road middle = grand(seed, "LR");
    assertThat(runs(2 * LEG_METRES, at -> middle.height(at + 2) - middle.height(at) > 0.1).size())
        .isGreaterThanOrEqualTo(5);
  }

  /** The lengths of the stretches of one landscape along which something holds. */
  private static List<Double> runs(double from, DoublePredicate holds) {
    List<Double> runs = new ArrayList<>();
    double length = 0;
    for (double at = from; at < from + LEG_METRES; at += 2) {
      if (holds.test(at)) {
        length += 2;
      } else if (length > 0) {
        runs.add(length);
        length = 0;
      }
    }
    return runs;
  }

  @Test
  void aRoadThatIsSteeredBecomesTheRoadOfThatRoute() {
    Forking steered = ((Forking) grand(3, "")).steerable();
    Road planned = grand(3, "RRRLR");
    for (int fork : new int[] {4, 2, 1, 0}) {
      // Asking first leaves regions behind that were drawn for another route.
      assertThat(over(0, 6 * LEG_METRES, steered::height).getMax()).isPositive();
      assertThat(steered.height(4.1 * LEG_METRES)).isFinite();
      steered.take(steered.nextFork(fork * LEG_METRES), Side.RIGHT);
    }
    assertThat(steered.height(4.1 * LEG_METRES)).isEqualTo(planned.height(4.1 * LEG_METRES));
    assertThat(places(0, 6 * LEG_METRES, 50))
        .allMatch(at -> steered.heading(at) == planned.heading(at))
        .allMatch(at -> steered.height(at) == planned.height(at));
  }
}
