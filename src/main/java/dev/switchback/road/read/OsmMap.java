package dev.switchback.road.read;

import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.Trace;
import dev.switchback.road.trace.WayTags;
import dev.switchback.support.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** OpenStreetMap's nodes, ways and relations, in any order, from XML or from JSON. */
final class OsmMap {
  /** A way has its own points, or else the ids of its nodes. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Way(long id, long[] nodes, Trace points, String name, Kind kind, WayTags tags) {}

  private final Lines lines;
  private final LongStream.Builder nodeIds = LongStream.builder();
  private final Trace nodes = new Trace(true);
  private final List<Way> ways = new ArrayList<>();
  private final Map<Long, Kind> roles = new HashMap<>();

  /** The ways of the relation that is being read. */
  private final List<Long> members = new ArrayList<>();

  /** For each way, the names of the circuits that list it. */
  private final Map<Long, List<String>> circuits = new HashMap<>();

  private long references;
  private boolean hasOtherWays;

  OsmMap(Lines lines) {
    this.lines = lines;
  }

  void node(long id, double longitude, double latitude) {
    if (!Double.isNaN(longitude) && !Double.isNaN(latitude)) {
      Lines.addTo(nodes, longitude, latitude, Double.NaN, Double.NaN);
      nodeIds.add(id);
    }
  }

  void way(long id, long[] nodes, Trace points, Map<String, String> tags) {
    Kind kind = Tags.kindOf(tags);
    if (kind == Kind.NOT_ROAD) {
      hasOtherWays = true;
    } else if (Math.max(nodes.length, points.size()) > 1) {
      references += Math.max(nodes.length, points.size());
      Lines.checkCount(references);
      ways.add(new Way(id, nodes, points, Tags.nameOf(tags), kind, Tags.of(tags)));
    }
  }

  /** A way that a relation lists, which comes with its points in Overpass's "out geom". */
  void member(long id, String role, Trace points) {
    Lines.checkCount(members.size() + circuits.size());
    members.add(id);
    if (Tags.kindOf(Map.of("role", role)) == Kind.PIT_LANE) {
      Lines.checkCount(roles.size());
      roles.put(id, Kind.PIT_LANE);
    }
    if (!role.equals("outer") && !role.equals("inner") && !role.startsWith("platform")) {
      way(id, new long[0], points, Map.of());
    }
  }

  /** A route or a circuit names the file; a boundary or a bus line that passes by does not. */
  void relation(Map<String, String> tags) {
    boolean circuit = "circuit".equals(tags.get("type")) || tags.containsKey("highway");
    if (circuit || ("route".equals(tags.get("type")) && !"bus".equals(tags.get("route")))) {
      lines.name(Tags.nameOf(tags));
    }
    if (circuit) {
      members.forEach(
          id -> circuits.computeIfAbsent(id, unused -> new ArrayList<>()).add(Tags.nameOf(tags)));
    }
    members.clear();
  }

  /** Adds each way to the lines, once. */
  void finish() {
    long[] ids = nodeIds.build().toArray();
    long[] sorted = LongStream.of(ids).sorted().toArray();
    int[] places = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      places[Arrays.binarySearch(sorted, ids[i])] = i;
    }
    Map<Long, Way> best = new HashMap<>();
    ways.forEach(way -> best.merge(way.id, way, OsmMap::better));
    int missing = 0;
    for (Way way : ways) {
      if (way.id == 0 || way.equals(best.get(way.id))) {
        missing += addLine(way, sorted, places);
      }
    }
    if (missing > 0) {
      lines.explainAbsence("its ways come without their nodes; in Overpass, ask for \"out geom\"");
      lines.note("the map lacks " + Words.count(missing, "node", "nodes") + " of its ways");
    } else if (hasOtherWays) {
      lines.explainAbsence("none of its ways is a road");
    }
  }

  /** A way may be listed as a bare member, and again with its tags. */
  private static Way better(Way first, Way second) {
    return first.nodes.length == 0 && second.nodes.length > 0 ? second : first;
  }

  /** Returns how many nodes are missing. The way is cut at each. */
  private int addLine(Way way, long[] sorted, int[] places) {
    Kind kind = roles.getOrDefault(way.id, way.kind);
    WayTags tags = way.tags.in(circuits.getOrDefault(way.id, List.of()));
    int missing = 0;
    for (int i = 0; i < way.points.size(); i++) {
      lines.add(way.points.x(i), way.points.y(i), Double.NaN, Double.NaN);
    }
    for (int i = 0; way.points.size() == 0 && i < way.nodes.length; i++) {
      int found = Arrays.binarySearch(sorted, way.nodes[i]);
      if (found < 0) {
        missing++;
        lines.endLine(way.name, kind, 0, tags);
      } else {
        lines.add(nodes.x(places[found]), nodes.y(places[found]), Double.NaN, Double.NaN);
      }
    }
    lines.endLine(way.name, kind, 0, tags);
    return missing;
  }

  /** An id from its text; 0 if that is not one. */
  static long id(String text) {
    double id = Cells.number(text);
    return Double.isNaN(id) ? 0 : (long) id;
  }
}
