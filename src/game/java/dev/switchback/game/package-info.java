/** The game, which is the engine's first host: it owns the window, the loop and the clock. */
@NullMarked
package dev.switchback.game;

import org.jspecify.annotations.NullMarked;
