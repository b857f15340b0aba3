package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.road.Track;
import dev.switchback.road.shape.Cleaning;
import dev.switchback.road.shape.Fitting;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.shape.SampledTrack;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Makes a road from the line in a CSV, GPX or GeoJSON file. */
final class RealRoads {
  private static final int LARGEST_FILE_MB = 100;
  private static final Set<String> KINDS = Set.of("csv", "tsv", "txt", "gpx", "geojson", "json");
  private static final double USUAL_WIDTH = 12;

  /** A track narrower than this, or short and turning faster than this, is a model. */
  private static final double MODEL_WIDTH = 4,
      MODEL_LENGTH = 1000,
      MODEL_TURN_A_METRE = Math.toRadians(1.9);

  /** Model tracks are wide for their size, so one is enlarged to this width at most. */
  private static final double WIDEST_ENLARGED = 14;

  private RealRoads() {}

  static void requireKnownKind(Path file) {
    if (!KINDS.contains(InputFile.extension(file))) {
      throw new BadInputException(
          file + " is not a road file: its name must end in .toml, .csv, .gpx or .geojson");
    }
  }

  static Path fileOf(Values values) {
    return InputFile.path(values.text("file"));
  }

  static Track build(Values values, Consumer<String> listener) {
    Path file = fileOf(values);
    requireKnownKind(file);
    try (BufferedReader source = InputFile.reader(file, LARGEST_FILE_MB)) {
      try {
        return fit(
            read(source, InputFile.extension(file)),
            values,
            note -> listener.accept(file + ": " + note));
      } catch (BadInputException e) {
        throw new BadInputException(file + ": " + e.getMessage(), e);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
  }

  private static Lines read(BufferedReader source, String kind) throws IOException {
    return switch (kind) {
      case "gpx" -> GpxReader.read(source);
      case "geojson", "json" -> GeoJsonReader.read(source);
      default -> CsvLineReader.read(source);
    };
  }

  private static Track fit(Lines lines, Values values, Consumer<String> listener) {
    Polyline line = choose(lines.all(), values, listener);
    lines.all().clear();
    if (!(line.length() > 0)) {
      throw new BadInputException("it holds no road: all its points are in one place");
    }
    if (!values.has("length") && !lines.isGeographic() && isModel(line)) {
      throw new BadInputException(
          "the track is "
              + Math.round(line.length())
              + " m long and of a model's size; give its real length in metres with the key length, as in --set length=5000");
    }
    if (values.has("length")) {
      enlarge(line, values.number("length") / line.length());
    }
    for (double[] edge : List.of(line.left, line.right)) {
      Arrays.setAll(
          edge,
          i ->
              values.has("width")
                  ? values.number("width") / 2
                  : Double.isNaN(edge[i]) ? USUAL_WIDTH / 2 : edge[i]);
    }
    boolean closed = values.has("closed") ? values.flag("closed") : Cleaning.isLap(line);
    Polyline road = Fitting.fit(line, closed);
    if (values.has("length")) {
      // Closing and smoothing change the length a little, so it is set once more.
      road =
          Fitting.fit(
              road.scaleTo(values.number("length")).pick(road.size(), false, i -> i), closed);
    }
    return new SampledTrack(
        values.flag("reverse") ? road.reversed() : road, values.whole("sectors"));
  }

  private static Polyline choose(List<Polyline> lines, Values values, Consumer<String> listener) {
    if (lines.isEmpty()) {
      throw new BadInputException("it holds no road: there is no line of two or more points in it");
    }
    if (values.has("line")) {
      return lines.get((int) Check.range("line", values.whole("line"), 1, lines.size()) - 1);
    }
    double[] lengths = lines.stream().mapToDouble(Polyline::length).toArray();
    int longest =
        IntStream.range(0, lengths.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> lengths[i]))
            .orElseThrow();
    if (lines.size() > 1) {
      listener.accept(
          "took line "
              + (longest + 1)
              + " of "
              + lines.size()
              + ", the longest at "
              + Math.round(lengths[longest])
              + " m; the key line picks another, as in --set line=1");
    }
    return lines.get(longest);
  }

  private static double meanWidth(Polyline line) {
    return IntStream.range(0, line.size())
        .mapToDouble(i -> line.left[i] + line.right[i])
        .average()
        .orElseThrow();
  }

  private static boolean isModel(Polyline line) {
    double length = line.length();
    boolean dense = line.medianStep() < 1;
    return line.size() >= 8
        && (length < Fitting.SHORTEST
            || (length < 2 * MODEL_LENGTH && meanWidth(line) < MODEL_WIDTH)
            || (dense
                && length < MODEL_LENGTH
                && IntStream.range(0, line.size()).mapToDouble(i -> Math.abs(line.turn(i))).sum()
                    > MODEL_TURN_A_METRE * length));
  }

  private static void enlarge(Polyline line, double factor) {
    double width = meanWidth(line);
    double widening =
        width < MODEL_WIDTH ? Math.min(factor, WIDEST_ENLARGED / Math.max(width, 1e-3)) : 1;
    for (int i = 0; i < line.size(); i++) {
      line.x[i] *= factor;
      line.y[i] *= factor;
      line.z[i] *= factor;
      line.left[i] *= widening;
      line.right[i] *= widening;
    }
  }
}
