package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_ENTER;

import dev.switchback.GlTestBase;
import dev.switchback.game.display.RendererChoice;
import dev.switchback.game.input.Input;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.Saves;
import dev.switchback.game.title.DemoMode;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.view.CarArt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a game at its title screen, with a GL context and no window. */
abstract class GameTestBase extends GlTestBase {
  private final Themes themes = new Themes();
  private final CarArt art = new CarArt();
  final List<String> notices = Collections.synchronizedList(new ArrayList<>());
  Game game;
  Path home;

  @BeforeEach
  void start(@TempDir Path folder) {
    home = folder;
    notices.clear();
    game =
        new Game(
            new Resources(new Saves(home, notices::add), new Notices(notices::add), themes, art),
            DemoMode.onSeed(1),
            new Input(),
            key -> "Key " + key,
            GlDriver.current(),
            RendererChoice.GL);
  }

  @AfterEach
  void stop() {
    game.close();
  }

  void frames(int count) {
    for (int i = 0; i < count; i++) {
      game.update(50_000_000, 640, 360);
      Monkey.awaitLoading(game, 640, 360);
    }
  }

  /** Lets time pass in the longest frames that the game takes, since each frame is projected. */
  void seconds(int count) {
    for (int i = 0; i < 10 * count; i++) {
      game.update(100_000_000, 640, 360);
      Monkey.awaitLoading(game, 640, 360);
    }
  }

  void press(int... keys) {
    for (int key : keys) {
      game.input.key(key, true);
      game.input.key(key, false);
      frames(1);
    }
  }

  String screen() {
    return game.screen().getClass().getSimpleName();
  }

  /** Presses Enter on a card until its circuit has been built. */
  void chooseCard() {
    for (int tries = 0; tries < 1000 && screen().equals("SelectScreen"); tries++) {
      LockSupport.parkNanos(10_000_000);
      press(GLFW_KEY_ENTER);
    }
    assertThat(screen()).isEqualTo("RaceSetupScreen");
  }

  void tap(int pad, int... buttons) {
    for (int button : buttons) {
      game.input.pad(pad).set(0, 0, -1, -1, 1 << button);
      frames(1);
      game.input.pad(pad).set(0, 0, -1, -1, 0);
      frames(1);
    }
  }
}
