/** Oscillators, filters and delays. All work in blocks, and none allocates once it is made. */
@NullMarked
package dev.switchback.game.sound.dsp;

import org.jspecify.annotations.NullMarked;
