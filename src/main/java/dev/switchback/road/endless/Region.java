package dev.switchback.road.endless;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Structure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A length of the endless road, made of whole periods. It is drawn from a hash of the seed and its
 * place, and begins and ends level on heading zero, so no region needs its neighbours.
 */
final class Region {

  /** Metres into a region at which its width starts to change from that of the last. */
  private static final double TAPER_START = 60;

  /** Metres into a region at which it has its own width. */
  private static final double TAPER_END = 200;

  /** A tunnel or a bridge, in metres from the region's start. */
  record Span(Structure structure, double start, double end) {}

  final double start;

  /** The {@link EndlessSettings#choices} of branch for which it was drawn. */
  final int choices;

  private final Chunk[] chunks;

  /** The height at each distance from the start. */
  private final DoubleUnaryOperator heights;

  private final LaneLayout layoutBefore;
  private final LaneLayout layout;
  private final Span[] spans;

  Region(
      EndlessSettings settings,
      double start,
      List<Chunk> chunks,
      DoubleUnaryOperator heights,
      List<Span> spans) {
    this.start = start;
    this.chunks = chunks.toArray(Chunk[]::new);
    this.heights = heights;
    this.spans = settings.structures() ? spans.toArray(Span[]::new) : new Span[0];
    long index = Math.round(start / PlainRegion.LENGTH);
    long leg = ShapedRegion.legOf(index);
    choices = settings.choices(leg);
    layoutBefore =
        settings.endsInFork(leg - 1) ? LaneLayout.BRANCH : LaneLayout.of(settings, index - 1);
    layout = LaneLayout.of(settings, index);
  }

  List<Chunk> chunks() {
    return List.of(chunks);
  }

  double heading(double distance) {
    return bend(distance, false);
  }

  double curvature(double distance) {
    return bend(distance, true);
  }

  private double bend(double distance, boolean asCurvature) {
    int i = 0;
    double rest = distance - start;
    while (i < chunks.length - 1 && rest >= chunks[i].length()) {
      rest -= chunks[i++].length();
    }
    return asCurvature ? chunks[i].curvature(rest) : chunks[i].heading(rest);
  }

  double height(double distance) {
    return heights.applyAsDouble(distance - start);
  }

  /** The width as a multiple of the usual one. */
  double widthShare(double distance) {
    double tapered = smoothstep(TAPER_START, TAPER_END, distance - start);
    return lerp(layoutBefore.breadth(), layout.breadth(), tapered) / LaneLayout.USUAL_LANES;
  }

  /** The marked lanes; a taper has no markings. */
  int lanes(double distance) {
    double along = distance - start;
    return along >= TAPER_END || layout.lanes() == layoutBefore.lanes()
        ? layout.lanes()
        : along < TAPER_START ? layoutBefore.lanes() : 1;
  }

  Structure structure(double distance) {
    double along = distance - start;
    for (Span span : spans) {
      if (along >= span.start() && along < span.end()) {
        return span.structure();
      }
    }
    return Structure.NONE;
  }
}
