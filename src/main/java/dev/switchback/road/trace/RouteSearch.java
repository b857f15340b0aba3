package dev.switchback.road.trace;

import dev.switchback.road.trace.RoadGraph.Leg;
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
 * Finds the main loop of a graph, or else its longest path, by depth-first search. Where there are
 * too many paths to try, as in a town's streets, it takes the shortest path between the two nodes
 * furthest apart.
 */
final class RouteSearch {
  /** A route may not turn back at a node by more than this: that is the same road drawn twice. */
  private static final double SHARPEST_JOINT = Math.toRadians(160);

  /**
   * The metres that a radian of turn at a junction costs a loop. It keeps the loop out of a pit
   * lane that is a little longer than the straight beside it.
   */
  private static final double LOOP_TURN_COST = 200;

  /** The same for an open path. */
  private static final double PATH_TURN_COST = 30;

  /** Leaving a piece before its end counts as a turn of this many radians. */
  private static final double TURN_OFF_RADIANS = 1;

  /** A loop is the road if its length is this share of the longest path's. */
  static final double MAIN_LOOP_SHARE = 0.6;

  /** A path's score is multiplied by this for each of its ends that is not a dead end. */
  private static final double JUNCTION_END_WEIGHT = 0.8;

  private static final int MAX_STEPS = 1_000_000;

  private static final int MAX_LOOPS = 2000;

  /** Two stages have diverged once they are this many metres apart. */
  private static final double DIVERGED_METRES = 60;

  /** A loop, and the metres that its turns at junctions cost. */
  record Loop(JoinedRoute route, double turnCost) {}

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

  private record Branching(Walk walk, Iterator<Leg> onwards) {}

  private final RoadGraph graph;
  private final boolean[] visited;

  /** Each loop that has been found, by the edges that it takes; null if they are not wanted. */
  private @Nullable Map<BitSet, Loop> loops;

  /** Caches {@link #areStages} for pairs of legs that meet head on. */
  private final Map<List<Integer>, Boolean> stages = new HashMap<>();

  private int steps;
  private @Nullable Walk bestLoop;
  private @Nullable Walk bestPath;
  private double loopScore;
  private double pathScore;

  private RouteSearch(RoadGraph graph) {
    this.graph = graph;
    visited = new boolean[graph.nodes.size()];
  }

