/**
 * Cars, collisions, traffic and the rules of a run or a race. No clock and no GL: the same inputs
 * give the same bits.
 */
@NullMarked
package dev.switchback.sim;

import org.jspecify.annotations.NullMarked;
