package examples;

import dev.switchback.cpu.CpuRenderer;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Saves a picture of a road, with no display, OpenGL or AWT, as a server would. */
public final class Headless {
  private Headless() {}

  public static void main(String[] args) throws IOException {
    Scene scene =
        Scene.of(Recipe.tour().withSeed(7).build(), Theme.builtIn("desert"), 7).withLand();
    Camera camera = new Camera().distance(900).exaggeration(2.5);
    Frame frame = new Projector(scene).project(camera, new Conditions().hour(18), 1280, 720);
    Files.write(Path.of(args.length > 0 ? args[0] : "road.png"), new CpuRenderer().png(frame));
  }
}
