package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Keeps rides from different days apart, unless one leads on from another as the stages of a tour
 * do. Each outing (a day's ride or a tour) gets a group of its own, and a line that holds several
 * is cut between them.
 */
final class Outings {
  /** A pause of this many seconds ends a day's ride. */
  private static final double NIGHT_SECONDS = 5 * 3600;

  /**
   * A ride back to the last stage's start is part of the tour only if it begins within this many
   * seconds.
   */
  private static final double NEXT_DAY_SECONDS = 36 * 3600;

  /**
   * A line is not cut where that leaves a part shorter than this many metres: that is a clock
   * error.
   */
  private static final double SHORTEST_RIDE = 300;

  /** Two rides are on one road within this many metres. */
  private static final double SAME_ROAD_METRES = 60;

  /** A round trip ends nearer to its start than this share of its length. */
  private static final double ROUND_TRIP_SHARE = 0.15;

  /** A day's ride is compared with this many of the latest outings. */
  private static final int MAX_COMPARED = 3;

  /** Parts of lines, in the order of their times. */
  private record Day(List<Stretch> parts, Trace ride) {
    Day(List<Stretch> parts) {
      this(parts, JoinedRoute.open(parts).toTrace());
    }

    int last() {
      return ride.size() - 1;
    }

    boolean isRoundTrip() {
      return ride.distance(0, last())
          < Math.min(RoadGraph.MAX_RECORDED_GAP, ROUND_TRIP_SHARE * ride.length());
    }
  }

  private Outings() {}

  /** The pieces with a group for each outing; unchanged unless they hold several. */
  static List<Piece> separate(List<Piece> pieces, Consumer<String> notes) {
    List<Stretch> parts =
        pieces.stream()
            .filter(Outings::isDated)
            .flatMap(piece -> cutAtNights(piece).stream())
            .sorted(Comparator.comparingDouble(part -> timeAt(part, part.from())))
            .toList();
    List<List<Day>> outings = parts.size() < 2 ? List.of() : outingsOf(daysOf(parts));
    if (outings.size() < 2) {
      return pieces;
    }
    notes.accept(
        "kept " + outings.size() + " outings apart, as they were recorded on different days");
    Map<Stretch, Integer> groups = new HashMap<>();
    for (int i = 0; i < outings.size(); i++) {
      int group = -1 - i;
      outings.get(i).forEach(day -> day.parts.forEach(part -> groups.put(part, group)));
    }
    return pieces.stream()
        .flatMap(
            piece ->
                !isDated(piece)
                    ? Stream.of(piece)
                    : cutAtNights(piece).stream()
                        .map(
                            part ->
                                piece
                                    .with(JoinedRoute.open(List.of(part)).toTrace())
                                    .inGroup(groups.getOrDefault(part, 0))))
        .toList();
  }

  private static boolean isDated(Piece piece) {
    Trace trace = piece.trace();
    return piece.isJourney() && trace.isDated(0) && trace.isDated(trace.size() - 1);
  }

  private static double timeAt(Stretch part, int point) {
    return part.piece().trace().get(SECONDS, point);
  }

  private static List<Stretch> cutAtNights(Piece piece) {
    Trace trace = piece.trace();
    List<Stretch> parts = new ArrayList<>();
    int last = trace.size() - 1;
    int from = 0;
    double ridden = 0;
    double left = trace.length();
    for (int i = 1; i < last; i++) {
      double step = trace.distance(i - 1, i);
      left -= step;
      if (Math.abs(trace.get(SECONDS, i) - trace.get(SECONDS, i - 1)) > NIGHT_SECONDS
          && Math.min(ridden, left) > SHORTEST_RIDE) {
        parts.add(new Stretch(piece, from, i - 1));
        from = i;
        ridden = 0;
      } else {
        ridden += step;
      }
    }
    parts.add(new Stretch(piece, from, last));
    return parts;
  }

  private static List<List<Stretch>> daysOf(List<Stretch> parts) {
    List<List<Stretch>> days = new ArrayList<>();
    double ended = Double.NEGATIVE_INFINITY;
    for (Stretch part : parts) {
      if (timeAt(part, part.from()) - ended > NIGHT_SECONDS) {
        days.add(new ArrayList<>());
      }
      days.get(days.size() - 1).add(part);
      ended = Math.max(ended, timeAt(part, part.to()));
    }
    return days;
  }

  private static List<List<Day>> outingsOf(List<List<Stretch>> days) {
    List<List<Day>> outings = new ArrayList<>();
    for (List<Stretch> parts : days.size() > 1 ? days : List.<List<Stretch>>of()) {
      Day day = new Day(parts);
      outings.subList(Math.max(0, outings.size() - MAX_COMPARED), outings.size()).stream()
          .filter(outing -> belongsTo(outing, day))
          .findFirst()
          .ifPresentOrElse(
              outing -> outing.add(day), () -> outings.add(new ArrayList<>(List.of(day))));
    }
    return outings;
  }

  private static boolean belongsTo(List<Day> outing, Day day) {
    Day before = outing.get(outing.size() - 1);
    Trace ride = day.ride;
    if (before.isRoundTrip() || day.isRoundTrip()) {
      // Days on one circuit are one log of laps.
      return ride.follows(before.ride, SAME_ROAD_METRES)
          && before.ride.follows(ride, SAME_ROAD_METRES);
    }
    boolean leadsOn =
        before.ride.distance(before.last(), ride, 0) < before.ride.distance(0, ride, 0);
    boolean goesBack = before.ride.distance(0, ride, day.last()) < RoadGraph.MAX_RECORDED_GAP;
    double pause = ride.get(SECONDS, 0) - before.ride.get(SECONDS, before.last());
    return leadsOn
        && !(goesBack && (pause > NEXT_DAY_SECONDS || ride.follows(before.ride, SAME_ROAD_METRES)));
  }
}
