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
 * Takes one clean lap from a log of several. Gates are tried at a few places; the laps are what
 * lies between the passes of the first gate that cuts most of the log into like parts.
 */
final class Laps {
  /** Two laps are on one road within this many metres, or this share of a small circuit's size. */
  private static final double SAME_ROAD = 20, SAME_ROAD_SHARE = 0.06;

  /** Laps are alike if their lengths, and places along them, are within this share of a lap. */
  private static final double ALIKE = 0.12;

  /** A clean lap keeps this close to the usual line, or twice as close as most do. */
  private static final double CLEAN = 10;

  /** A lap is at most so many times as long as it is wide. More is a stop's scribble. */
  private static final double MOST_WINDING = 12;

  /** A phone's fixes drift, so gates are also tried at these multiples of their width. */
  private static final List<Double> WIDENINGS = List.of(2.0, 4.0);

  /** Wider gates are believed if their lap is less than this share of what was found without. */
  private static final double FEWER_ROUNDS = 0.7;

  private static final int GATES = 12, SAMPLES = 256;

  /** How far ahead or behind another one lap may be, in samples and in metres. */
  private static final int SAMPLES_ADRIFT = 12, METRES_ADRIFT = 80;

  /** Only so many laps, evenly spread, are needed to tell what is usual. */
  private static final int MOST_COMPARED = 31;

  private final Trace log;
  private final double reach;
  private final int[] strides;
  private final double[] along;

  private Laps(Trace log, double widening) {
    this.log = log;
    Envelope box = new Envelope();
    IntStream.range(0, log.size()).forEach(i -> box.expandToInclude(log.x(i), log.y(i)));
    reach = widening * Math.min(SAME_ROAD, SAME_ROAD_SHARE * box.getDiameter());
    strides = log.thinned(reach / 2);
    // Distance is counted in strides, so that the noise of a slow lap does not lengthen it.
    along = new double[log.size()];
    for (int k = 1; k < strides.length; k++) {
      int from = strides[k - 1];
      double stride = log.distance(from, strides[k]);
      for (int i = from + 1; i <= strides[k]; i++) {
        along[i] = Math.max(along[i - 1], along[from] + Math.min(stride, log.distance(from, i)));
      }
    }
  }

