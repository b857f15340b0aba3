package dev.switchback.road.endless;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.road.Road;
import dev.switchback.road.Structure;
import dev.switchback.road.fork.BranchChoices;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EndlessRoadTest {
  private static EndlessRoad road(long seed) {
    return new EndlessRoad(
        new EndlessSettings(
            seed, 12, 0.5, 1, 0, true, false, false, false, false, false, new BranchChoices("")));
  }

  @Property(tries = 25, seed = "1")
  void inItsOwnFrameEachChunkIsOneSinePeriodAndEndsOnItsAxis(
      @ForAll long seed, @ForAll @LongRange(min = -1000, max = 1000) long index) {
    EndlessRoad road = road(seed);
    double start = (double) index * PlainRegion.LENGTH;
    for (Chunk chunk : road.region(start).chunks()) {
      double axis = -Math.atan(2 * Math.PI * chunk.amplitude() / chunk.period());
      double step = chunk.length() / 2000;
      double x = 0;
      double y = 0;
      double worst = 0;
      for (int i = 0; i < 2000; i++) {
        double heading = road.heading(start + (i + 0.5) * step) - axis;
        x += step * Math.sin(heading);
        y += step * Math.cos(heading);
        worst =
            Math.max(
                worst,
                Math.abs(x - chunk.amplitude() * Math.sin(2 * Math.PI * y / chunk.period())));
      }
      assertThat(worst).isLessThan(1e-3);
      assertThat(x).isCloseTo(0, within(1e-3));
      assertThat(y).isCloseTo(chunk.period(), within(1e-3));
      start += chunk.length();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-5000, 0, 1e12})
  void headingCurvatureHeightAndWidthAreContinuous(double from) {
    Road road = road(4);
    for (double at = from; at < from + 8000; at += 0.5) {
      assertThat(road.heading(at + 0.5) - road.heading(at))
          .isCloseTo(0.5 * road.curvature(at + 0.25), within(1e-5));
      assertThat(Math.abs(road.curvature(at + 0.5) - road.curvature(at))).isLessThan(1e-3);
      assertThat(Math.abs(road.height(at + 0.5) - road.height(at))).isLessThan(0.06);
      assertThat(Math.abs(road.width(at + 0.5) - road.width(at))).isLessThan(0.05);
      assertThat(Math.abs(road.heading(at))).isLessThan(Math.PI / 2);
    }
  }

  @Test
  void theOrderOfAskingMakesNoDifference() {
    List<Double> places =
        new ArrayList<>(new Random(1).doubles(300, 0, 1e5).boxed().sorted().toList());
    Road inOrder = road(9);
    Map<Double, Double> expected =
        places.stream()
            .collect(Collectors.toMap(at -> at, at -> inOrder.heading(at) + inOrder.height(at)));
    Collections.shuffle(places, new Random(2));
    Road shuffled = road(9);
    places.forEach(
        at -> assertThat(shuffled.heading(at) + shuffled.height(at)).isEqualTo(expected.get(at)));
  }

  @Test
  void thereAreStraightsSweepersEssesTunnelsBridgesAndSeveralWidths() {
    EndlessRoad road = road(1);
    List<Double> bends =
        IntStream.range(0, 30)
            .boxed()
            .flatMap(i -> road.region(i * PlainRegion.LENGTH).chunks().stream())
            .map(chunk -> Math.abs(chunk.curvature(chunk.length() / 4)))
            .toList();
    assertThat(bends)
        .contains(0.0)
        .anyMatch(bend -> bend > 0 && bend < 1 / 250.0)
        .anyMatch(bend -> bend > 1 / 80.0);
    assertThat(IntStream.range(0, 1000).mapToObj(i -> road.structure(i * 50.0)))
        .contains(Structure.TUNNEL, Structure.BRIDGE);
    assertThat(IntStream.range(0, 1000).map(i -> road.lanes(i * 50.0))).contains(2, 3, 4);
  }

  @Test
  void theDeterministicSineAgreesWithTheJdk() {
    new Random(3)
        .doubles(5000, -50, 50)
        .forEach(
            angle -> {
              assertThat(Maths.sin(angle)).isCloseTo(StrictMath.sin(angle), within(1e-13));
              assertThat(Maths.cos(angle)).isCloseTo(StrictMath.cos(angle), within(1e-13));
            });
  }

  @Test
  void theDiceAreSplitMix64() {
    assertThat(new SeededRandom(42).next()).isEqualTo(new SplittableRandom(42).nextLong());
  }
}
