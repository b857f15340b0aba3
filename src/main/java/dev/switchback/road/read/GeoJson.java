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
  private String crs = "";

  GeoJson(Lines lines) {
    this.lines = lines;
  }

  /**
   * Begins a geometry. In a routing response, geometries with the same route and JSON path form one
   * group, to be joined.
   */
  void begin(int route, String path) {
    Lines.checkGroupCount(groups.size());
    group = groups.computeIfAbsent(route + path, unused -> groups.size());
    kind = path.isEmpty() ? Kind.WAY : Kind.JOURNEY;
  }

  void endLine() {
    lines.endLine("", kind, group);
  }

  /**
   * Called after each key is read, so that a file that is cut short keeps its coordinate system and
   * name.
   */
  void keyRead(JsonFields object, String key, boolean outermost) {
    if (key.equals("crs") && object.crs != null) {
      Map<String, String> crsProperties = object.crs.tags();
      crs =
          crsProperties.getOrDefault(
              "name", crsProperties.getOrDefault("code", object.crs.get("name")));
    } else if (key.equals("name") && outermost) {
      lines.name(object.get("name"));
    }
  }

  /**
   * Applies an object's type and properties to the lines that were read inside it, from index
   * {@code linesBefore} on. This waits for its end, since they may follow its coordinates.
   */
  void end(JsonFields object, int linesBefore) {
    List<Piece> pieces = lines.pieces();
    if (object.firstLine >= 0 && !LINE_TYPES.contains(object.type())) {
      pieces.subList(Math.min(object.firstLine, pieces.size()), pieces.size()).clear();
    }
    if (object.properties == null || pieces.size() <= linesBefore) {
      return;
    }
    String name = Tags.nameOf(object.tags());
    lines.altitude(object.properties.height());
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
      Projections.resolve(lines, crs);
    }
  }
}
