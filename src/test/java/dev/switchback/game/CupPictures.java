package dev.switchback.game;

import dev.switchback.game.cups.Cups;
import dev.switchback.game.cups.Round;
import dev.switchback.game.platform.Glfw;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Surroundings;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.Progress;
import dev.switchback.game.view.Cameras;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.support.Assets;
import dev.switchback.support.TomlSection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Renders the view of each cup's race, from the place that {@code cups.toml} gives. */
public final class CupPictures {
  /** Twice the size at which they are kept. */
  private static final int WIDTH = 1120, HEIGHT = 560;

  private CupPictures() {}

  /** Writes them into the folder that is its one argument. */
  public static void main(String[] arguments) throws IOException {
    List<TomlSection> races =
        TomlSection.parse("cups.toml", Assets.text("assets/recipes/cups.toml"))
            .sections("cups", 100)
            .stream()
            .flatMap(cup -> cup.sections("races", Progress.RACES).stream())
            .toList();
    List<Round> rounds = Cups.BUILT_IN.stream().flatMap(cup -> cup.rounds().stream()).toList();
    Themes themes = new Themes();
    long context = Glfw.openHidden();
    try (GlRenderer renderer = new GlRenderer();
        RenderTarget target = new RenderTarget().resize(WIDTH, HEIGHT)) {
      for (int i = 0; i < rounds.size(); i++) {
        Round round = rounds.get(i);
        Frame frame = view(round, races.get(i).number("view", 0, 1e5), themes);
        renderer.render(frame, target.framebuffer(), 0, 0);
        Files.write(Path.of(arguments[0], round.picture() + ".png"), target.read().png());
      }
    } finally {
      Glfw.close(context);
    }
  }

  private static Frame view(Round round, double at, Themes themes) {
    Circuit circuit = round.circuit();
    Camera camera = Cameras.cameraFor(circuit.track).distance(at).height(4).fieldOfView(0.9);
    return new Projector(Surroundings.of(circuit, round.look(), themes, round.hour()).scene())
        .project(
            camera.pitch(Cameras.pitchFor(circuit.track, camera) + 0.03),
            new Conditions().hour(round.hour()).weather(round.weather(), 1),
            WIDTH,
            HEIGHT);
  }
}
