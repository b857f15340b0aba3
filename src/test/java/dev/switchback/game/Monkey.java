package dev.switchback.game;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.Input;
import dev.switchback.game.platform.RenderTarget;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;

/** Plays the game with seeded random keys, clicks, pads, resizes, drops and losses of focus. */
final class Monkey {
  private static final List<Integer> KEYS =
      List.of(
          GLFW_KEY_UP,
          GLFW_KEY_UP,
          GLFW_KEY_DOWN,
          GLFW_KEY_DOWN,
          GLFW_KEY_DOWN,
          GLFW_KEY_LEFT,
          GLFW_KEY_RIGHT,
          GLFW_KEY_ENTER,
          GLFW_KEY_ENTER,
          GLFW_KEY_ENTER,
          GLFW_KEY_ESCAPE,
          GLFW_KEY_SPACE,
          GLFW_KEY_TAB,
          GLFW_KEY_N,
          GLFW_KEY_F,
          GLFW_KEY_C,
          GLFW_KEY_H,
          GLFW_KEY_BACKSPACE,
          GLFW_KEY_F11,
          GLFW_KEY_W,
          GLFW_KEY_LEFT_SHIFT,
          GLFW_KEY_UNKNOWN);
  private static final List<String> DROPS =
      List.of(
          "src/test/resources/v1/lap.ghost",
          "src/test/resources/v1/hull.toml",
          "src/test/resources/v1/endless.toml",
          "pom.xml",
          "absent.replay",
          "absent.gpx",
          "\0");

  final Set<String> screensSeen = new TreeSet<>();

  private final Game game;
  private final RenderTarget target;
  private final Random random;
  private int width = 320;
  private int height = 180;

  Monkey(Game game, RenderTarget target, long seed) {
    this.game = game;
    this.target = target;
    random = new Random(seed);
  }

  /** Gives one input and plays one frame. Only some are drawn, since drawing is the slow part. */
  void poke(boolean draw) {
    Input input = game.input;
    int roll = random.nextInt(200);
    if (roll < 130) {
      int key = KEYS.get(random.nextInt(KEYS.size()));
      input.key(key, true);
      input.key(key, roll < 8);
    } else if (roll < 170) {
      input.point(random.nextInt(width + 1), random.nextInt(height + 1));
      input.click();
      frame(false);
    } else if (roll < 172) {
      input.copy();
    } else if (roll < 173) {
      input.paste();
    } else if (roll < 180) {
      input.type(random.nextBoolean() ? '0' + random.nextInt(10) : random.nextInt(0x20000));
    } else if (roll < 190) {
      input
          .pad(roll % 2)
          .set(random.nextDouble(-1, 1), random.nextDouble(-1, 1), -1, 1, 1 << random.nextInt(15));
      frame(false);
      input.pad(roll % 2).unplug();
    } else if (roll < 195) {
      width = roll == 190 ? 0 : 1 + random.nextInt(500);
      height = roll == 190 ? 0 : 1 + random.nextInt(380);
    } else if (roll < 199) {
      input.loseFocus();
    } else {
      input.drop(DROPS.get(random.nextInt(DROPS.size())));
    }
    frame(draw);
    frame(false);
  }

  /** Waits, with no time passing in the game, for what is loading on other threads. */
  static void awaitLoading(Game game, int width, int height) {
    while (game.isLoading()) {
      LockSupport.parkNanos(2_000_000);
      game.update(0, width, height);
    }
  }

  private void frame(boolean draw) {
    game.update(random.nextInt(50_000_000), width, height);
    awaitLoading(game, width, height);
    if (draw) {
      game.draw(target.resize(Math.max(1, width), Math.max(1, height)).framebuffer());
    }
    screensSeen.add(game.screen().getClass().getSimpleName());
  }

  /** From the title, opens the circuit maker, which chance alone seldom finds. */
  void goToMaker() {
    width = 320;
    height = 180;
    game.input.drop("src/test/resources/v1/hull.toml");
    frame(false);
    frame(false);
    game.input.point(247, 10);
    frame(false);
    game.input.click();
    frame(false);
  }

  /**
   * Finds the way back to the title with Escape and the pause menu alone, and says whether there
   * was one.
   */
  boolean goHome() {
    for (int presses = 0; presses < 40 && !isOn("TitleScreen"); presses++) {
      boolean paused = isOn("PauseScreen");
      for (int key :
          paused
              ? List.of(GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_DOWN, GLFW_KEY_ENTER)
              : List.of(GLFW_KEY_ESCAPE)) {
        game.input.key(key, true);
        game.input.key(key, false);
        game.update(100_000_000, 320, 180);
      }
    }
    return isOn("TitleScreen");
  }

  private boolean isOn(String screen) {
    return game.screen().getClass().getSimpleName().equals(screen);
  }
}
