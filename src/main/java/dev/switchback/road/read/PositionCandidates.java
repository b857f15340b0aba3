package dev.switchback.road.read;

import dev.switchback.road.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads each candidate set of position columns in a table, and chooses between them at the end: x
 * and y may be the road, or only an accelerometer's readings.
 */
final class PositionCandidates {
  /** A second receiver's columns are dropped once the first has given this many fixes. */
  private static final int FIXES_TO_TRUST_RECEIVER = 100;

  private static final int MAX_SAMPLES = 512;

  /** A plane is the road if its distances are within this share of those in degrees. */
  private static final double DISTANCE_TOLERANCE = 0.1;

  /** The index of one row's point in the first set's trace, and in the second's. */
  private record Sample(int inPlane, int inDegrees) {}

  private final List<TableLine> sets = new ArrayList<>();
  private final int headerSize;
  private int count;
  private boolean droppedReceiver;

  /** The points that the first two sets have in the same rows, thinned as they grow. */
  private List<Sample> samples = new ArrayList<>();

  private int sampleEvery = 1;

  PositionCandidates(List<Columns> columns, int headerSize) {
    columns.forEach(set -> sets.add(new TableLine(set)));
    this.headerSize = headerSize;
  }

  /** Whether it has no columns yet. */
  boolean isEmpty() {
    return sets.isEmpty();
  }

  /** The rows of data so far. */
  int count() {
    return count;
  }

  boolean isData(List<String> row) {
    for (TableLine set : sets) {
      if (set.columns().isData(row)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a last row stops early, in or before a cell that is used. */
  boolean isCutShort(List<String> row, List<String> before) {
    int last = row.size() - 1;
    return count > 0
        && last >= 0
        && row.size() < before.size()
        && !row.get(0).startsWith("#")
        && sets.stream()
            .map(TableLine::columns)
            .anyMatch(
                at ->
                    last < Math.max(Math.max(at.x().index(), at.y().index()), at.eastWest().index())
                        || (row.get(last).length() + 1 < before.get(last).length()
                            && List.of(at.x().index(), at.y().index(), at.height().index())
                                .contains(last)));
  }

  /** Takes a row with no position: units under the header, or else a fix that is blank. */
  void skip(List<String> row) {
    sets.forEach(set -> set.skip(row, count == 0));
  }

  void add(List<String> row, long line) {
    boolean inAll = true;
    for (TableLine set : sets) {
      inAll &= set.add(row, line, headerSize) || sets.indexOf(set) > 1;
    }
    if (sets.stream().allMatch(TableLine::hasFailed)) {
      sets.get(0).throwFault();
    }
    if (sets.size() > 1 && inAll && count % sampleEvery == 0) {
      sample();
    }
    count++;
    int last = sets.size() - 1;
    if (last > 0
        && sets.get(last - 1).columns().geographic()
        && sets.get(last - 1).fixes() > FIXES_TO_TRUST_RECEIVER) {
      sets.remove(last);
      droppedReceiver = true;
    }
  }

  private void sample() {
    samples.add(new Sample(sets.get(0).trace().size() - 1, sets.get(1).trace().size() - 1));
    if (samples.size() == MAX_SAMPLES) {
      samples =
          new ArrayList<>(
              IntStream.range(0, MAX_SAMPLES / 2).mapToObj(i -> samples.get(2 * i)).toList());
      sampleEvery *= 2;
    }
  }

  void finish(Lines lines) {
    if (sets.isEmpty()) {
      return;
    }
    TableLine plane = sets.get(0).columns().geographic() ? null : sets.get(0);
    List<TableLine> receivers = sets.stream().filter(set -> set.columns().geographic()).toList();
    TableLine chosen =
        receivers.stream().filter(set -> set.fixes() > 1).findFirst().orElse(sets.get(0));
    if (plane != null && chosen != plane) {
      if (!plane.hasFailed()
          && chosen == sets.get(1)
          && planeIsTheRoad(plane.trace(), chosen.trace())) {
        chosen = plane;
      } else {
        lines.note("took latitude and longitude; the columns x and y do not follow them");
      }
    }
    if (chosen != plane && (droppedReceiver || receivers.size() > 1)) {
      lines.note(
          "took the position in columns "
              + (Math.min(chosen.columns().x().index(), chosen.columns().y().index()) + 1)
              + " and "
              + (Math.max(chosen.columns().x().index(), chosen.columns().y().index()) + 1)
              + "; the table has another");
    }
    chosen.finish(lines);
  }

  private boolean planeIsTheRoad(Trace plane, Trace degrees) {
    if (!Lines.isMostlyOnEarth(degrees)) {
      return false;
    }
    int apart = Math.max(1, samples.size() / 3);
    int compared = 0;
    int agreed = 0;
    for (int i = 0; i + apart < samples.size(); i++) {
      Sample one = samples.get(i);
      Sample other = samples.get(i + apart);
      double onEarth = degrees.distance(one.inDegrees, other.inDegrees);
      compared += onEarth > 0 ? 1 : 0;
      agreed +=
          Math.abs(plane.distance(one.inPlane, other.inPlane) - onEarth)
                  < DISTANCE_TOLERANCE * onEarth
              ? 1
              : 0;
    }
    return 2 * agreed > compared || (compared == 0 && plane.size() > degrees.size());
  }
}
