/** What music plays when, and the player's own Ogg files. */
@NullMarked
package dev.switchback.game.sound.radio;

import org.jspecify.annotations.NullMarked;
