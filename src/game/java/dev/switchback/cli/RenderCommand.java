package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.game.display.Offscreen;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.AtomicFile;
import dev.switchback.game.view.CameraMount;
import dev.switchback.game.view.Cameras;
import dev.switchback.game.view.PosedView;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.Road;
import dev.switchback.road.Track;
import dev.switchback.road.built.Lifelike;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.sim.rules.Rules;
import dev.switchback.support.Check;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code switchback render}. */
@Command(
    name = "render",
    description = "Draws a road to PNG files or raw video. It needs no display and no OpenGL.")
final class RenderCommand implements Task {
  // The atlas's budget. Nothing is preloaded for later frames, so only one frame's sprites must
  // fit.
  private static final long MIN_ATLAS_BYTES = 96_000_000;
  private static final long ATLAS_BYTES_PER_PIXEL = 40;

  private static final int MAX_FRAMES = 100_000;
  private static final double MAX_AT_METRES = 5e12;
  private static final String STANDARD_OUTPUT = "-";

  /**
   * The most metres that a car covers in a frame of film. Longer steps are stills, and are not
   * blurred.
   */
  private static final double LONGEST_TRAVEL = 5;

  /** How frames are written. */
  enum Format {
    PNG,
    RGB
  }

  @Mixin RoadOptions road = new RoadOptions();
  @Mixin LookOptions look = new LookOptions();
  @Mixin RendererOption renderer = new RendererOption();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. With --format rgb, - is standard output.")
  String out = "";

  @Option(
      names = "--format",
      paramLabel = "png|rgb",
      description =
          "png by default. rgb is raw video: 3 bytes a pixel, top row first, frame after frame.")
  Format format = Format.PNG;

  @Option(
      names = "--at",
      paramLabel = "METRES",
      description = "Where the camera is along the road; 0 by default.")
  double at;

  @Option(names = "--size", paramLabel = "WxH", description = "1280x720 by default.")
  String size = "1280x720";

  @Option(
      names = "--view",
      paramLabel = "chase|far|bumper",
      description = "One of the game's views; chase by default.")
  CameraMount view = CameraMount.CHASE;

  @Option(names = "--bare", description = "Road, land and sky alone.")
  boolean bare;

  @Option(
      names = "--frames",
      paramLabel = "N",
      description = "How many frames. PNGs are named F-0000.png, F-0001.png and so on.")
  @Nullable Integer frames;

  @Option(
      names = "--step",
      paramLabel = "METRES",
      description = "How far each frame moves on; 1 by default.")
  double step = 1;

  private final GarbageLimit garbage = new GarbageLimit();

  @Override
  public void run(Console console) throws IOException {
    Path file = InputFile.path(out);
    checkOutput(file);
    PictureSize pixels = PictureSize.parse(size);
    int count = frames == null ? 1 : (int) Check.range("--frames", frames, 1, MAX_FRAMES);
    Check.range("--at", at, -MAX_AT_METRES, MAX_AT_METRES);
    Check.range("--step", step, -1e6, 1e6);
    IntFunction<Frame> film = film(console, pixels);
    Picture picture = new Picture(pixels.width(), pixels.height());
    long atlasBytes =
        Math.max(MIN_ATLAS_BYTES, ATLAS_BYTES_PER_PIXEL * pixels.width() * pixels.height());
    try (Offscreen offscreen = new Offscreen(renderer.choice(), atlasBytes)) {
      write(
          console,
          file,
          count,
          i -> {
            Frame frame = film.apply(i);
            paintSprites(frame, offscreen);
            offscreen.draw(frame, picture);
            return picture;
          });
    }
  }

  /**
   * Drawing would paint them too, but all at once, with no chance to collect garbage in between.
   */
  private void paintSprites(Frame frame, Offscreen offscreen) {
    for (int quad = 0; quad < frame.quads().size(); quad++) {
      if (!frame.quads().isFacet(quad)) {
        offscreen.preload(frame.quads().sprite(quad), Math.min(frame.width(), frame.height()));
        garbage.enforce();
      }
    }
  }

  private void checkOutput(Path file) {
    boolean png = InputFile.extension(file).equals("png");
    if (png != (format == Format.PNG)) {
      throw new BadInputException(
          "--out is "
              + Words.quote(out)
              + (png
                  ? ", but --format rgb does not write a PNG"
                  : "; its name must end in .png, unless --format is rgb"));
    }
    if (out.equals(STANDARD_OUTPUT)) {
      RawOutput.refuseTerminal();
    }
  }

  private void write(Console console, Path file, int count, IntFunction<Picture> pictures)
      throws IOException {
    if (format == Format.PNG) {
      for (int i = 0; i < count; i++) {
        Picture picture = pictures.apply(i);
        console.write(
            frames == null ? file : Console.tagged(file, String.format(Locale.ROOT, "%04d", i)),
            stream -> stream.write(picture.png()));
        console.progress("rendering", i + 1, count);
      }
      return;
    }
    AtomicFile.Content video =
        stream -> {
          for (int i = 0; i < count; i++) {
            pictures.apply(i).writeRgb(stream);
            console.progress("rendering", i + 1, count);
          }
        };
    if (out.equals(STANDARD_OUTPUT)) {
      RawOutput.write(video);
    } else {
      console.write(file, video);
    }
  }

  private IntFunction<Frame> film(Console console, PictureSize pixels) {
    Look asked = look.look(console);
    Recipe recipe = road.recipe(console);
    Road read = RoadOptions.build(recipe, console::note, console);
    Road built = read instanceof Track track ? Lifelike.of(track) : read;
    Themes themes = new Themes();
    List<Theme> landscapes =
        asked.theme() != null
            ? List.of(asked.theme())
            : built instanceof Track track
                ? Circuit.themesFor(recipe, track, themes)
                : themes.along(built, recipe.seed(), Rules.CURRENT);
    Conditions conditions =
        new Conditions()
            .hour(Objects.requireNonNullElse(asked.hour(), 12.0))
            .weather(Objects.requireNonNullElse(asked.weather(), Weather.CLEAR), 1);
    return film(
        Scene.of(built, landscapes, recipe.seed()).withLand(),
        conditions,
        recipe.trafficSeed(),
        pixels);
  }

  private IntFunction<Frame> film(
      Scene scene, Conditions conditions, long seed, PictureSize pixels) {
    double travel = frames == null || Math.abs(step) > LONGEST_TRAVEL ? 0 : step;
    if (bare) {
      Projector projector = new Projector(scene.bare());
      Camera camera = Cameras.cameraFor(scene.road(), view).travel(travel);
      return i ->
          projector.project(
              camera.distance(at + i * step).pitch(Cameras.pitchFor(scene.road(), camera)),
              conditions,
              pixels.width(),
              pixels.height());
    }
    PosedView posed = new PosedView(scene, conditions, seed, view);
    return i -> {
      conditions.seconds(i * step / PosedView.SPEED);
      return posed.at(at + i * step, travel, pixels.width(), pixels.height());
    };
  }
}
