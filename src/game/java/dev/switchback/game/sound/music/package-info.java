/** The game's own music: the reader of scores, and the synthesiser that plays them. */
@NullMarked
package dev.switchback.game.sound.music;

import org.jspecify.annotations.NullMarked;
