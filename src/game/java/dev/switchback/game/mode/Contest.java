package dev.switchback.game.mode;

import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;

/**
 * What kind of drive a mode is, with any choices that are its own. It is all that a replay needs to
 * start that mode afresh. Each mode has its contest as a record inside it.
 */
public interface Contest {
  /** Makes the mode's setup, which may be slow. */
  Setup on(Course course, Look look, int players);

  /** Whether it can be played on a course. */
  boolean suits(Course course);

  /** A few words that name a replay of it. */
  String title(Replay replay);

  /** The code that leads a friend to the same course. */
  Code code(Course course);
}
