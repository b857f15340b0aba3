package dev.switchback.cli;

import com.google.gson.JsonObject;
import dev.switchback.game.bench.Bench;
import dev.switchback.game.bench.BenchScene;
import dev.switchback.support.Check;
import dev.switchback.support.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchback bench}. */
@Command(
    name = "bench",
    description = "Plays four scenes of the real game with no window, and times every frame.")
final class BenchCommand implements Task {
  @Option(names = "--size", paramLabel = "WxH", description = "1280x720 by default.")
  String size = "1280x720";

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "The frames to time in each scene; 2400 by default.")
  int frames = 2400;

  @Option(names = "--json", description = "Prints JSON in place of a table.")
  boolean json;

  @Mixin RendererOption renderer = new RendererOption();

  @Override
  public void run(Console console) throws IOException {
    PictureSize pixels = PictureSize.parse(size);
    Check.range("--frames", frames, 60, 1_000_000);
    Map<String, Bench.Result> results = new LinkedHashMap<>();
    try (Bench bench = new Bench(pixels.width(), pixels.height(), frames, renderer.choice())) {
      bench.warmUp(done -> console.progress("warming up", done, BenchScene.values().length));
      for (BenchScene scene : BenchScene.values()) {
        results.put(
            Words.lower(scene),
            bench.measure(scene, done -> console.progress(Words.lower(scene), done, frames)));
      }
      if (json) {
        console.printJson(report(bench, results));
        return;
      }
      console
          .out()
          .printf(
              Locale.ROOT,
              "%s, %s; one fill takes %.2f ms%n"
                  + "scene       median ms  fills  p99/median  first ms  worst ms  cpu us  alone us  draw calls  bytes/frame  atlas MB%n",
              bench.rendererName(),
              size,
              bench.fillMillis());
      results.forEach(
          (name, result) ->
              console
                  .out()
                  .printf(
                      Locale.ROOT,
                      "%-10s %10.2f %6.1f %11.2f %9.0f %9.1f %7.0f %9.0f %11d %12.1f %9.0f%n",
                      name,
                      result.medianMillis(),
                      result.fills(),
                      result.p99Millis() / result.medianMillis(),
                      result.firstMillis(),
                      result.worstMillis(),
                      result.cpuMicros(),
                      result.cpuAloneMicros(),
                      result.drawCalls(),
                      result.bytesPerFrame(),
                      result.atlasMegabytes()));
    }
  }

  private static JsonObject report(Bench bench, Map<String, Bench.Result> results) {
    JsonObject scenes = new JsonObject();
    results.forEach(
        (name, result) -> {
          JsonObject scene = new JsonObject();
          scene.addProperty("median_ms", result.medianMillis());
          scene.addProperty("p99_ms", result.p99Millis());
          scene.addProperty("cpu_us", result.cpuMicros());
          scene.addProperty("draw_calls", result.drawCalls());
          scene.addProperty("bytes_per_frame", result.bytesPerFrame());
          scene.addProperty("fills", result.fills());
          scene.addProperty("cpu_alone_us", result.cpuAloneMicros());
          scene.addProperty("first_ms", result.firstMillis());
          scene.addProperty("worst_ms", result.worstMillis());
          scene.addProperty("allocating_frames", result.allocatingFrames());
          scene.addProperty("atlas_mb", result.atlasMegabytes());
          scenes.add(name, scene);
        });
    JsonObject report = new JsonObject();
    report.addProperty("renderer", bench.rendererName());
    report.addProperty("drawn_by", bench.usesGl() ? "gl" : "cpu");
    report.addProperty("fill_ms", bench.fillMillis());
    report.add("scenes", scenes);
    return report;
  }
}
