package dev.switchback.road.read;

import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Piece.Kind;
import dev.switchback.road.trace.WayTags;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes lines of the GeoJSON geometries that {@link JsonFile} meets, with their properties. */
final class GeoJson {
  private static final Set<String> LINE_TYPES =
      Set.of("linestring", "multilinestring", "polygon", "multipolygon");

  private final Lines lines;
  private final Map<String, Integer> groups = new HashMap<>();
  private int group;
  private Kind kind = Kind.WAY;
  private String system = "";

  GeoJson(Lines lines) {
    this.lines = lines;
  }

  /** Begins a geometry. In a router's answer, those of one route at one path follow each other. */
  void begin(int route, String path) {
    Lines.checkCount(groups.size() * 10L);
    group = groups.computeIfAbsent(route + path, unused -> groups.size());
    kind = path.isEmpty() ? Kind.WAY : Kind.JOURNEY;
  }

  void endLine() {
    lines.endLine("", kind, group);
  }

  /** Hears each key as it is read, so that a file that is cut short keeps its system and name. */
  void hear(JsonFields object, String key, boolean outermost) {
    if (key.equals("crs") && object.system != null) {
      Map<String, String> said = object.system.tags();
      system = said.getOrDefault("name", said.getOrDefault("code", object.system.get("name")));
    } else if (key.equals("name") && outermost) {
      lines.name(object.get("name"));
    }
  }

  /**
   * Ends an object, within which the lines from an index on were read. Its type and properties may
   * come after them.
   */
  void end(JsonFields object, int linesBefore) {
    List<Piece> pieces = lines.pieces();
    if (object.firstLine >= 0 && !LINE_TYPES.contains(object.type())) {
      pieces.subList(Math.min(object.firstLine, pieces.size()), pieces.size()).clear();
    }
    if (object.described == null || pieces.size() <= linesBefore) {
      return;
    }
    String name = Tags.nameOf(object.tags());
    lines.altitude(object.described.height());
    if (object.type().equals("featurecollection")) {
      lines.name(name);
    } else {
      Kind tagged = Tags.kindOf(object.tags());
      WayTags tags = Tags.of(object.tags());
      pieces
          .subList(linesBefore, pieces.size())
          .replaceAll(
              piece ->
                  new Piece(
                      piece.trace(),
                      name,
                      tagged == Kind.WAY ? piece.kind() : tagged,
                      piece.group(),
                      tags));
    }
  }

  void finish() {
    endLine();
    if (!lines.isEmpty()) {
      Projections.settle(lines, system);
    }
  }
}
