/**
 * Runs for a score on an endless road: Arcade and the daily road, with the base class and the
 * set-up screen that Cruise and the Grand Tour also use.
 */
@NullMarked
package dev.switchback.game.endless;

import org.jspecify.annotations.NullMarked;
