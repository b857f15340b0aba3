package dev.switchback.pins;

import dev.switchback.road.Paving;
import dev.switchback.road.Road;
import dev.switchback.road.Side;
import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import dev.switchback.road.built.Fingerprint;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A seed keeps its road, and so does a file. */
class RoadPinsTest {
  /** Metres between samples: less than any structure's length, and in step with no segment. */
  private static final double SPACING = 7.3;

  @TestFactory
  Stream<DynamicTest> everyRoadIsTheOneThatWasReleased() throws IOException {
    return PinTable.tests("roads.txt", RoadPinsTest::measure);
  }

  @TestFactory
  Stream<DynamicTest> everyTourAndEveryFormatGivesTheRoadThatWasReleased() throws IOException {
    return PinTable.tests(PinTable.RULES_TWO + "roads.txt", RoadPinsTest::measureLater);
  }

  @TestFactory
  Stream<DynamicTest> theGrandRoadAndTheKeysThatCameWithItGiveTheRoadsThatWereReleased()
      throws IOException {
    return PinTable.tests(PinTable.RULES_THREE + "roads.txt", RoadPinsTest::measureLater);
  }

  /** Adds what a road has answered since release 1.1.0. */
  static String measureLater(String recipe) {
    Road road = PinTable.recipe(recipe).build();
    Digest digest = new Digest();
    for (double at : places(road).toArray()) {
      double fork = road.nextFork(at);
      digest.add(
          road.oncomingLanes(at), fork, Double.isFinite(fork) ? road.branch(fork).sign() : 0);
      Paving paving = road.paving(at);
      digest.add(
          paving == null ? "" : paving.surface() + " " + paving.lines() + " " + paving.edges());
      digest.add(road.land(at, Side.LEFT) + " " + road.land(at, Side.RIGHT));
    }
    return measure(road) + " " + digest;
  }

  static String measure(String recipe) {
    return measure(PinTable.recipe(recipe).build());
  }

  /** The fingerprint sees only the shape, so the digest takes in all else that a road answers. */
  private static String measure(Road road) {
    Digest digest = new Digest();
    digest.add(road.length(), road.closed() ? 1 : 0, road.sectors(), road.segmentLength());
    Set<Integer> lanes = new TreeSet<>();
    Set<Structure> structures = EnumSet.noneOf(Structure.class);
    for (double at : places(road).toArray()) {
      digest.add(road.heading(at), road.curvature(at), road.height(at), road.width(at));
      digest.add(road.lanes(at), road.structure(at).name().hashCode());
      for (Side side : Side.values()) {
        digest.add(road.edge(at, side), road.wall(at, side));
      }
      if (road instanceof Track track) {
        digest.add(track.x(at), track.y(at));
      }
      lanes.add(road.lanes(at));
      structures.add(road.structure(at));
    }
    structures.remove(Structure.NONE);
    return (Fingerprint.of(road) + " " + digest + " lanes " + lanes + " " + structures)
        .toLowerCase(Locale.ROOT);
  }

  /** All of a finite road and past both its ends; of an endless one, the start and far out. */
  private static DoubleStream places(Road road) {
    return Double.isFinite(road.length())
        ? stretch(-100, road.length() + 200)
        : DoubleStream.concat(
            stretch(-1000, 25_000), DoubleStream.of(1e6, 1e12).flatMap(far -> stretch(far, 3000)));
  }

  private static DoubleStream stretch(double from, double length) {
    return IntStream.range(0, (int) (length / SPACING)).mapToDouble(i -> from + i * SPACING);
  }
}