  /** The best route of any connected component; none if the graph has no edge. */
  static Optional<JoinedRoute> best(RoadGraph graph) {
    RouteSearch search = new RouteSearch(graph);
    List<List<Integer>> components = search.components();
    components.sort(Comparator.comparingDouble(search::lengthOf).reversed());
    JoinedRoute best = null;
    for (List<Integer> component : components) {
      if (best == null || search.lengthOf(component) > best.length()) {
        JoinedRoute route = search.bestRouteIn(component);
        best = best == null || route.length() > best.length() ? route : best;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The loops of every connected component, up to the limits of the search. */
  static List<Loop> loops(RoadGraph graph) {
    RouteSearch search = new RouteSearch(graph);
    Map<BitSet, Loop> found = new LinkedHashMap<>();
    search.loops = found;
    search.components().forEach(search::bestRouteIn);
    return List.copyOf(found.values());
  }

  private List<Leg> legsFrom(int node) {
    return graph.nodes.get(node);
  }

  private List<List<Integer>> components() {
    List<List<Integer>> components = new ArrayList<>();
    boolean[] found = new boolean[visited.length];
    for (int node = 0; node < found.length; node++) {
      if (!found[node] && !legsFrom(node).isEmpty()) {
        List<Integer> component = new ArrayList<>(List.of(node));
        found[node] = true;
        for (int i = 0; i < component.size(); i++) {
          for (Leg leg : legsFrom(component.get(i))) {
            if (!found[leg.to()]) {
              found[leg.to()] = true;
              component.add(leg.to());
            }
          }
        }
        components.add(component);
      }
    }
    return components;
  }

  private double lengthOf(List<Integer> component) {
    return component.stream()
            .flatMap(node -> legsFrom(node).stream())
            .mapToDouble(Leg::length)
            .sum()
        / 2;
  }

  private JoinedRoute bestRouteIn(List<Integer> component) {
    bestLoop = null;
    bestPath = null;
    loopScore = Double.NEGATIVE_INFINITY;
    pathScore = Double.NEGATIVE_INFINITY;
    List<Integer> starts = component.stream().filter(node -> !isPlainJoint(node)).toList();
    for (int start : starts.isEmpty() ? component.subList(0, 1) : starts) {
      legsFrom(start).forEach(first -> explore(start, first));
    }
    boolean complete = steps < MAX_STEPS;
    Walk open =
        complete && bestPath != null
            ? bestPath
            : furthestFrom(furthestFrom(component.get(0)).leg.to());
    boolean isLoop =
        bestLoop != null
            && bestLoop.length
                > (complete ? MAIN_LOOP_SHARE * open.length : lengthOf(component) / 2);
    Walk chosen = bestLoop != null && isLoop ? bestLoop : open;
    return JoinedRoute.of(
        chosen.legs().stream().map(Leg::stretch).toList(),
        isLoop,
        component.stream().anyMatch(node -> legsFrom(node).size() > 2));
  }

  private boolean isPlainJoint(int node) {
    List<Leg> legs = legsFrom(node);
    return legs.size() == 2
        && turn(legs.get(0).startBearing() + Math.PI, legs.get(1)) <= SHARPEST_JOINT;
  }

  private static double turn(double endBearing, Leg next) {
    return Math.abs(Maths.wrapAngle(next.startBearing() - endBearing));
  }

  /** The walk's turning at junctions, once it has turned into another leg. */
  private double turningInto(Walk walk, Leg next) {
    Stretch here = walk.leg.stretch();
    boolean turnsOff = !here.reachesAnEnd() && !here.piece().equals(next.stretch().piece());
    return walk.turning
        + (legsFrom(walk.leg.to()).size() > 2 ? turn(walk.leg.endBearing(), next) : 0)
        + (turnsOff ? TURN_OFF_RADIANS : 0);
  }

  /** Tries every route that begins with a leg and meets no node twice, straight on first. */
  private void explore(int start, Leg first) {
    Deque<Branching> stack = new ArrayDeque<>();
    visited[start] = true;
    arrive(new Walk(first, null, first.length(), 0), start, first, stack);
    while (!stack.isEmpty()) {
      Branching top = stack.peek();
      if (steps < MAX_STEPS && top.onwards.hasNext()) {
        Walk walk = top.walk;
        Leg next = top.onwards.next();
        arrive(
            new Walk(next, walk, walk.length + next.length(), turningInto(walk, next)),
            start,
            first,
            stack);
      } else {
        visited[stack.pop().walk.leg.to()] = false;
      }
    }
    visited[start] = false;
  }

  private void arrive(Walk walk, int start, Leg first, Deque<Branching> stack) {
    Leg leg = walk.leg;
    List<Leg> exits = legsFrom(leg.to());
    steps += exits.size();
    if (leg.to() == start && mayTurn(leg, first)) {
      double score = walk.length - LOOP_TURN_COST * turningInto(walk, first);
      bestLoop = score > loopScore ? walk : bestLoop;
      loopScore = Math.max(loopScore, score);
      keepLoop(walk, walk.length - score);
    }
    if (!visited[leg.to()] && steps < MAX_STEPS) {
      double score =
          (walk.length - PATH_TURN_COST * walk.turning)
              * (exits.size() > 1 ? JUNCTION_END_WEIGHT : 1)
              * (legsFrom(start).size() > 1 ? JUNCTION_END_WEIGHT : 1);
      bestPath = score > pathScore ? walk : bestPath;
      pathScore = Math.max(pathScore, score);
      List<Leg> onwards = new ArrayList<>(exits);
      onwards.removeIf(next -> next.id() == (leg.id() ^ 1) || !mayTurn(leg, next));
      onwards.sort(Comparator.comparingDouble(next -> turn(leg.endBearing(), next)));
      visited[leg.to()] = true;
      stack.push(new Branching(walk, onwards.iterator()));
    }
  }

  private void keepLoop(Walk walk, double turnCost) {
    if (loops != null && loops.size() < MAX_LOOPS) {
      List<Leg> legs = walk.legs();
      BitSet edges = new BitSet();
      legs.forEach(leg -> edges.set(leg.id() / 2));
      loops.computeIfAbsent(
          edges,
          unused ->
              new Loop(
                  new JoinedRoute(
                      legs.stream().map(Leg::stretch).toList(), walk.length, true, true, ""),
                  turnCost));
    }
  }

  static boolean turnsBack(double endBearing, double startBearing) {
    return Math.abs(Maths.wrapAngle(startBearing - endBearing)) > SHARPEST_JOINT;
  }

  private boolean mayTurn(Leg leg, Leg next) {
    return !turnsBack(leg.endBearing(), next.startBearing())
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
   * Whether two pieces are stages of a tour, and not one road drawn twice. A stage may leave by the
   * street on which the previous one arrived, but then diverges from it.
   */
  private static boolean areStages(Piece one, Piece other) {
    return !one.tags().highway()
        && !other.tags().highway()
        && !one.trace().follows(other.trace(), DIVERGED_METRES)
        && !other.trace().follows(one.trace(), DIVERGED_METRES);
  }

  /** The shortest path to the node that is furthest from {@code start}, by Dijkstra's algorithm. */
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
