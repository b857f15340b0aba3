package dev.switchback.game.screen;

import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import java.nio.file.Path;

/**
 * What every screen is given: the game's shared parts, and the ways to leave it. A change of screen
 * takes effect when the frame is done.
 */
public interface Navigator extends Launcher {
  Resources resources();

  Devices devices();

  default Store<Settings> settings() {
    return resources().saves().settings;
  }

  void show(Screen screen);

  /** Leaves any drive. */
  void showTitle();

  /** Ends a mode, and shows how it went. */
  void showResults(Mode mode);

  /** Goes to the start of whatever a code stands for. */
  void open(String code);

  /** Takes down the notice of why the last code was refused. */
  void withdrawCodeFault();

  /** Shows a replay, and then comes back to this screen and its mode. */
  void watch(Replay replay);

  void watch(Path replay);

  void save(Replay replay);

  void quit();
}
