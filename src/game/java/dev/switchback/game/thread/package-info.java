/** The game's background threads. */
@NullMarked
package dev.switchback.game.thread;

import org.jspecify.annotations.NullMarked;
