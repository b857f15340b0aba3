package dev.switchback.road.io;

import dev.switchback.BadInputException;
import dev.switchback.road.Track;
import dev.switchback.road.built.Carriageway;
import dev.switchback.road.built.Lifelike;
import dev.switchback.road.built.Origin;
import dev.switchback.road.built.SampledTrack;
import dev.switchback.road.files.RoadFiles;
import dev.switchback.road.read.FormatReader;
import dev.switchback.road.shape.Polyline;
import dev.switchback.road.trace.Contents;
import dev.switchback.road.trace.Import;
import dev.switchback.support.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Makes the road of a recipe that names a file. */
final class RealRoads {
  private static final double PROGRESS_WHEN_READ = 0.6;
  private static final double PROGRESS_WHEN_FITTED = 0.85;

  private RealRoads() {}

  static Path fileOf(Values values) {
    return InputFile.path(values.text("file"));
  }

  static Track build(Values values, Consumer<String> listener, DoubleConsumer progress) {
    Path file = fileOf(values);
    List<String> notes = new ArrayList<>();
    Import.Result result;
    try (InputStream in = InputFile.open(file, FormatReader.MAX_MEGABYTES)) {
      double size = (double) Math.max(1, Files.size(file));
      try {
        Contents contents =
            FormatReader.read(
                in,
                InputFile.extension(file),
                notes::add,
                bytes -> progress.accept(PROGRESS_WHEN_READ * Math.min(1, (double) bytes / size)));
        result = Import.of(contents, options(values), notes::add);
      } catch (BadInputException e) {
        throw new BadInputException(file + ": " + e.getMessage(), e);
      }
    } catch (IOException e) {
      throw InputFile.unreadable(file, e);
    }
    progress.accept(PROGRESS_WHEN_FITTED);
    String name =
        values.has("title")
            ? values.text("title")
            : result.name().isEmpty() ? RoadFiles.stem(file) : result.name();
    Polyline line = values.flag("reverse") ? result.line().reversed() : result.line();
    Track track =
        new SampledTrack(
            line,
            values.whole("sectors"),
            result.retraced(),
            new Origin(
                name,
                result.place(),
                result.plane(),
                result.publicRoad(),
                values.flag("reverse")
                    ? Carriageway.Span.reversed(result.carriageways())
                    : result.carriageways(),
                !values.has("lifelike") || values.flag("lifelike"),
                List.copyOf(notes)));
    track = values.has("lifelike") ? Lifelike.of(track) : track;
    progress.accept(1);
    Origin.of(track).orElseThrow().notes().forEach(note -> listener.accept(file + ": " + note));
    return track;
  }

  private static Import.Options options(Values values) {
    return new Import.Options(
        values.has("line") ? values.whole("line") : null,
        values.has("layout") ? values.text("layout") : null,
        values.has("closed") ? values.flag("closed") : null,
        values.has("length") ? values.number("length") : null,
        values.has("width") ? values.number("width") : null);
  }
}
