package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.LAP;

import dev.switchback.road.shape.Cleaning;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Takes one clean lap from a log of several. Timing gates are tried at a few places, and the first
 * that cuts most of the log into similar laps is used.
 */
final class Laps {
  /** Two laps within this distance of each other are on one road. */
  private static final double SAME_ROAD_METRES = 20;

  /** On a small circuit, that distance shrinks to this share of the circuit's diameter. */
  private static final double SAME_ROAD_SHARE = 0.06;

  /** Laps are alike if their lengths, and places along them, are within this share of a lap. */
  private static final double ALIKE_SHARE = 0.12;

  /** A clean lap keeps within about this distance of the median line; see {@link #choose}. */
  private static final double CLEAN_METRES = 10;

  /** A lap's length is at most this many times its diameter. More is GPS drift during a stop. */
  private static final double MAX_LENGTH_TO_DIAMETER = 12;

  /** A phone's fixes drift, so gates are also tried at these multiples of their width. */
  private static final List<Double> WIDENINGS = List.of(2.0, 4.0);

  /** Wider gates are used if their lap is under this share of the length found without them. */
  private static final double WIDER_GATE_LENGTH_SHARE = 0.7;

  /** This many gates are tried near the log's start, and as many again over the whole log. */
  private static final int GATES_PER_KIND = 12;

  private static final int SAMPLES_PER_LAP = 256;

  /** How far ahead of or behind another a lap may be, at the same share of its length. */
  private static final int MAX_LAG_SAMPLES = 12;

  private static final int MAX_LAG_METRES = 80;

  /** At most this many laps, evenly spread, are compared to find the typical one. */
  private static final int MAX_LAPS_COMPARED = 31;

  /** Laps that make up less than this share of a log are only a loop on a journey. */
  private static final double MIN_LAPS_SHARE = 0.3;

  /** Two laps that make up this share of a log prove that it is a log of laps. */
  private static final double SURE_SHARE_OF_TWO_LAPS = 0.8;

  /** The same for three laps or more. */
  private static final double SURE_SHARE_OF_MORE_LAPS = 0.55;

  /** Short of that proof, this share of the lap must be driven a second time. */
  private static final double MIN_REPEATED_SHARE = 0.25;

  /** Short of that proof, this share of the log must also lie on the lap. */
  private static final double MIN_ON_LAP_SHARE = 0.7;

  private final Trace log;
  private final double gateHalfWidth;

  /** The indices of points that are at least half of {@code gateHalfWidth} apart. */
  private final int[] thinned;

  private final double[] along;

  private Laps(Trace log, double widening) {
    this.log = log;
    Envelope box = new Envelope();
    IntStream.range(0, log.size()).forEach(i -> box.expandToInclude(log.x(i), log.y(i)));
    gateHalfWidth = widening * Math.min(SAME_ROAD_METRES, SAME_ROAD_SHARE * box.getDiameter());
    thinned = log.thinned(gateHalfWidth / 2);
    // Distance is measured between thinned points, so that noise does not lengthen a slow lap.
    along = new double[log.size()];
    for (int k = 1; k < thinned.length; k++) {
      int from = thinned[k - 1];
      double stride = log.distance(from, thinned[k]);
      for (int i = from + 1; i <= thinned[k]; i++) {
        along[i] = Math.max(along[i - 1], along[from] + Math.min(stride, log.distance(from, i)));
      }
    }
  }

  /** The best lap of a plane trace, if that is a log of laps. */
  static Optional<Trace> bestOf(Trace log, Consumer<String> notes) {
    Laps finder = new Laps(log, 1);
    if (!(finder.gateHalfWidth > 0)) {
      return Optional.empty();
    }
    List<Lap> laps = finder.find();
    for (double widening : WIDENINGS) {
      Trace road = laps.isEmpty() ? log : laps.get(0).closed();
      // Laps that drift apart and are taken for one cross each other, and would be given bridges.
      if (!crossesItself(road, finder.gateHalfWidth)) {
        break;
      }
      Laps wider = new Laps(log, widening);
      List<Lap> found = wider.find();
      if (!found.isEmpty()
          && found.get(0).length()
              < WIDER_GATE_LENGTH_SHARE
                  * (laps.isEmpty() ? finder.total() : laps.get(0).length())) {
        finder = wider;
        laps = found;
      }
    }
    return laps.isEmpty() ? Optional.empty() : Optional.of(finder.choose(laps, notes).closed());
  }

  private static boolean crossesItself(Trace road, double stride) {
    Coordinate[] points =
        IntStream.of(road.thinned(stride))
            .mapToObj(i -> new Coordinate(road.x(i), road.y(i)))
            .toArray(Coordinate[]::new);
    // The step back to the start counts too, since laps may drift apart in a spiral.
    Coordinate[] ring = Arrays.copyOf(points, points.length + 1);
    ring[points.length] = points[0];
    return !new GeometryFactory().createLineString(ring).isSimple();
  }

