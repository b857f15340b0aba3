/** What a drive sounds like, the mixer, and its way to the speakers. */
@NullMarked
package dev.switchback.game.sound;

import org.jspecify.annotations.NullMarked;
