/** The drivers: a racing line, two rays, and a small network that learns from the rays. */
@NullMarked
@Rewindable
package dev.switchback.sim.driver;

import dev.switchback.support.Rewindable;
import org.jspecify.annotations.NullMarked;
