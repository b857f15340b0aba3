/**
 * Cars, their handling and what they hit. No clock and no GL: the same inputs give the same bits.
 */
@NullMarked
@Rewindable
package dev.switchback.sim;

import dev.switchback.support.Rewindable;
import org.jspecify.annotations.NullMarked;
