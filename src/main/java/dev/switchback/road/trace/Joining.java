package dev.switchback.road.trace;

import static dev.switchback.road.trace.Trace.Channel.SECONDS;

import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of a file's pieces are the road: the longest alone, or several joined. */
final class Joining {
  /** A shaped route counts for this share of its length, so that its own recording is preferred. */
  private static final double ROUTE_WEIGHT = 0.9;

  /** Joined pieces replace the longest single piece if they are this many times as long. */
  private static final double MIN_JOIN_GAIN = 1.25;

  /** The same, where that piece is a lap by itself. */
  private static final double MIN_JOIN_GAIN_OVER_LAP = 1.5;

  /** A piece that starts this soon after another ends continues it, even if both are laps. */
  private static final double MAX_PAUSE_SECONDS = 600;

  /** A raceway shorter than this many metres is for model cars, if there is a road beside it. */
  private static final double LONGEST_MODEL_TRACK = 400;

  private static final Comparator<JoinedRoute> BY_LENGTH =
      Comparator.comparingDouble(
          route ->
              route.length()
                  * (route.stretches().get(0).piece().kind() == Kind.SHAPED_ROUTE
                      ? ROUTE_WEIGHT
                      : 1));

  private Joining() {}

  /** Chooses the road; {@code layout} names a way round a circuit, or is null for the main one. */
  static JoinedRoute choose(List<Piece> all, @Nullable String layout, Consumer<String> notes) {
    if (all.size() == 1 && layout == null) {
      return alone(all.get(0));
    }
    List<Piece> roads =
        all.stream()
            .filter(piece -> piece.kind() != Kind.NOT_ROAD && piece.kind() != Kind.MODEL_TRACK)
            .toList();
    roads = withoutPitLanes(roads.isEmpty() ? all : roads);
    JoinedRoute route = bestOf(roads);
    List<Piece> raceways = roads.stream().filter(piece -> piece.kind() == Kind.RACEWAY).toList();
    if (!raceways.isEmpty() && raceways.size() < roads.size()) {
      // A street circuit is only partly raceway.
      JoinedRoute circuit = bestOf(raceways);
      route =
          (circuit.loop() && circuit.length() > LONGEST_MODEL_TRACK)
                  || circuit.length() > route.length() / 2
              ? circuit
              : route;
    }
    List<String> others = new ArrayList<>();
    route = Layouts.choose(raceways, route, layout, others::add);
    notes.accept(describe(route, all));
    others.forEach(notes);
    return route;
  }

  static JoinedRoute alone(Piece piece) {
    return JoinedRoute.of(List.of(Stretch.whole(piece)), isLap(piece), false);
  }

  private static boolean isLap(Piece piece) {
    Trace trace = piece.trace();
    return trace.distance(0, trace.size() - 1)
        < Math.min(RoadGraph.MAX_DRAWN_GAP, trace.length() / 10);
  }

  private static List<Piece> withoutPitLanes(List<Piece> pieces) {
    double total = pieces.stream().mapToDouble(piece -> piece.trace().length()).sum();
    List<Piece> others = pieces.stream().filter(piece -> piece.kind() != Kind.PIT_LANE).toList();
    return others.stream().mapToDouble(piece -> piece.trace().length()).sum() > total / 2
        ? others
        : pieces;
  }

