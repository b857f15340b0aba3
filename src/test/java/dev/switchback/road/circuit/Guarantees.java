package dev.switchback.road.circuit;

import dev.switchback.road.Structure;
import dev.switchback.road.Track;
import dev.switchback.road.io.Recipe;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks a circuit against every guarantee by brute force on its points, sharing no code with the
 * generator.
 */
public final class Guarantees {
  private final Track track;
  private final int count;
  private final double step;
  private final double[] x;
  private final double[] y;
  private final double[] z;

  Guarantees(Track track) {
    this.track = track;
    count = track.segments();
    step = track.segmentLength();
    x = IntStream.range(0, count).mapToDouble(i -> track.x(i * step)).toArray();
    y = IntStream.range(0, count).mapToDouble(i -> track.y(i * step)).toArray();
    z = IntStream.range(0, count).mapToDouble(i -> track.height(i * step)).toArray();
  }

  /** Checks so many seeds of a method at its defaults: {@code scripts/sweep}. */
  public static void main(String[] args) {
    int seeds = Integer.parseInt(args[1]);
    int broken = 0;
    int clockwise = 0;
    double tightest = Double.POSITIVE_INFINITY;
    for (int seed = 0; seed < seeds; seed++) {
      Guarantees circuit =
          new Guarantees(
              (Track)
                  (args[0].equals("hull") ? Recipe.hull() : Recipe.radial())
                      .withSeed(seed)
                      .build());
      List<String> faults = circuit.faults(4500, 12, 15, 0);
      if (!faults.isEmpty()) {
        broken++;
        System.out.println("seed " + seed + ": " + faults);
      }
      clockwise += circuit.isClockwise() ? 1 : 0;
      tightest = Math.min(tightest, circuit.tightestRadius());
    }
    System.out.printf(
        "%s: %d seeds, %d broken, %d clockwise, tightest radius %.1f m%n",
        args[0], seeds, broken, clockwise, tightest);
  }

  List<String> faults(double length, double width, double minRadius, int crossings) {
    List<String> faults = new ArrayList<>();
    double walked = IntStream.range(0, count).mapToDouble(i -> gap(i, i + 1)).sum();
    note(faults, Math.abs(walked / length - 1) > 0.01, "length " + walked);
    note(faults, Math.abs(gap(count - 1, 0) - step) > 0.01, "does not close");
    note(faults, tightestRadius() < minRadius, "radius " + tightestRadius());
    note(
        faults,
        IntStream.range(0, count)
            .anyMatch(i -> Math.abs(curvature(i + 1) - curvature(i)) > 0.3 / minRadius),
        "curvature steps");
    note(
        faults,
        IntStream.range(0, count).anyMatch(i -> Math.abs(z[(i + 1) % count] - z[i]) >= 0.12 * step),
        "gradient");
    note(
        faults,
        IntStream.range(-75, 10).anyMatch(i -> Math.abs(curvature(i + count)) > 1 / 1000.0),
        "no straight for the grid");
    checkMeetings(faults, width, crossings);
    return faults;
  }

  private void checkMeetings(List<String> faults, double width, int wanted) {
    int crossings = 0;
    boolean overlaps = false;
    int sameStretch = (int) (2 * width / step);
    for (int i = 0; i < count; i++) {
      for (int j = i + sameStretch; j < Math.min(count, i + count - sameStretch); j++) {
        double apart = gap(i, j);
        if (apart >= width) {
          // The road cannot get back within reach in fewer points than this.
          j += (int) Math.max(0, (apart - width) / step - 2);
        } else if (Math.abs(z[i] - z[j]) < 6) {
          overlaps = true;
        } else if (Line2D.linesIntersect(
            x[i], y[i], x[i + 1], y[i + 1], x[j], y[j], x[(j + 1) % count], y[(j + 1) % count])) {
          crossings++;
          note(
              faults,
              Math.abs(Math.sin(track.heading(i * step) - track.heading(j * step)))
                  < Math.sqrt(0.5),
              "shallow crossing");
          note(
              faults,
              track.structure((z[i] > z[j] ? i : j) * step) != Structure.OVERPASS,
              "no bridge");
          note(
              faults,
              track.structure((z[i] > z[j] ? j : i) * step) != Structure.UNDERPASS,
              "no underpass");
        } else {
          overlaps |= wanted == 0;
        }
      }
    }
    note(faults, overlaps, "lies on itself");
    note(faults, crossings != wanted, crossings + " crossings");
  }

  private static void note(List<String> faults, boolean broken, String fault) {
    if (broken) {
      faults.add(fault);
    }
  }

  boolean isClockwise() {
    return IntStream.range(0, count)
            .mapToDouble(i -> x[i] * y[(i + 1) % count] - x[(i + 1) % count] * y[i])
            .sum()
        < 0;
  }

  double tightestRadius() {
    return 1
        / IntStream.range(0, count).mapToDouble(i -> Math.abs(curvature(i))).max().orElseThrow();
  }

  /** That of the circle through three points; positive to the left. */
  double curvature(int i) {
    int a = (i + count - 1) % count;
    int b = i % count;
    int c = (i + 1) % count;
    return 2
        * ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]))
        / (gap(a, b) * gap(b, c) * gap(a, c));
  }

  private double gap(int i, int j) {
    double east = x[i % count] - x[j % count];
    double north = y[i % count] - y[j % count];
    return Math.sqrt(east * east + north * north);
  }
}