  private double total() {
    return along[along.length - 1];
  }

  private static double lengthOf(List<Lap> laps) {
    return laps.stream().mapToDouble(Lap::length).sum();
  }

  private List<Lap> find() {
    int mark = lapMark();
    List<List<Lap>> tries =
        IntStream.concat(IntStream.of(mark).filter(i -> i > 0), gatePoints())
            .mapToObj(point -> alike(lapsThrough(new Gate(log, point, gateHalfWidth))))
            .map(laps -> !laps.isEmpty() && isLogOf(laps) ? laps : List.<Lap>of())
            .toList();
    // A gate that misses every second pass finds fewer laps, each of which is two.
    List<Lap> most = tries.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
    for (int i = 0; i < tries.size(); i++) {
      List<Lap> laps = tries.get(i);
      // A gate at the start line, or near where the log begins, is worth missing one lap for.
      boolean mayMissOne = most.size() > 2 || (i == 0 && mark > 0);
      if (!laps.isEmpty()
          && laps.size() >= most.size() - (mayMissOne ? 1 : 0)
          && laps.get(0).length() < 1.5 * most.get(0).length()) {
        return laps;
      }
    }
    return most;
  }

  /** Where the logger's own lap count changes, about the middle of the log; or else 0. */
  private int lapMark() {
    int[] marks =
        IntStream.range(1, log.size()).filter(i -> log.get(LAP, i) > log.get(LAP, i - 1)).toArray();
    return marks.length == 0 ? 0 : marks[marks.length / 2];
  }

