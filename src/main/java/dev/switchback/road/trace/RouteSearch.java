package dev.switchback.road.trace;

import dev.switchback.road.trace.Network.Leg;
import dev.switchback.support.Maths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the main loop of a network, or else its longest way through. Every way is tried if there
 * are few enough; in a town's streets it is the direct way between the two places furthest apart.
 */
final class RouteSearch {
  /** A route may not turn back at a node by more than this: that is the same road drawn twice. */
  private static final double SHARPEST_JOINT = Math.toRadians(160);

  /**
   * The metres that a radian of turn at a junction costs. It keeps a loop out of a pit lane that is
   * a little longer than the straight beside it.
   */
  private static final double LOOP_TURN_COST = 200, WAY_TURN_COST = 30;

  /** Leaving a piece that itself goes on counts as a turn of so many radians. */
  private static final double TURNING_OFF = 1;

  /** A loop is the road if it is this share of the longest way. */
  static final double MAIN_LOOP = 0.6;

  /** What a way is worth that ends at a junction, and not at a dead end. */
  private static final double UNFINISHED = 0.8;

  private static final int MOST_STEPS = 1_000_000;

  private static final int MOST_LOOPS = 2000;

  /** Two stages have parted once they are this many metres apart. */
  private static final double PARTED = 60;

  /** A loop, and the metres that its turns at junctions cost. */
  record Loop(Route route, double turnCost) {}

  /** A route so far, as its last leg and the route before it. */
  private record Walk(Leg leg, @Nullable Walk before, double length, double turning) {
    List<Leg> legs() {
      List<Leg> legs = new ArrayList<>();
      for (Walk walk = this; walk != null; walk = walk.before) {
        legs.add(walk.leg);
      }
      Collections.reverse(legs);
      return legs;
    }
  }

  private record Fork(Walk walk, Iterator<Leg> onwards) {}

  private final Network network;
  private final boolean[] visited;

  /** Each loop that has been found, by the edges that it takes; null if they are not wanted. */
  private @Nullable Map<BitSet, Loop> loops;

  /** For pairs of legs that meet head on, whether they are stages. */
  private final Map<List<Integer>, Boolean> stages = new HashMap<>();

  private int steps;
  private @Nullable Walk loop, way;
  private double loopScore, wayScore;

  private RouteSearch(Network network) {
    this.network = network;
    visited = new boolean[network.nodes.size()];
  }

