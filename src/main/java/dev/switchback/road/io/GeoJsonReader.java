package dev.switchback.road.io;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.switchback.BadInputException;
import dev.switchback.support.Words;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the lines and polygon rings of a GeoJSON file, as a stream, wherever they are nested. */
final class GeoJsonReader {
  private static final Set<String> LINE_TYPES =
      Set.of("linestring", "multilinestring", "polygon", "multipolygon");
  private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

  private final Lines lines = new Lines();
  private final MeteredReader metered;
  private final JsonReader json;

  private GeoJsonReader(Reader source) {
    metered = new MeteredReader(source);
    json = new JsonReader(metered);
    // Lenient reading takes the comments, and the trailing commas in arrays, that editing by hand
    // leaves.
    json.setStrictness(Strictness.LENIENT);
  }

  static Lines read(Reader source) {
    GeoJsonReader reader = new GeoJsonReader(source);
    try {
      while (reader.json.peek() != JsonToken.END_DOCUMENT) {
        reader.value(0);
      }
      return reader.lines;
    } catch (IOException | IllegalStateException e) {
      throw new BadInputException(reader.place() + "not valid JSON, or cut short", e);
    } catch (BadInputException e) {
      throw new BadInputException(reader.place() + e.getMessage(), e);
    }
  }

  private String place() {
    Matcher place = PLACE.matcher(json.toString());
    return place.find() ? "line " + place.group(1) + ", column " + place.group(2) + ": " : "";
  }

  private JsonToken next(int depth) throws IOException {
    if (depth > Lines.DEEPEST_NESTING) {
      throw new BadInputException("it is nested deeper than the limit of " + Lines.DEEPEST_NESTING);
    }
    metered.tokenRead();
    return json.peek();
  }

  private void value(int depth) throws IOException {
    JsonToken token = next(depth);
    if (token == JsonToken.BEGIN_OBJECT) {
      object(depth);
    } else if (token == JsonToken.BEGIN_ARRAY) {
      json.beginArray();
      while (json.hasNext()) {
        value(depth + 1);
      }
      json.endArray();
    } else {
      json.skipValue();
    }
  }

  /**
   * The type may come after the coordinates, so they are read first and dropped if it is not a
   * line's.
   */
  private void object(int depth) throws IOException {
    int before = -1;
    String type = "";
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName().toLowerCase(Locale.ROOT);
      if (name.equals("coordinates") && next(depth) == JsonToken.BEGIN_ARRAY) {
        before = lines.all().size();
        coordinates(depth + 1);
        lines.endLine();
      } else if (name.equals("type") && next(depth) == JsonToken.STRING) {
        type = json.nextString().strip().toLowerCase(Locale.ROOT);
      } else {
        value(depth + 1);
      }
    }
    json.endObject();
    if (before >= 0 && !LINE_TYPES.contains(type)) {
      lines.all().subList(before, lines.all().size()).clear();
    }
  }

  /** Reads a position, or an array of positions or of such arrays. */
  private void coordinates(int depth) throws IOException {
    double[] position = {Double.NaN, Double.NaN, Double.NaN};
    int count = 0;
    json.beginArray();
    while (json.hasNext()) {
      JsonToken token = next(depth);
      if (token == JsonToken.BEGIN_ARRAY) {
        coordinates(depth + 1);
      } else if (token == JsonToken.NULL) {
        json.nextNull();
        if (count == 1 || (count == 0 && json.peek() == JsonToken.NUMBER)) {
          throw new BadInputException("a longitude or latitude is null");
        }
      } else {
        String text = json.nextString();
        double number = Numbers.parse(text);
        if (Double.isNaN(number)) {
          throw new BadInputException(
              "a coordinate is " + Words.quote(text) + ", which is not a number");
        }
        if (count < position.length) {
          position[count++] = number;
        }
      }
    }
    json.endArray();
    if (count == 0) {
      lines.endLine();
    } else {
      lines.addOnEarth(position[0], position[1], position[2], Double.NaN, Double.NaN);
    }
  }
}
