/** The drivers: a racing line, two rays, and a small network that learns from the rays. */
@NullMarked
package dev.switchback.sim.driver;

import org.jspecify.annotations.NullMarked;
