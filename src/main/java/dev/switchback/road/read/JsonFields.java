package dev.switchback.road.read;

import dev.switchback.road.trace.Trace;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is kept of a JSON object until it ends, since its keys may come in any order. */
final class JsonFields {
  private static final List<String> LONGITUDES = List.of("lon", "lng", "long", "longitude");
  private static final List<String> LATITUDES = List.of("lat", "latitude");
  private static final List<String> HEIGHTS = List.of("altitude", "elevation", "alt", "ele");
  private static final Set<String> OTHER_KEYS = Set.of("id", "ref", "role", "code");
  private static final int MAX_VALUE_CHARS = 1000;

  private final Map<String, String> values = new HashMap<>();
  private long[] nodes = new long[0];
  private int nodeCount;

  /** Its {@code tags} or {@code properties}. */
  @Nullable JsonFields properties;

  /** Its coordinate reference system. */
  @Nullable JsonFields crs;

  /** Its list of objects that each have a position. */
  @Nullable Trace points;

  /** The index of the first line that its own coordinates gave; -1 if it has none. */
  int firstLine = -1;

  void put(String key, String value) {
    if (value.length() <= MAX_VALUE_CHARS
        && (Tags.isUsed(key)
            || OTHER_KEYS.contains(key)
            || LONGITUDES.contains(key)
            || LATITUDES.contains(key)
            || HEIGHTS.contains(key))) {
      values.put(key, value);
    }
  }

  void putObject(String key, JsonFields child) {
    if (key.equals("tags") || key.equals("properties")) {
      properties = child.properties != null ? child.properties : child;
    } else if (key.equals("crs")) {
      crs = child;
    }
  }

  void addNode(long id) {
    Lines.checkCount(nodeCount);
    nodes = nodeCount < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * nodeCount + 8);
    nodes[nodeCount++] = id;
  }

  long[] nodes() {
    return Arrays.copyOf(nodes, nodeCount);
  }

  Trace points() {
    return points == null ? new Trace(true) : points;
  }

  /** Empty if it is absent. */
  String get(String key) {
    return values.getOrDefault(key, "");
  }

  String type() {
    return get("type").strip().toLowerCase(Locale.ROOT);
  }

  Map<String, String> tags() {
    return properties == null ? Map.of() : properties.values;
  }

  boolean isPoint() {
    return !Double.isNaN(longitude() + latitude());
  }

  double longitude() {
    return number(LONGITUDES);
  }

  double latitude() {
    return number(LATITUDES);
  }

  double height() {
    return number(HEIGHTS);
  }

  private double number(List<String> keys) {
    for (String key : keys) {
      if (values.containsKey(key)) {
        return Cells.number(get(key));
      }
    }
    return Double.NaN;
  }
}