  /** The best route of any connected part; none if the network has no edge. */
  static Optional<Route> best(Network network) {
    RouteSearch search = new RouteSearch(network);
    List<List<Integer>> parts = search.parts();
    parts.sort(Comparator.comparingDouble(search::lengthOf).reversed());
    Route best = null;
    for (List<Integer> part : parts) {
      if (best == null || search.lengthOf(part) > best.length()) {
        Route route = search.through(part);
        best = best == null || route.length() > best.length() ? route : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The loops of every connected part, as far as there is time to find them. */
  static List<Loop> loops(Network network) {
    RouteSearch search = new RouteSearch(network);
    Map<BitSet, Loop> found = new LinkedHashMap<>();
    search.loops = found;
    search.parts().forEach(search::through);
    return List.copyOf(found.values());
  }

  private List<Leg> legsFrom(int node) {
    return network.nodes.get(node);
  }

  private List<List<Integer>> parts() {
    List<List<Integer>> parts = new ArrayList<>();
    boolean[] found = new boolean[visited.length];
    for (int node = 0; node < found.length; node++) {
      if (!found[node] && !legsFrom(node).isEmpty()) {
        List<Integer> part = new ArrayList<>(List.of(node));
        found[node] = true;
        for (int i = 0; i < part.size(); i++) {
          for (Leg leg : legsFrom(part.get(i))) {
            if (!found[leg.to()]) {
              found[leg.to()] = true;
              part.add(leg.to());
            }
          }
        }
        parts.add(part);
      }
    }
    return parts;
  }

  private double lengthOf(List<Integer> part) {
    return part.stream().flatMap(node -> legsFrom(node).stream()).mapToDouble(Leg::length).sum()
        / 2;
  }

  private Route through(List<Integer> part) {
    loop = null;
    way = null;
    loopScore = Double.NEGATIVE_INFINITY;
    wayScore = Double.NEGATIVE_INFINITY;
    List<Integer> starts = part.stream().filter(node -> !isPlainJoint(node)).toList();
    for (int start : starts.isEmpty() ? part.subList(0, 1) : starts) {
      legsFrom(start).forEach(first -> explore(start, first));
    }
    boolean complete = steps < MOST_STEPS;
    Walk open = complete && way != null ? way : furthestFrom(furthestFrom(part.get(0)).leg.to());
    boolean round =
        loop != null && loop.length > (complete ? MAIN_LOOP * open.length : lengthOf(part) / 2);
    Walk chosen = loop != null && round ? loop : open;
    return Route.of(
        chosen.legs().stream().map(Leg::stretch).toList(),
        round,
        part.stream().anyMatch(node -> legsFrom(node).size() > 2));
  }

  private boolean isPlainJoint(int node) {
    List<Leg> legs = legsFrom(node);
    return legs.size() == 2 && turn(legs.get(0).leaving() + Math.PI, legs.get(1)) <= SHARPEST_JOINT;
  }

  private static double turn(double arriving, Leg next) {
    return Math.abs(Maths.wrapAngle(next.leaving() - arriving));
  }

  /** The walk's turning at junctions, once it has turned into another leg. */
  private double turningInto(Walk walk, Leg next) {
    Stretch here = walk.leg.stretch();
    boolean turnsOff = !here.reachesAnEnd() && !here.piece().equals(next.stretch().piece());
    return walk.turning
        + (legsFrom(walk.leg.to()).size() > 2 ? turn(walk.leg.arriving(), next) : 0)
        + (turnsOff ? TURNING_OFF : 0);
  }

  /** Tries every route that begins with a leg and meets no node twice, straight on first. */
  private void explore(int start, Leg first) {
    Deque<Fork> forks = new ArrayDeque<>();
    visited[start] = true;
    arrive(new Walk(first, null, first.length(), 0), start, first, forks);
    while (!forks.isEmpty()) {
      Fork fork = forks.peek();
      if (steps < MOST_STEPS && fork.onwards.hasNext()) {
        Walk walk = fork.walk;
        Leg next = fork.onwards.next();
        arrive(
            new Walk(next, walk, walk.length + next.length(), turningInto(walk, next)),
            start,
            first,
            forks);
      } else {
        visited[forks.pop().walk.leg.to()] = false;
      }
    }
    visited[start] = false;
  }

  private void arrive(Walk walk, int start, Leg first, Deque<Fork> forks) {
    Leg leg = walk.leg;
    List<Leg> ways = legsFrom(leg.to());
    steps += ways.size();
    if (leg.to() == start && mayTurn(leg, first)) {
      double score = walk.length - LOOP_TURN_COST * turningInto(walk, first);
      loop = score > loopScore ? walk : loop;
      loopScore = Math.max(loopScore, score);
      keepLoop(walk, walk.length - score);
    }
    if (!visited[leg.to()] && steps < MOST_STEPS) {
      double score =
          (walk.length - WAY_TURN_COST * walk.turning)
              * (ways.size() > 1 ? UNFINISHED : 1)
              * (legsFrom(start).size() > 1 ? UNFINISHED : 1);
      way = score > wayScore ? walk : way;
      wayScore = Math.max(wayScore, score);
      List<Leg> onwards = new ArrayList<>(ways);
      onwards.removeIf(next -> next.id() == (leg.id() ^ 1) || !mayTurn(leg, next));
      onwards.sort(Comparator.comparingDouble(next -> turn(leg.arriving(), next)));
      visited[leg.to()] = true;
      forks.push(new Fork(walk, onwards.iterator()));
    }
  }

  private void keepLoop(Walk walk, double turnCost) {
    if (loops != null && loops.size() < MOST_LOOPS) {
      List<Leg> legs = walk.legs();
      BitSet edges = new BitSet();
      legs.forEach(leg -> edges.set(leg.id() / 2));
      loops.computeIfAbsent(
          edges,
          unused ->
              new Loop(
                  new Route(legs.stream().map(Leg::stretch).toList(), walk.length, true, true, ""),
                  turnCost));
    }
  }

  static boolean turnsBack(double arriving, double leaving) {
    return Math.abs(Maths.wrapAngle(leaving - arriving)) > SHARPEST_JOINT;
  }

  private boolean mayTurn(Leg leg, Leg next) {
    return !turnsBack(leg.arriving(), next.leaving())
        || (meetEndToStart(leg.stretch(), next.stretch())
            && stages.computeIfAbsent(
                List.of(leg.id(), next.id()),
                unused -> areStages(leg.stretch().piece(), next.stretch().piece())));
  }

  /** Whether one piece ends where another starts, whichever way the route runs through them. */
  private static boolean meetEndToStart(Stretch one, Stretch next) {
    return one.isForwards() == next.isForwards()
        && one.reachesAnEnd()
        && next.reversed().reachesAnEnd();
  }

  /**
   * A stage may leave by the street on which the last arrived. Unlike a copy, it then goes its own
   * way.
   */
  private static boolean areStages(Piece one, Piece other) {
    return !one.tags().highway()
        && !other.tags().highway()
        && !one.trace().follows(other.trace(), PARTED)
        && !other.trace().follows(one.trace(), PARTED);
  }

  /** The direct way to the node that is furthest from one, by Dijkstra's method. */
  private Walk furthestFrom(int start) {
    Set<Integer> reached = new HashSet<>(Set.of(start));
    Queue<Walk> queue = new PriorityQueue<>(Comparator.comparingDouble(Walk::length));
    legsFrom(start).forEach(leg -> queue.add(new Walk(leg, null, leg.length(), 0)));
    Walk furthest = queue.element();
    while (!queue.isEmpty()) {
      Walk walk = queue.remove();
      if (reached.add(walk.leg.to())) {
        furthest = walk;
        for (Leg next : legsFrom(walk.leg.to())) {
          queue.add(new Walk(next, walk, walk.length + next.length(), 0));
        }
      }
    }
    return furthest;
  }
}
