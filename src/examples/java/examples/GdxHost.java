package examples;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import dev.switchback.gl.GlRenderer;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;

/**
 * The road in a libGDX game, whose desktop back end is LWJGL too. With a file name as its argument,
 * it saves one frame and ends.
 */
public final class GdxHost extends ApplicationAdapter {
  private final Projector projector =
      new Projector(Scene.of(Recipe.endless().withSeed(4).build(), Theme.builtIn("city"), 4));
  private final Camera camera = new Camera().distance(2030);
  private final Conditions night = new Conditions().hour(22);
  private final String[] args;
  private GlRenderer renderer;

  private GdxHost(String[] args) {
    this.args = args;
  }

  @Override
  public void create() {
    renderer = new GlRenderer();
  }

  @Override
  public void render() {
    int width = Gdx.graphics.getBackBufferWidth();
    int height = Gdx.graphics.getBackBufferHeight();
    renderer.render(projector.project(camera, night, width, height), 0, 0, 0);
    // A SpriteBatch or a Stage can draw over it here: the renderer has restored the GL state.
    camera.distance(camera.distance() + 40 * Gdx.graphics.getDeltaTime());
    if (args.length > 0) {
      Host.save(args[0], width, height);
      Gdx.app.exit();
    }
  }

  @Override
  public void dispose() {
    renderer.close();
  }

  public static void main(String[] args) {
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setOpenGLEmulation(Lwjgl3ApplicationConfiguration.GLEmulation.GL30, 3, 3);
    configuration.setWindowedMode(960, 540);
    configuration.disableAudio(true);
    var unused = new Lwjgl3Application(new GdxHost(args), configuration);
  }
}
