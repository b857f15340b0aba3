package dev.switchback.road.read;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.switchback.BadInputException;
import dev.switchback.road.trace.Piece;
import dev.switchback.road.trace.Trace;
import dev.switchback.support.Numbers;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Streams through a JSON file, up to its first syntax error. It looks at any depth for GeoJSON,
 * OpenStreetMap ways, encoded polylines and lists of points, and takes the first of those kinds
 * that it finds.
 */
final class JsonFile {
  private static final Pattern LINE_AND_COLUMN = Pattern.compile("line (\\d+) column (\\d+)");

  /** Lists of routes of which each is an alternative, never to be joined to another. */
  private static final Set<String> ROUTE_KEYS =
      Set.of("routes", "paths", "matchings", "trips", "alternates", "itineraries");

  private static final int NO_ROUTE = 0;
  private static final int MAX_PATH_CHARS = 200;

  private final Lines lines;
  private final TokenLimitReader limited;
  private final JsonReader json;
  private final GeoJson geoJson;
  private final OsmMap map;
  private final EncodedLines encoded = new EncodedLines();
  private final List<Trace> pointLists = new ArrayList<>();
  private int routeCount;
  private long listedPoints;

  private JsonFile(Reader source, Lines lines) {
    this.lines = lines;
    limited = new TokenLimitReader(source);
    json = new JsonReader(limited);
    // Lenient reading takes the comments, and the trailing commas in arrays, that editing by hand
    // leaves.
    json.setStrictness(Strictness.LENIENT);
    geoJson = new GeoJson(lines);
    map = new OsmMap(lines);
  }

  static void read(Reader source, Lines lines) {
    JsonFile file = new JsonFile(source, lines);
    try {
      while (file.json.peek() != JsonToken.END_DOCUMENT) {
        file.value(new JsonFields(), "", new Where("", NO_ROUTE, 0));
      }
    } catch (IOException | IllegalStateException e) {
      lines.damaged(
          file.lineAndColumn()
              + (e instanceof EOFException || file.limited.isAtEnd()
                  ? "the file is cut short"
                  : "not valid JSON"));
    } catch (BadInputException e) {
      throw new BadInputException(file.lineAndColumn() + e.getMessage(), e);
    }
    file.finish();
  }

  private void finish() {
    geoJson.finish();
    if (lines.isEmpty()) {
      map.finish();
    }
    if (lines.isEmpty()) {
      encoded.finish(lines);
    }
    if (lines.isEmpty()) {
      pointLists.forEach(points -> lines.addLine(new Piece(points, "", Piece.Kind.JOURNEY, 0)));
    }
    lines.explainAbsence(
        "there is no GeoJSON line, OpenStreetMap way or encoded polyline in it; convert it to GeoJSON or GPX");
  }

  private String lineAndColumn() {
    Matcher lineAndColumn = LINE_AND_COLUMN.matcher(json.toString());
    return lineAndColumn.find()
        ? "line " + lineAndColumn.group(1) + ", column " + lineAndColumn.group(2) + ": "
        : "";
  }

  /** A place in the file: the keys that lead to it, and the route that it is part of. */
  private record Where(String path, int route, int depth) {
    Where under(String key) {
      return new Where(
          path.length() + key.length() > MAX_PATH_CHARS ? path : path + "/" + key,
          route,
          depth + 1);
    }
  }

  private JsonToken next(int depth) throws IOException {
    Lines.checkDepth(depth);
    limited.tokenRead();
    return json.peek();
  }

  /** Reads the value of one of an object's keys. */
  private void value(JsonFields owner, String key, Where where) throws IOException {
    switch (next(where.depth)) {
      case BEGIN_OBJECT -> owner.putObject(key, object(where.under(key)));
      case BEGIN_ARRAY -> array(owner, key, where.under(key));
      case STRING, NUMBER -> {
        String text = json.nextString();
        owner.put(key, text);
        encoded.offer(where.route, where.path, key, text);
      }
      default -> json.skipValue();
    }
  }

  private void array(JsonFields owner, String key, Where where) throws IOException {
    json.beginArray();
    if (key.equals("coordinates") && next(where.depth) != JsonToken.BEGIN_OBJECT) {
      geoJson.begin(where.route, where.route == NO_ROUTE ? "" : where.path);
      owner.firstLine = owner.firstLine < 0 ? lines.pieces().size() : owner.firstLine;
      coordinates(where.depth);
      geoJson.endLine();
      return;
    }
    Trace points = new Trace(true);
    while (json.hasNext()) {
      Where inside =
          ROUTE_KEYS.contains(key) ? new Where(where.path, ++routeCount, where.depth) : where;
      JsonToken token = next(where.depth);
      if (token == JsonToken.BEGIN_OBJECT) {
        JsonFields item = object(inside.under(""));
        if (item.isPoint() && !item.type().equals("node")) {
          Lines.checkCount(++listedPoints);
          Lines.addTo(points, item.longitude(), item.latitude(), item.height(), Double.NaN);
        }
      } else if (token == JsonToken.NUMBER && key.equals("nodes")) {
        owner.addNode(OsmMap.id(json.nextString()));
      } else {
        value(owner, "", inside);
      }
    }
    json.endArray();
    if (points.size() > 1) {
      owner.points = points;
      pointLists.add(points);
    }
  }

  private JsonFields object(Where where) throws IOException {
    JsonFields object = new JsonFields();
    int linesBefore = lines.pieces().size();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName().toLowerCase(Locale.ROOT);
      value(object, key, where);
      geoJson.keyRead(object, key, where.depth == 1);
    }
    json.endObject();
    geoJson.end(object, linesBefore);
    // An element with a list of nodes or points can only be a way.
    boolean way =
        where.path.equals("//elements/") && (object.points != null || object.nodes().length > 0);
    switch (way ? "way" : object.type()) {
      case "node" -> map.node(OsmMap.id(object.get("id")), object.longitude(), object.latitude());
      case "way" -> {
        if (object.get("ref").isEmpty()) {
          map.way(OsmMap.id(object.get("id")), object.nodes(), object.points(), object.tags());
        } else {
          map.member(OsmMap.id(object.get("ref")), object.get("role"), object.points());
        }
      }
      case "relation" -> map.relation(object.tags());
      default -> {}
    }
    return object;
  }

  /** Reads the rest of a position, or of an array of positions or of such arrays. */
  private void coordinates(int depth) throws IOException {
    double[] position = {Double.NaN, Double.NaN, Double.NaN};
    int count = 0;
    boolean nested = false;
    while (json.hasNext()) {
      JsonToken token = next(depth);
      double number = Double.NaN;
      if (token == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        coordinates(depth + 1);
        nested = true;
      } else if (token == JsonToken.NULL) {
        json.nextNull();
      } else {
        String text = json.nextString();
        number = Cells.checked("a coordinate", text, Numbers.parse(text));
      }
      if (count < position.length) {
        position[count++] = number;
      }
    }
    json.endArray();
    if (nested) {
      geoJson.endLine();
    } else if (Double.isNaN(position[0]) != Double.isNaN(position[1])) {
      throw new BadInputException("a longitude or latitude is null");
    } else {
      lines.add(position[0], position[1], position[2], Double.NaN);
    }
  }
}
