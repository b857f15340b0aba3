package dev.switchback.road.read;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.BadInputException;
import dev.switchback.road.shape.Survey;
import dev.switchback.road.trace.Contents;
import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.road.trace.WayTags;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Collects a file's polylines as they are read, with notes for the user and the limits that every
 * reader shares.
 */
final class Lines {
  private static final int MAX_NESTING = 64;

  /** Beyond any coordinate in any unit, and small enough to square. */
  private static final double MAX_COORDINATE = 1e15;

  private final Consumer<String> notes;
  private final List<Piece> pieces = new ArrayList<>();
  private Trace current = new Trace(true);
  private LooseHeights looseHeights = new LooseHeights();
  private final KmlCharts charts = new KmlCharts();
  private int points;
  private long blanks;
  private String damage = "";
  private String absence = "";
  private String name = "";
  private double altitude = Double.NaN;
  private Contents.Unit unit = Contents.Unit.METRE;

  Lines(Consumer<String> notes) {
    this.notes = notes;
  }

  static void checkDepth(int depth) {
    if (depth > MAX_NESTING) {
      throw new BadInputException("it is nested deeper than the limit of " + MAX_NESTING);
    }
  }

  static void checkCount(long points) {
    if (points > Survey.MAX_POINTS) {
      throw new BadInputException("it has more points than the limit of " + Survey.MAX_POINTS);
    }
  }

  /** A group of lines, such as a route, counts as ten points towards the limit. */
  static void checkGroupCount(int groups) {
    checkCount(groups * 10L);
  }

  /** Adds a point to any trace, within the limits, and returns its index. */
  static int addTo(Trace trace, double x, double y, double height, double seconds) {
    checkCount(trace.size() + 1L);
    int i =
        trace.add(
            Check.range("a coordinate", x, -MAX_COORDINATE, MAX_COORDINATE),
            Check.range("a coordinate", y, -MAX_COORDINATE, MAX_COORDINATE));
    trace.set(HEIGHT, i, height);
    trace.set(SECONDS, i, seconds);
    return i;
  }

  /** Adds a point to the line being read. If it has no position, only its height is kept. */
  void add(double longitude, double latitude, double height, double seconds) {
    if (Double.isNaN(longitude) || Double.isNaN(latitude)) {
      blanks++;
      looseHeights.add(current.size(), height, seconds);
    } else {
      checkCount(++points);
      addTo(current, longitude, latitude, height, seconds);
    }
  }

  /** The line being read. */
  Trace current() {
    return current;
  }

  /** Ends the line being read. */
  void endLine(String name, Piece.Kind kind, int group) {
    endLine(name, kind, group, WayTags.NONE);
  }

  void endLine(String name, Piece.Kind kind, int group, WayTags tags) {
    if (current.size() > 0) {
      blanks -= looseHeights.giveTo(current);
      addLine(new Piece(current, name, kind, group, tags));
      current = new Trace(true);
    }
    looseHeights = new LooseHeights();
  }

  KmlCharts charts() {
    return charts;
  }

  /** Adds a whole line. One of a single point is dropped. */
  void addLine(Piece piece) {
    if (piece.trace().size() > 1) {
      if (pieces.size() == FormatReader.MAX_LINES) {
        throw new BadInputException(
            "it has more lines than the limit of " + FormatReader.MAX_LINES);
      }
      pieces.add(piece);
    }
  }

  /** The lines so far, open to change. */
  List<Piece> pieces() {
    return pieces;
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  /** Counts fixes that had no position. */
  void skipped(long count) {
    blanks += count;
  }

  void note(String note) {
    notes.accept(note);
  }

  /** Records why the reading stopped early. Only the first cause is reported. */
  void damaged(String cause) {
    damage = damage.isEmpty() ? cause : damage;
  }

  /** Records the reason to report if the file turns out to hold no line. The first is kept. */
  void explainAbsence(String reason) {
    absence = absence.isEmpty() ? reason : absence;
  }

  /** Names the file, unless it has a name already. */
  void name(String offered) {
    name = name.isBlank() ? offered : name;
  }

  void altitude(double metres) {
    altitude = Double.isNaN(altitude) ? metres : altitude;
  }

  void unit(Contents.Unit unit) {
    this.unit = unit;
  }

  Contents contents() {
    if (charts.markCharts(pieces)) {
      note("passed over a graph that is drawn in the air above the road");
    }
    pieces.replaceAll(this::inRange);
    pieces.removeIf(piece -> piece.trace().size() < 2);
    if (pieces.isEmpty()) {
      throw new BadInputException(
          damage.isEmpty() ? "it holds no road: " + reasonForNoLines() : damage);
    }
    if (!damage.isEmpty()) {
      note(damage + "; read what is there");
    }
    if (blanks > 0) {
      note("skipped " + Words.count(blanks, "point", "points") + " with no position");
    }
    return new Contents(pieces, name, altitude, unit);
  }

  private String reasonForNoLines() {
    return blanks > 1
        ? "its points have no positions, as in a recording made indoors or with no GPS fix"
        : absence.isEmpty() ? "there is no line of two or more points in it" : absence;
  }

  static boolean isOnEarth(Trace trace, int i) {
    return Math.abs(trace.x(i)) <= 360 && Math.abs(trace.y(i)) <= 90;
  }

  static boolean isMostlyOnEarth(Trace trace) {
    return 2 * IntStream.range(0, trace.size()).filter(i -> isOnEarth(trace, i)).count()
        > trace.size();
  }

  /**
   * Drops the odd point that is off the Earth, which is how some receivers write "no fix". Throws
   * if half or more are, or if a plane's point is out of range.
   */
  private Piece inRange(Piece piece) {
    Trace trace = piece.trace();
    boolean usable = trace.isGeographic() && isMostlyOnEarth(trace);
    for (int i = 0; i < trace.size() && !usable; i++) {
      if (trace.isGeographic()) {
        Check.range("a longitude", trace.x(i), -360, 360);
        Check.range("a latitude", trace.y(i), -90, 90);
      } else {
        double metres = unit.metres();
        Survey.check(metres * trace.x(i), metres * trace.y(i), metres * trace.get(HEIGHT, i));
      }
    }
    Trace kept = usable ? trace.without(i -> !isOnEarth(trace, i)) : trace;
    blanks += trace.size() - kept.size();
    return piece.with(kept);
  }
}
