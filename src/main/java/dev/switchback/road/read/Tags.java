package dev.switchback.road.read;

import dev.switchback.road.Paving;
import dev.switchback.road.built.Carriageway;
import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.WayTags;
import java.util.List;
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
      Set.of(
          "name",
          "title",
          "highway",
          "raceway",
          "service",
          "area",
          "type",
          "route",
          "sport",
          "note",
          "description",
          "width",
          "est_width",
          "lanes",
          "surface");

  private static final Pattern PIT_LANE =
      Pattern.compile(
          "(?i)^pits?$|\\bpits?[ _-]?(lane|road|entry|exit|in|out)\\b|boxen(gasse|[ae][iu][ns]fahrt)"
              + "|voie des stands|corsia (dei )?box|calle de boxes|pitstraat");

  private static final Pattern MODEL_CARS =
      Pattern.compile(
          "(?i)\\br/?c(\\b|_)|radio.?(control|command)|\\bmodel[ _-]?car|modell(bau|auto|renn|sport)|mod[e\u00e9]lism|modellismo|slot.?car");

  private static final Pattern SIDE_TRACK =
      Pattern.compile(
          "(?i)motor(cycle|bike|rad)|\\b(moto|motogp|bikes?)\\b|long.?lap|penalty|joker|escape|run.?off|\\b(old|former|disused)\\b");

  /**
   * A kind of highway's usual number of lanes, and each lane's width in metres with its share of
   * the shoulders.
   */
  private record Standard(int lanes, double laneWidth) {}

  private static final int MAX_LANES = 8;

  private static final Standard OTHER_ROAD = new Standard(0, 3.25);

  private static final Map<String, Standard> STANDARDS =
      Map.of(
          "motorway", new Standard(2, 4.5),
          "trunk", new Standard(2, 4),
          "primary", new Standard(2, 3.75),
          "secondary", new Standard(2, 3.4),
          "tertiary", new Standard(2, 3.1),
          "unclassified", new Standard(2, 2.8),
          "residential", new Standard(2, 3),
          "service", new Standard(1, 4.5),
          "track", new Standard(1, 4.5));

  private static final Pattern LOOSE =
      Pattern.compile("unpaved|(fine_)?gravel|compacted|dirt|earth|ground|sand|grass");
  private static final Pattern STONES = Pattern.compile("sett|.*cobblestone");

  private Tags() {}

  static WayTags of(Map<String, String> tags) {
    return new WayTags(
        carriagewayOf(tags),
        tags.containsKey("highway"),
        List.of(),
        anyMatches(tags, SIDE_TRACK, "name", "note", "description", "raceway"));
  }

  private static Carriageway carriagewayOf(Map<String, String> tags) {
    Standard standard = STANDARDS.getOrDefault(tags.getOrDefault("highway", ""), OTHER_ROAD);
    double counted = Cells.number(tags.getOrDefault("lanes", "").replaceFirst(";.*", ""));
    int lanes = counted >= 1 && counted <= MAX_LANES ? (int) counted : 0;
    // OpenStreetMap writes feet and inches as 16'3".
    double width =
        Cells.length(
            tags.getOrDefault("width", tags.getOrDefault("est_width", ""))
                .replaceFirst("'.*", " ft"),
            1);
    if (!(width > 0)) {
      lanes = lanes > 0 ? lanes : standard.lanes;
      width = lanes > 0 ? lanes * standard.laneWidth : Double.NaN;
    }
    String surface = tags.getOrDefault("surface", "");
    return new Carriageway(
        width,
        lanes,
        LOOSE.matcher(surface).matches()
            ? Paving.DIRT
            : STONES.matcher(surface).matches() ? Paving.COBBLES : null);
  }

  private static boolean anyMatches(Map<String, String> tags, Pattern words, String... keys) {
    return Stream.of(keys).anyMatch(key -> words.matcher(tags.getOrDefault(key, "")).find());
  }

  static boolean isUsed(String key) {
    return NOT_ROADS.contains(key) || OTHER_KEYS.contains(key);
  }

  static String nameOf(Map<String, String> tags) {
    return tags.getOrDefault("name", tags.getOrDefault("title", ""));
  }

  static Kind kindOf(Map<String, String> tags) {
    if (anyMatches(tags, PIT_LANE, "name", "raceway", "service", "role")) {
      return Kind.PIT_LANE;
    }
    String highway = tags.getOrDefault("highway", "");
    if ((highway.equals("raceway") || "track".equals(tags.get("leisure")))
        && anyMatches(tags, MODEL_CARS, "sport", "name", "raceway")) {
      return Kind.MODEL_TRACK;
    }
    if (highway.isEmpty()) {
      boolean other = NOT_ROADS.stream().anyMatch(tags::containsKey);
      return other && !"track".equals(tags.get("leisure")) ? Kind.NOT_ROAD : Kind.WAY;
    }
    return "yes".equals(tags.get("area"))
        ? Kind.NOT_ROAD
        : highway.equals("raceway") ? Kind.RACEWAY : Kind.WAY;
  }
}
