/** A run or a race: its clock, its score, its laps and its ghosts. Not exported. */
@NullMarked
@Rewindable
package dev.switchback.sim.session;

import dev.switchback.support.Rewindable;
import org.jspecify.annotations.NullMarked;
