package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.HEIGHT;
import static dev.switchback.road.trace.Trace.Channel.LEFT;
import static dev.switchback.road.trace.Trace.Channel.RIGHT;
import static dev.switchback.road.trace.Trace.Channel.X;
import static dev.switchback.road.trace.Trace.Channel.Y;

import dev.switchback.BadInputException;
import dev.switchback.road.built.Carriageway;
import dev.switchback.road.built.Origin;
import dev.switchback.road.built.Place;
import dev.switchback.road.shape.Cleaning;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Fitting.Fitted;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.TangentPlane;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes a file's contents through each step, from its pieces to one drivable line. */
public final class Import {
  private static final double DEFAULT_WIDTH_METRES = 12;

  /** A lap that was driven more slowly than this was no race, unless it is a kart track. */
  private static final double TOURING_SECONDS_PER_METRE = 1 / 17.0;

  private static final double MAX_KART_TRACK_METRES = 2000;

  /** Whether a line ends on the street that it began on is judged this far from each end. */
  private static final double END_STREET_METRES = 60;

  private static final double SAME_STREET_METRES = 30;

  private static final Pattern CIRCUIT_NAME =
      Pattern.compile("(?i)circuit|raceway|speedway|autodrom|motorsport|grand prix|kart|ring\\b");

  /** The recipe's keys that bear on the line; null for one that is not given. */
  public record Options(
      @Nullable Integer line,
      @Nullable String layout,
      @Nullable Boolean closed,
      @Nullable Double length,
      @Nullable Double width) {}

  /**
   * An evenly spaced line, and what the file says of it.
   *
   * @param retraced whether it goes back over its own points
   * @param name empty if the file gives none
   * @param carriageways see {@link Origin}
   */
  public record Result(
      Polyline line,
      boolean retraced,
      String name,
      Place place,
      @Nullable TangentPlane plane,
      boolean publicRoad,
      List<Carriageway.Span> carriageways) {}

  private final Options options;
  private final Consumer<String> notes;
  private final Contents.Unit unit;
  private Trace trace;
  private String name = "";
  private List<Carriageway.Span> carriageways = List.of();
  private boolean raceway;
  private boolean lapped;

  /** The factor by which the recipe's {@code length} has scaled the line. */
  private double enlargement = 1;

  private Import(Contents contents, Options options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
    unit = contents.unit();
    trace = chooseLine(contents);
  }

  /**
   * Makes the road. It empties the contents' pieces, so that their memory is free for the fitting.
   */
  public static Result of(Contents contents, Options options, Consumer<String> notes) {
    Import steps = new Import(contents, options, notes);
    contents.pieces().clear();
    steps.clearFalseHeights();
    Place place = steps.place(contents.altitude());
    boolean geographic = steps.trace.isGeographic();
    TangentPlane plane = steps.trace.flatten();
    steps.keepOneLapOrJourney();
    boolean roundTrip = steps.isRoundTrip();
    boolean hasWidths = options.width != null || steps.trace.has(LEFT) || steps.trace.has(RIGHT);
    Fitted road = steps.fit(geographic);
    boolean publicRoad = !road.line().closed || (geographic && (roundTrip || road.retraced()));
    return new Result(
        road.line(),
        road.retraced(),
        steps.name,
        place,
        plane == null ? null : plane.scaled(steps.enlargement),
        publicRoad,
        publicRoad && !hasWidths ? steps.carriageways : List.of());
  }

  private Trace chooseLine(Contents contents) {
    Integer line = options.line;
    List<Piece> pieces = Outings.separate(contents.pieces(), line == null ? notes : note -> {});
    if (line != null) {
      pieces = List.of(pieces.get((int) Check.range("line", line, 1, pieces.size()) - 1));
    }
    IdentityHashMap<Trace, Integer> outliers = new IdentityHashMap<>();
    List<Piece> clean = new ArrayList<>();
    for (Piece piece : pieces) {
      Trace kept = Outliers.dropFrom(piece.trace());
      outliers.put(kept, piece.trace().size() - kept.size());
      clean.add(piece.with(kept));
    }
    JoinedRoute route = Joining.choose(clean, options.layout, notes);
    carriageways = route.carriageways();
    int dropped =
        route.pieces().stream().mapToInt(piece -> outliers.getOrDefault(piece.trace(), 0)).sum();
    if (dropped > 0) {
      notes.accept(
          "dropped " + Words.count(dropped, "fix", "fixes") + " at 0,0 or far from the road");
    }
    name = Names.of(route, contents.name());
    raceway = route.pieces().stream().anyMatch(piece -> piece.kind() == Piece.Kind.RACEWAY);
    Trace joined = route.toTrace();
    if (!(joined.length() > 0)) {
      throw new BadInputException("it holds no road: all its points are in one place");
    }
    return joined;
  }

