package dev.switchback.game.mode;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Look;

/** A running game mode. It is made by a {@link Setup}, and lives on the game's thread. */
public interface Mode {
  Course course();

  Look look();

  GameDrive drive();

  /** What kind of drive it is, for its replay and its code. */
  Contest contest();

  /** The setup that restarts it. */
  Setup again();

  /**
   * The setup that replaces it when its course's or theme's file has been edited. A mode may carry
   * on from where the car is. This may be slow, and any thread may call it.
   */
  default Setup revised(Course course, Look look) {
    return again();
  }

  /** The drive so far, to be watched again. */
  Replay replay();

  /**
   * Called for each player after each step, but not in a replay. Announces what they have done, and
   * saves what they earned.
   */
  void follow(int player, Announcer announcer);

  /** Adds its own figures to a player's HUD. It allocates nothing. */
  void draw(int player, Hud hud);

  /** Ends it where it is, whether or not its session is over. */
  void end();

  /** Its results so far. */
  Report report();

  /** Hands a player's car to the line driver. */
  void autopilot(int player);

  /** Whether nothing is at stake, so that the player may use the autopilot and rewind freely. */
  default boolean offersAutopilot() {
    return false;
  }

  /** Answers a key, by its GLFW code, that was pressed while driving. */
  default void press(int key, Launcher launcher) {}

  /** What {@link #press} answers to, for the pause menu; empty if nothing. */
  default String keyHint() {
    return "";
  }

  /** Whether it only runs behind the menus, so that nothing is lost by leaving it. */
  default boolean isDemo() {
    return false;
  }
}