  /**
   * Where to try gates: the start, points at doubling distances from it, and points spread by the
   * golden ratio so that they are in step with no lap length.
   */
  private IntStream gatePoints() {
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, 2 * GATES_PER_KIND)
        .mapToDouble(
            g ->
                g < GATES_PER_KIND
                    ? 2 * gateHalfWidth * ((1 << g) - 1)
                    : total() * (g * golden % 1))
        .filter(distance -> distance < total())
        .sorted()
        .mapToInt(distance -> distance == 0 ? 0 : Math.abs(Arrays.binarySearch(along, distance)))
        .filter(point -> point < log.size())
        .distinct();
  }

  private List<Lap> lapsThrough(Gate gate) {
    List<Gate.Pass> passes = gate.passes(thinned);
    return IntStream.range(1, passes.size())
        .mapToObj(i -> new Lap(log, along, passes.get(i - 1), passes.get(i)))
        .filter(lap -> lap.length() > 0)
        .toList();
  }

  private static List<Lap> subset(List<Lap> laps) {
    int count = Math.min(laps.size(), MAX_LAPS_COMPARED);
    return IntStream.range(0, count).mapToObj(i -> laps.get(i * laps.size() / count)).toList();
  }

  /** The laps that are like the most usual one. */
  private static List<Lap> alike(List<Lap> laps) {
    List<Lap> subset = subset(laps);
    return subset.stream()
        .max(Comparator.comparingDouble(usual -> lengthOf(like(usual, subset))))
        .map(usual -> like(usual, laps))
        .orElse(List.of());
  }

  private static List<Lap> like(Lap usual, List<Lap> laps) {
    double tolerance = ALIKE_SHARE * usual.length();
    return laps.stream()
        .filter(lap -> Math.abs(lap.length() - usual.length()) < tolerance)
        .filter(
            lap ->
                IntStream.of(1, 2, 3)
                    .allMatch(
                        q -> lap.place(q / 4.0).distance(usual.place(q / 4.0)) < tolerance / 2))
        .toList();
  }

  /** Whether the log is mainly these laps, and not a longer journey with a loop in it. */
  private boolean isLogOf(List<Lap> laps) {
    Lap first = laps.get(0);
    Coordinate[] outline = outline(List.of(first));
    Envelope box = new Envelope();
    Arrays.stream(outline).forEach(box::expandToInclude);
    double share = lengthOf(laps) / total();
    if (first.length() > MAX_LENGTH_TO_DIAMETER * box.getDiameter() || share < MIN_LAPS_SHARE) {
      return false;
    }
    if (laps.size() > 1
        && share > (laps.size() > 2 ? SURE_SHARE_OF_MORE_LAPS : SURE_SHARE_OF_TWO_LAPS)) {
      return true;
    }
    double repeated = lengthOn(outline, first) - first.length();
    return repeated > MIN_REPEATED_SHARE * first.length()
        && first.length() + repeated > MIN_ON_LAP_SHARE * total()
        && total() - first.length() > Cleaning.longestOverlap(total());
  }

  /** The metres of the log that lie where repeating one lap's outline would put them. */
  private double lengthOn(Coordinate[] outline, Lap lap) {
    double tolerance = gateHalfWidth + lap.length() / SAMPLES_PER_LAP / 4;
    int maxLag =
        (int) Math.min(MAX_LAG_SAMPLES, 1 + MAX_LAG_METRES * SAMPLES_PER_LAP / lap.length());
    int every = Math.max(1, thinned.length / (4 * SAMPLES_PER_LAP));
    double length = 0;
    for (int k = 0; k + 1 < thinned.length; k += every) {
      Coordinate at = new Coordinate(log.x(thinned[k]), log.y(thinned[k]));
      int sample = (int) Math.floor(SAMPLES_PER_LAP * lap.shareAt(thinned[k]));
      if (distanceNear(outline, sample, maxLag, at) < tolerance) {
        length += along[thinned[Math.min(k + every, thinned.length - 1)]] - along[thinned[k]];
      }
    }
    return length;
  }

  /** The distance from a place to the part of an outline within {@code maxLag} of one sample. */
  private static double distanceNear(Coordinate[] outline, int sample, int maxLag, Coordinate at) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = sample - maxLag; k <= sample + maxLag; k++) {
      int segment = Math.floorMod(k, SAMPLES_PER_LAP);
      nearest =
          Math.min(nearest, Distance.pointToSegment(at, outline[segment], outline[segment + 1]));
    }
    return nearest;
  }

  /** The median line of some laps. */
  private static Coordinate[] outline(List<Lap> laps) {
    Coordinate[] outline = new Coordinate[SAMPLES_PER_LAP + 1];
    for (int s = 0; s <= SAMPLES_PER_LAP; s++) {
      double share = (double) s / SAMPLES_PER_LAP;
      List<Coordinate> places = laps.stream().map(lap -> lap.place(share)).toList();
      outline[s] = new Coordinate(median(places, at -> at.x), median(places, at -> at.y));
    }
    return outline;
  }

  private static <T> double median(List<T> items, ToDoubleFunction<T> measure) {
    double[] sorted = items.stream().mapToDouble(measure).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The furthest that a lap gets from an outline, or ends from its own start. */
  private static double deviation(Lap lap, Coordinate[] outline) {
    double furthest = lap.place(0).distance(lap.place(1));
    for (int s = 0; s < SAMPLES_PER_LAP; s++) {
      furthest =
          Math.max(
              furthest,
              distanceNear(outline, s, MAX_LAG_SAMPLES, lap.place((double) s / SAMPLES_PER_LAP)));
    }
    return furthest;
  }

  private record MeasuredLap(
      Lap lap, int number, double deviation, double longestStep, double seconds) {}

  /**
   * The fastest clean lap, or else the most typical. A lap through the pits, or across the grass,
   * or with fixes missing is not clean.
   */
  private Lap choose(List<Lap> laps, Consumer<String> notes) {
    Coordinate[] outline = outline(subset(laps));
    List<MeasuredLap> measured = new ArrayList<>();
    for (Lap lap : laps) {
      measured.add(
          new MeasuredLap(
              lap, measured.size() + 1, deviation(lap, outline), lap.longestStep(), lap.seconds()));
    }
    double closest = measured.stream().mapToDouble(MeasuredLap::deviation).min().orElseThrow();
    double maxDeviation =
        Math.max(
            CLEAN_METRES * gateHalfWidth / SAME_ROAD_METRES,
            Math.min(2 * median(measured, MeasuredLap::deviation), closest + CLEAN_METRES));
    double longestStep = Math.max(gateHalfWidth, 3 * median(measured, MeasuredLap::longestStep));
    Optional<MeasuredLap> fastest =
        measured.stream()
            .filter(lap -> lap.deviation <= maxDeviation && lap.longestStep <= longestStep)
            .filter(lap -> lap.seconds > 0)
            .min(Comparator.comparingDouble(MeasuredLap::seconds));
    MeasuredLap best =
        fastest.orElse(
            measured.stream()
                .min(Comparator.comparingDouble(MeasuredLap::deviation))
                .orElseThrow());
    notes.accept(
        (laps.size() == 1
                ? "took the one whole lap"
                : "took lap "
                    + best.number
                    + " of "
                    + laps.size()
                    + (fastest.isPresent() ? ", the fastest clean one" : ", the most typical"))
            + timeOf(best)
            + ", and dropped the other "
            + Words.distance(total() - best.lap.length())
            + " of the log; --set closed=false keeps it all");
    return best.lap;
  }

  /** The time as a note gives it, unless the log's clock is plainly not in seconds. */
  private static String timeOf(MeasuredLap lap) {
    double speed = lap.lap.length() / lap.seconds;
    long tenths = Math.round(lap.seconds * 10);
    return speed > 1 && speed < Scale.FASTEST_CAR
        ? String.format(Locale.ROOT, " (%d:%04.1f)", tenths / 600, (double) (tenths % 600) / 10)
        : "";
  }
}
