/** A run or a race: its clock, its score, its laps and its ghosts. Not exported. */
@NullMarked
package dev.switchback.sim.session;

import org.jspecify.annotations.NullMarked;
