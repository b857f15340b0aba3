package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_C;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;

import dev.switchback.game.display.CpuDisplay;
import dev.switchback.game.display.Display;
import dev.switchback.game.display.GlDisplay;
import dev.switchback.game.free.TimeTrialMode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.platform.Picture;
import dev.switchback.game.platform.RenderTarget;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Look;
import dev.switchback.game.save.Setting;
import dev.switchback.game.view.PlayerView;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Projector;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Camera;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The moment after a finish, and the cameras of a replay. */
class SpectacleTest extends GameTestBase {
  private static final Recipe RECIPE = Recipe.hull().withSeed(3).with("length", 2200);

  private PlayerView viewer() {
    return game.mode().drive().viewers.get(0);
  }

  private void finish(Circuit circuit) {
    game.play(TimeTrialMode.on(circuit, Look.USUAL, 1, null));
    frames(1);
    game.mode().autopilot(0);
    while (!game.mode().drive().session.isOver()) {
      game.screen().advance(game.mode().drive(), 100_000_000);
    }
    frames(2);
  }

  @Test
  void aFinishIsFilmedFromTheFrontUnlessMotionIsReducedAndSkippingItChangesNothing() {
    Circuit circuit = Circuit.of(RECIPE, RECIPE.build());
    circuit.line();
    finish(circuit);
    assertThat(viewer().chase.camera().distance()).isGreaterThan(viewer().car.distance());
    press(GLFW_KEY_ENTER);
    frames(20);
    assertThat(screen()).as("a press at the line is for driving").isEqualTo("DriveScreen");
    press(GLFW_KEY_ENTER);
    frames(1);
    assertThat(screen()).isEqualTo("ResultsScreen");
    Replay skipped = game.mode().replay();

    game.saves.settings.update(old -> old.with(Setting.REDUCED_MOTION, 1));
    finish(circuit);
    assertThat(viewer().chase.camera().distance()).isLessThan(viewer().car.distance());
    game.screen().advance(game.mode().drive(), 4_000_000_000L);
    frames(1);
    assertThat(screen()).isEqualTo("DriveScreen");
    frames(20);
    assertThat(screen()).isEqualTo("ResultsScreen");
    assertThat(game.mode().replay().recording().outcome.seconds())
        .isEqualTo(skipped.recording().outcome.seconds());

    game.watch(skipped);
    frames(16);
    assertThat(viewer().televised).isFalse();
    press(GLFW_KEY_C, GLFW_KEY_C, GLFW_KEY_C);
    frames(1);
    assertThat(viewer().televised).isTrue();
  }

  @Test
  void eitherDisplayFlipsOnePlayersViewAndNoMore() {
    Scene scene = Scene.of(at -> 0, Theme.builtIn("coast"), 1).bare();
    Frame frame = new Projector(scene).project(new Camera().offset(4), new Conditions(), 64, 40);
    try (RenderTarget target = new RenderTarget().resize(64, 80);
        Display gl = new GlDisplay();
        Display cpu = new CpuDisplay(GlDriver.current())) {
      for (Display display : List.of(gl, cpu)) {
        display.begin(target.framebuffer(), 64, 80, 64, 80);
        display.draw(frame, 0, 0, 1, 40);
        display.draw(frame, 0, 40, 1, 40);
        display.flip(0, 40, 64, 40);
        display.endViews();
        display.end();
        Picture picture = display.copy();
        assertThat(picture.at(4, 26)).isNotEqualTo(picture.at(59, 26));
        for (int x = 0; x < 64; x++) {
          assertThat(picture.at(x, 66)).isEqualTo(picture.at(63 - x, 26));
        }
      }
    }
  }
}
