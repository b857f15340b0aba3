/** Keys, mouse and gamepads, as the game reads them. */
@NullMarked
package dev.switchback.game.input;

import org.jspecify.annotations.NullMarked;