  private void clearFalseHeights() {
    int count = Heights.clearInvalid(trace);
    if (count > 0) {
      notes.accept(
          "ignored "
              + Words.count(count, "height", "heights")
              + " of 0, or off the Earth, as having no fix");
    }
    int spikes = Heights.clearSpikes(trace, unit.metres());
    if (spikes > 0) {
      notes.accept(
          "ignored " + Words.count(spikes, "height", "heights") + " far above or below the road");
    }
  }

  private Place place(double statedAltitude) {
    boolean measured = IntStream.range(0, trace.size()).anyMatch(i -> trace.get(HEIGHT, i) > 0);
    int middle = trace.size() / 2;
    int month = trace.month(middle);
    return trace.isGeographic()
        ? new Place(trace.y(middle), trace.x(middle), measured ? 0 : statedAltitude, month)
        : new Place(Double.NaN, Double.NaN, statedAltitude, month);
  }

  private void keepOneLapOrJourney() {
    // With a length given the unit does not matter, except in telling laps apart.
    Trace asGiven = trace;
    if (unit.metres() != 1) {
      trace = trace.pick(trace.size(), i -> i);
      trace.scale(unit.metres(), X, Y, HEIGHT, LEFT, RIGHT);
    }
    if (options.length == null && !unit.note().isEmpty()) {
      notes.accept(unit.note());
    }
    Trace scaled = trace;
    // Laps are looked for first, since the laps of a small track could be mistaken for a stop.
    takeLap();
    Trace moving = Stops.dropFrom(trace, notes);
    if (moving != trace) {
      trace = moving;
      takeLap();
    }
    trace = options.length != null && trace == scaled ? asGiven : trace;
  }

  private void takeLap() {
    if (!lapped && !Boolean.FALSE.equals(options.closed) && trace.size() > 3) {
      Optional<Trace> lap = Laps.bestOf(trace, notes);
      lapped = lap.isPresent();
      trace = lap.orElse(trace);
    }
  }

  /** Whether a lap is a round trip on public roads, and not a circuit. */
  private boolean isRoundTrip() {
    double length = trace.length();
    return !raceway
        && !lapped
        && !trace.has(LEFT)
        && !CIRCUIT_NAME.matcher(name).find()
        && (length > Scale.LONGEST_CIRCUIT
            || turnsBack()
            || (length > MAX_KART_TRACK_METRES
                && trace.seconds(0, trace.size() - 1) > TOURING_SECONDS_PER_METRE * length));
  }

  /** Whether the line ends by the street that it began on, going the other way. */
  private boolean turnsBack() {
    int last = trace.size() - 1;
    return trace.distance(
            trace.firstBeyond(0, last, END_STREET_METRES),
            trace.firstBeyond(last, 0, END_STREET_METRES))
        < SAME_STREET_METRES;
  }

  private Fitted fit(boolean geographic) {
    Polyline line = trace.toPolyline();
    double jump = Outliers.longestJump(trace);
    trace = new Trace(false);
    Double length = options.length;
    if (length != null) {
      notes.accept("rescaled it from " + Words.distance(line.length()) + " to the key length");
      enlargement = length / line.length();
      Scale.resize(line, length);
    }
    boolean closed = options.closed != null ? options.closed : lapped || Cleaning.isLap(line);
    if (length == null && !geographic) {
      Scale.check(line, closed, unit.known(), notes);
    }
    Double width = options.width;
    for (double[] edge : List.of(line.left, line.right)) {
      Arrays.setAll(
          edge,
          i ->
              width != null
                  ? width / 2
                  : Double.isNaN(edge[i]) ? DEFAULT_WIDTH_METRES / 2 : edge[i]);
    }
    Fitted fitted = Fitting.fit(line, closed, notes);
    Polyline road = fitted.line();
    if (jump > RoadGraph.MAX_RECORDED_GAP && geographic && road.length() > 0.9 * line.length()) {
      notes.accept("drew a straight road across a gap of " + Words.distance(jump) + " in the line");
    }
    if (length == null) {
      return fitted;
    }
    // Closing and smoothing change the length a little, so it is set once more.
    enlargement *= length / road.length();
    Polyline resized = road.scaleTo(length).pick(road.size(), false, i -> i);
    return new Fitted(Fitting.fit(resized, closed, note -> {}).line(), fitted.retraced());
  }
}
