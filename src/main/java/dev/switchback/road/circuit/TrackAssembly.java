package dev.switchback.road.circuit;

import static dev.switchback.support.Maths.TAU;
import static dev.switchback.support.Maths.lerp;

import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import dev.switchback.road.built.SampledTrack;
import dev.switchback.road.shape.Crossing;
import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Hash;
import dev.switchback.support.Maths;
import dev.switchback.support.SeededRandom;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives a finished plan its direction, width, hills and structures. None of these moves the plan.
 */
final class TrackAssembly {

  /** The steepest gradient of the hills. */
  private static final double MAX_GRADIENT = 0.11;

  /**
   * The same on a lap that crosses itself, where the bridge's ramps take some of the 12% allowed.
   */
  private static final double MAX_GRADIENT_WITH_BRIDGE = 0.075;

  /** The sine waves that are summed to make the hills. */
  private static final int WAVES = 5;

  private static final double MIN_WAVELENGTH_METRES = 330;
  private static final double MAX_WAVELENGTH_METRES = 1500;

  /** A tunnel or a bridge has no bend tighter than this, in metres. */
  private static final double STRUCTURE_RADIUS = 70;

  /** It keeps this many metres from the start line. */
  private static final double CLEAR_OF_LINE = 260;

  /** It keeps this many metres from a crossing. */
  private static final double CLEAR_OF_CROSSING = 260;

  /** The chance that a circuit tries for a tunnel or a bridge. */
  private static final double STRUCTURE_CHANCE = 0.55;

  private static final double TUNNEL_CHANCE = 0.3;
  private static final int STRUCTURE_ATTEMPTS = 12;

  private TrackAssembly() {}

  static Track assemble(Polyline plan, CircuitSettings settings) {
    boolean clockwise =
        switch (settings.direction()) {
          case RANDOM -> Hash.unit(Hash.of(settings.seed(), Hash.LAYOUT), -1) < 0.5;
          case CLOCKWISE -> true;
          case ANTICLOCKWISE -> false;
        };
    Polyline loop = (plan.area() < 0) == clockwise ? plan : plan.reversed();
    Arrays.fill(loop.left, settings.width() / 2);
    Arrays.fill(loop.right, settings.width() / 2);
    raiseHills(loop, new SeededRandom(Hash.of(settings.seed(), Hash.HILLS)), settings);
    Structure[] structures = SampledTrack.openGround(loop);
    if (settings.structures()) {
      placeStructure(loop, new SeededRandom(Hash.of(settings.seed(), Hash.STRUCTURES)), structures);
    }
    if (settings.reverse()) {
      Collections.reverse(Arrays.asList(structures));
    }
    return new SampledTrack(
        settings.reverse() ? loop.reversed() : loop, settings.sectors(), structures, true);
  }

  /**
   * Sums sine waves that each fit the lap a whole number of times, so that it ends at the height at
   * which it starts.
   */
  private static void raiseHills(Polyline loop, SeededRandom random, CircuitSettings settings) {
    int size = loop.size();
    for (int wave = 0; wave < WAVES; wave++) {
      double periods =
          Math.max(
              1,
              Math.rint(
                  settings.length()
                      / lerp(
                          MIN_WAVELENGTH_METRES,
                          MAX_WAVELENGTH_METRES,
                          (wave + random.unit()) / WAVES)));
      double phase = random.between(0, TAU);
      double amplitude = random.between(0.4, 1) / periods;
      Arrays.setAll(
          loop.z, i -> loop.z[i] + amplitude * Maths.sin(phase + TAU * periods * i / size));
    }
    double steepest =
        IntStream.range(0, size)
                .mapToDouble(i -> Math.abs(loop.z[loop.index(i + 1)] - loop.z[i]))
                .max()
                .orElseThrow()
            * size
            / settings.length();
    double factor =
        settings.hills()
            * (settings.crossings() > 0 ? MAX_GRADIENT_WITH_BRIDGE : MAX_GRADIENT)
            / steepest;
    double atLine = loop.z[0];
    Arrays.setAll(loop.z, i -> (loop.z[i] - atLine) * factor);
  }

  /** About half of all circuits get a tunnel or a bridge, on a stretch with no tight bend. */
  private static void placeStructure(Polyline loop, SeededRandom random, Structure[] structures) {
    double step = loop.length() / loop.size();
    double roll = random.unit();
    int span = (int) (random.between(130, 230) / step);
    List<Crossing> crossings = Crossing.findAll(loop);
    for (int attempt = 0; attempt < STRUCTURE_ATTEMPTS && roll < STRUCTURE_CHANCE; attempt++) {
      int start = random.below(loop.size());
      boolean suits =
          IntStream.range(start - 10, start + span)
              .map(loop::index)
              .allMatch(
                  i ->
                      loop.apart(i, 0) * step > CLEAR_OF_LINE
                          && Math.abs(loop.turn(i)) < step / STRUCTURE_RADIUS
                          && crossings.stream()
                              .allMatch(
                                  crossing -> crossing.apart(loop, i) * step > CLEAR_OF_CROSSING));
      if (suits) {
        Arrays.fill(
            structures,
            start,
            start + span,
            roll < TUNNEL_CHANCE ? Structure.TUNNEL : Structure.BRIDGE);
        return;
      }
    }
  }
}
