package examples;

import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;

/** The smallest program that draws a road in a GLFW window: create, render, close. */
public final class Minimal {
  private Minimal() {}

  public static void main(String[] args) {
    Host host = new Host("A minimal host");
    Projector projector =
        new Projector(Scene.of(Recipe.endless().withSeed(7).build(), Theme.builtIn("coast"), 7));
    Camera camera = new Camera();
    Conditions noon = new Conditions();
    try (GlRenderer renderer = new GlRenderer()) {
      host.run(
          args,
          (seconds, width, height) ->
              renderer.render(
                  projector.project(camera.distance(40 * seconds), noon, width, height), 0, 0, 0));
    }
  }
}
