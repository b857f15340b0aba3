package dev.switchback.road.read;

import dev.switchback.road.trace.Piece.Kind;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a map's tags or a feature's properties say of a line. Keys are in lower case. */
final class Tags {
  private static final Set<String> NOT_ROADS =
      Set.of(
          "building",
          "landuse",
          "natural",
          "waterway",
          "barrier",
          "boundary",
          "railway",
          "power",
          "amenity",
          "leisure",
          "man_made");

  private static final Set<String> OTHER_KEYS =
      Set.of("name", "title", "highway", "raceway", "service", "area", "type", "route");

  private static final Pattern PIT_LANE =
      Pattern.compile(
          "(?i)^pits?$|\\bpits?[ _-]?(lane|road|entry|exit|in|out)\\b|boxen(gasse|[ae][iu][ns]fahrt)"
              + "|voie des stands|corsia (dei )?box|calle de boxes|pitstraat");

  private Tags() {}

  static boolean matters(String key) {
    return NOT_ROADS.contains(key) || OTHER_KEYS.contains(key);
  }

  static String nameOf(Map<String, String> tags) {
    return tags.getOrDefault("name", tags.getOrDefault("title", ""));
  }

  static Kind kindOf(Map<String, String> tags) {
    if (Stream.of("name", "raceway", "service", "role")
        .anyMatch(key -> PIT_LANE.matcher(tags.getOrDefault(key, "")).find())) {
      return Kind.PIT_LANE;
    }
    String highway = tags.getOrDefault("highway", "");
    if (highway.isEmpty()) {
      boolean other = NOT_ROADS.stream().anyMatch(tags::containsKey);
      return other && !"track".equals(tags.get("leisure")) ? Kind.NOT_ROAD : Kind.WAY;
    }
    return "yes".equals(tags.get("area"))
        ? Kind.NOT_ROAD
        : highway.equals("raceway") ? Kind.RACEWAY : Kind.WAY;
  }
}
