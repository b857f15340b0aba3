/** Puts the game's frames together into one picture, with either renderer. */
@NullMarked
package dev.switchback.game.display;

import org.jspecify.annotations.NullMarked;
