/** The vehicles that share a public road with the player, in both directions. Not exported. */
@NullMarked
@Rewindable
package dev.switchback.sim.traffic;

import dev.switchback.support.Rewindable;
import org.jspecify.annotations.NullMarked;
