package dev.switchback.game.save;

/**
 * Everything that the player can set, except keys. Each is a whole number in a range; a switch is 0
 * or 1.
 */
public enum Setting {
  MILES(0, 1, 0),
  MUSIC_VOLUME(0, 10, 6),
  EFFECTS_VOLUME(0, 10, 8),
  FULL_SCREEN(0, 1, 0),
  REDUCED_MOTION(0, 1, 0),
  RENDER_PERCENT(30, 100, 100),
  CAR(0, 2, 0),
  SECOND_CAR(0, 2, 1),
  LAPS(1, 20, 2),
  RIVALS(0, 19, 11),
  SKILL(0, 2, 1),
  BRAKING_ASSIST(0, 1, 0),
  MIRROR(0, 1, 1),
  DRIFT_PROMPTS(0, 3, 3),
  BOOST_PROMPTS(0, 3, 3),
  VIEW(0, 2, 0),
  SECOND_VIEW(0, 2, 0),
  STATION(0, 100_000, 1),
  AUTO_SCALE(0, 1, 1),
  RETRO(0, 1, 0),
  RENDERER(0, 2, 0),

  /** The way of playing that was last chosen. The range has room for those of later releases. */
  MODE(0, 99, 0),

  /** The window's size, in the desktop's units; 0 until the player changes it. */
  WINDOW_WIDTH(0, 32_768, 0),
  WINDOW_HEIGHT(0, 32_768, 0),
  WINDOW_MAXIMISED(0, 1, 0);
  public final int low, high, byDefault;

  Setting(int low, int high, int byDefault) {
    this.low = low;
    this.high = high;
    this.byDefault = byDefault;
  }

  /** Those that release 1.0.0 lacked are written only once they have been changed. */
  boolean isAlwaysWritten() {
    return compareTo(SKILL) <= 0;
  }
}
