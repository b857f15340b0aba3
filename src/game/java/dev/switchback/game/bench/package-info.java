/** Times the real game's frames against a plain fill of the screen. */
@NullMarked
package dev.switchback.game.bench;

import org.jspecify.annotations.NullMarked;