  private static JoinedRoute bestOf(List<Piece> pieces) {
    JoinedRoute longest = pieces.stream().map(Joining::alone).max(BY_LENGTH).orElseThrow();
    return pieces.stream()
        .collect(Collectors.groupingBy(Piece::group, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(group -> group.size() > 1)
        .flatMap(group -> joined(group).stream())
        .max(BY_LENGTH)
        .filter(route -> isBetter(route, longest))
        .orElse(longest);
  }

  private static boolean isBetter(JoinedRoute joined, JoinedRoute longest) {
    double gain = joined.length() / longest.length();
    Stretch whole = longest.stretches().get(0);
    if (longest.loop()) {
      return gain > MIN_JOIN_GAIN_OVER_LAP;
    }
    boolean containsLongest =
        joined.stretches().stream()
                .filter(stretch -> stretch.piece().equals(whole.piece()))
                .mapToDouble(Stretch::length)
                .sum()
            > 0.99 * longest.length();
    return joined.pieces().size() > 1
        && (gain > MIN_JOIN_GAIN
            || containsLongest
            || (joined.loop()
                && gain > RouteSearch.MAIN_LOOP_SHARE
                && joined.stretches().get(0).piece().group() == whole.piece().group()));
  }

  /**
   * Joins a group either by searching its graph or in the file's order, whichever is better. Only
   * the file's order can give a route that runs over the same road twice.
   */
  private static Optional<JoinedRoute> joined(List<Piece> group) {
    Optional<JoinedRoute> byGraph =
        RouteSearch.best(new RoadGraph(group)).map(route -> route.oriented(group));
    Optional<JoinedRoute> byOrder = inOrder(group);
    if (byGraph.isEmpty() || byOrder.isEmpty()) {
      return byGraph.or(() -> byOrder);
    }
    double share = byGraph.get().length() / byOrder.get().length();
    boolean timed = byOrder.get().pieces().get(0).trace().has(SECONDS);
    return share > 1.001 || (byGraph.get().loop() && !timed && share > RouteSearch.MAIN_LOOP_SHARE)
        ? byGraph
        : byOrder;
  }

  /** The longest run of journeys of which each starts where the one before it ends. */
  private static Optional<JoinedRoute> inOrder(List<Piece> group) {
    List<List<Stretch>> runs = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      if (i == 0 || !follows(group.get(i - 1), group.get(i))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(Stretch.whole(group.get(i)));
    }
    return runs.stream().filter(run -> run.size() > 1).map(JoinedRoute::open).max(BY_LENGTH);
  }

  private static boolean follows(Piece before, Piece after) {
    if (!before.isJourney() || !after.isJourney()) {
      return false;
    }
    Stretch one = Stretch.whole(before);
    Stretch other = Stretch.whole(after);
    double pause = after.trace().get(SECONDS, 0) - before.trace().get(SECONDS, one.to());
    boolean sameOuting = pause >= 0 && pause < MAX_PAUSE_SECONDS;
    double gap = one.gapTo(other);
    double nearestOtherWay =
        Stream.of(one.gapTo(other.reversed()), one.reversed().gapTo(other))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    double shorter = Math.min(one.length(), other.length());
    return gap
            < Math.min(RoadGraph.MAX_RECORDED_GAP, Math.max(RoadGraph.ALWAYS_JOINED_GAP, shorter))
        && (sameOuting
            || (gap < nearestOtherWay + RoadGraph.ALWAYS_JOINED_GAP
                && !(isLap(before) && isLap(after))));
  }

  private static String describe(JoinedRoute route, List<Piece> all) {
    List<Piece> used = route.pieces();
    String another = "; the key line picks another, as in --set line=1";
    if (used.size() == 1) {
      boolean longest =
          all.stream().allMatch(piece -> piece.trace().length() <= route.length() + 1);
      return "took line "
          + (all.indexOf(used.get(0)) + 1)
          + " of "
          + all.size()
          + (longest ? ", the longest at " : ", the likeliest road at ")
          + Math.round(route.length())
          + " m"
          + another;
    }
    double leftOut =
        all.stream().mapToDouble(piece -> piece.trace().length()).sum() - route.length();
    return "joined "
        + (used.size() < all.size() ? used.size() + " of " : "")
        + all.size()
        + " lines whose ends meet"
        + (route.widestGap() < 5 ? "" : " within " + Words.distance(route.widestGap()))
        + (!route.branched() && !(route.loop() && leftOut >= 1)
            ? ""
            : route.loop()
                ? ", taking "
                    + (route.name().isEmpty() ? "the main loop" : Words.quote(route.name()))
                : ", taking the longest way through")
        + (leftOut < 1 ? "" : ", and left out " + Words.distance(leftOut))
        + "; the key line picks one alone, as in --set line=1";
  }
}
