package dev.switchback.game.mode;

import dev.switchback.game.play.Resources;

/**
 * All that is chosen before a start. Making one may be slow, and any thread may do it; starting one
 * builds no road and solves no line.
 */
public interface Setup {
  Mode start(Resources resources);
}
