/** The vehicles that share a public road with the player, in both directions. Not exported. */
@NullMarked
package dev.switchback.sim.traffic;

import org.jspecify.annotations.NullMarked;
