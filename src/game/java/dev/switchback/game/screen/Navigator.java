package dev.switchback.game.screen;

import dev.switchback.game.mode.Launcher;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Replay;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.save.RunRoad;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** Where a screen can send the player. The change comes when the frame is done. */
interface Navigator extends Launcher {
  void show(Screen screen);

  /** Leaves any drive. */
  void showTitle();

  /** Opens a new page of circuits. */
  void showCircuits(CircuitSource source);

  /** Asks for a car, a seed and a road, for a mode on an endless road. */
  void setUpRun(String name, BiFunction<RunRoad, Long, Setup> onSeed);

  /** Asks for a car for the Grand Tour, and offers a seed. */
  void setUpTour(long seed);

  /** Ends a mode, and shows how it went. */
  void showResults(Mode mode);

  /** Asks for the rules of a race, with a way back to this screen. */
  void setUpRace(Circuit circuit);

  /** Opens the system's file dialog. What is chosen is taken in as if it had been dropped. */
  void askForFile();

  void showCups();

  void showGarage();

  void setUpToday();

  void showMaker();

  void showSharing();

  /** Goes to the start of whatever a code stands for. */
  void open(String code);

  /** Takes down the notice of why the last code was refused. */
  void withdrawCodeFault();

  /** Shows a replay, and then comes back to this screen and its mode. */
  void watch(Replay replay);

  void watch(Path replay);

  void save(Replay replay);

  void showSettings();

  void showControls();

  void quit();
}
