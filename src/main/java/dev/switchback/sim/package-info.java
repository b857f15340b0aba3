/**
 * Cars, their handling and what they hit. No clock and no GL: the same inputs give the same bits.
 */
@NullMarked
package dev.switchback.sim;

import org.jspecify.annotations.NullMarked;