  /** The best lap of a plane trace, if that is a log of laps. */
  static Optional<Trace> bestOf(Trace log, Consumer<String> notes) {
    Laps finder = new Laps(log, 1);
    if (!(finder.reach > 0)) {
      return Optional.empty();
    }
    List<Lap> laps = finder.find();
    for (double widening : WIDENINGS) {
      Trace road = laps.isEmpty() ? log : laps.get(0).closed();
      // Rounds that drift apart cross each other, and would be given bridges.
      if (!crossesItself(road, finder.reach)) {
        break;
      }
      Laps wider = new Laps(log, widening);
      List<Lap> found = wider.find();
      if (!found.isEmpty()
          && found.get(0).length()
              < FEWER_ROUNDS * (laps.isEmpty() ? finder.total() : laps.get(0).length())) {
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
    // The step back to the start counts too, since rounds may drift apart in a spiral.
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
            .mapToObj(point -> alike(lapsThrough(new Gate(log, point, reach))))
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

  /** The start, places soon after it, and places spread so that they fall in step with no lap. */
  private IntStream gatePoints() {
    double golden = (Math.sqrt(5) - 1) / 2;
    return IntStream.range(0, 2 * GATES)
        .mapToDouble(g -> g < GATES ? 2 * reach * ((1 << g) - 1) : total() * (g * golden % 1))
        .filter(distance -> distance < total())
        .sorted()
        .mapToInt(distance -> distance == 0 ? 0 : Math.abs(Arrays.binarySearch(along, distance)))
        .filter(point -> point < log.size())
        .distinct();
  }

  private List<Lap> lapsThrough(Gate gate) {
    List<Gate.Pass> passes = gate.passes(strides);
    return IntStream.range(1, passes.size())
        .mapToObj(i -> new Lap(log, along, passes.get(i - 1), passes.get(i)))
        .filter(lap -> lap.length() > 0)
        .toList();
  }

  private static List<Lap> few(List<Lap> laps) {
    int count = Math.min(laps.size(), MOST_COMPARED);
    return IntStream.range(0, count).mapToObj(i -> laps.get(i * laps.size() / count)).toList();
  }

  /** The laps that are like the most usual one. */
  private static List<Lap> alike(List<Lap> laps) {
    List<Lap> few = few(laps);
    return few.stream()
        .max(Comparator.comparingDouble(usual -> lengthOf(like(usual, few))))
        .map(usual -> like(usual, laps))
        .orElse(List.of());
  }

  private static List<Lap> like(Lap usual, List<Lap> laps) {
    double slack = ALIKE * usual.length();
    return laps.stream()
        .filter(lap -> Math.abs(lap.length() - usual.length()) < slack)
        .filter(
            lap ->
                IntStream.of(1, 2, 3)
                    .allMatch(q -> lap.place(q / 4.0).distance(usual.place(q / 4.0)) < slack / 2))
        .toList();
  }

  /** Whether the laps are the point of the log, and not a loop on a longer journey. */
  private boolean isLogOf(List<Lap> laps) {
    Lap first = laps.get(0);
    Coordinate[] outline = outline(List.of(first));
    Envelope box = new Envelope();
    Arrays.stream(outline).forEach(box::expandToInclude);
    double share = lengthOf(laps) / total();
    if (first.length() > MOST_WINDING * box.getDiameter() || share < 0.3) {
      return false;
    }
    if (laps.size() > 1 && share > (laps.size() > 2 ? 0.55 : 0.8)) {
      return true;
    }
    double repeated = lengthOn(outline, first) - first.length();
    return repeated > 0.25 * first.length()
        && first.length() + repeated > 0.7 * total()
        && total() - first.length() > Cleaning.longestOverlap(total());
  }

  /** How much of the log is where it would be if it went round and round one lap's outline. */
  private double lengthOn(Coordinate[] outline, Lap lap) {
    double slack = reach + lap.length() / SAMPLES / 4;
    int adrift = (int) Math.min(SAMPLES_ADRIFT, 1 + METRES_ADRIFT * SAMPLES / lap.length());
    int every = Math.max(1, strides.length / (4 * SAMPLES));
    double length = 0;
    for (int k = 0; k + 1 < strides.length; k += every) {
      Coordinate at = new Coordinate(log.x(strides[k]), log.y(strides[k]));
      int sample = (int) Math.floor(SAMPLES * lap.shareAt(strides[k]));
      if (distanceNear(outline, sample, adrift, at) < slack) {
        length += along[strides[Math.min(k + every, strides.length - 1)]] - along[strides[k]];
      }
    }
    return length;
  }

  /** The distance from a place to the part of an outline that is about one of its samples. */
  private static double distanceNear(Coordinate[] outline, int sample, int adrift, Coordinate at) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = sample - adrift; k <= sample + adrift; k++) {
      int segment = Math.floorMod(k, SAMPLES);
      nearest =
          Math.min(nearest, Distance.pointToSegment(at, outline[segment], outline[segment + 1]));
    }
    return nearest;
  }

  /** The line that most of some laps follow. */
  private static Coordinate[] outline(List<Lap> laps) {
    Coordinate[] outline = new Coordinate[SAMPLES + 1];
    for (int s = 0; s <= SAMPLES; s++) {
      double share = (double) s / SAMPLES;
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
  private static double straying(Lap lap, Coordinate[] outline) {
    double furthest = lap.place(0).distance(lap.place(1));
    for (int s = 0; s < SAMPLES; s++) {
      furthest =
          Math.max(
              furthest, distanceNear(outline, s, SAMPLES_ADRIFT, lap.place((double) s / SAMPLES)));
    }
    return furthest;
  }

  private record Judged(Lap lap, int number, double straying, double longestStep, double seconds) {}

  /** A lap through the pits, or across the grass, or with fixes missing is not clean. */
  private Lap choose(List<Lap> laps, Consumer<String> notes) {
    Coordinate[] outline = outline(few(laps));
    List<Judged> judged = new ArrayList<>();
    for (Lap lap : laps) {
      judged.add(
          new Judged(
              lap, judged.size() + 1, straying(lap, outline), lap.longestStep(), lap.seconds()));
    }
    double closest = judged.stream().mapToDouble(Judged::straying).min().orElseThrow();
    double mostStraying =
        Math.max(
            CLEAN * reach / SAME_ROAD,
            Math.min(2 * median(judged, Judged::straying), closest + CLEAN));
    double longestStep = Math.max(reach, 3 * median(judged, Judged::longestStep));
    Optional<Judged> fastest =
        judged.stream()
            .filter(lap -> lap.straying <= mostStraying && lap.longestStep <= longestStep)
            .filter(lap -> lap.seconds > 0)
            .min(Comparator.comparingDouble(Judged::seconds));
    Judged best =
        fastest.orElse(
            judged.stream().min(Comparator.comparingDouble(Judged::straying)).orElseThrow());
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
  private static String timeOf(Judged lap) {
    double speed = lap.lap.length() / lap.seconds;
    long tenths = Math.round(lap.seconds * 10);
    return speed > 1 && speed < Scale.FASTEST_CAR
        ? String.format(Locale.ROOT, " (%d:%04.1f)", tenths / 600, (double) (tenths % 600) / 10)
        : "";
  }
}
