/**
 * Closed circuits: the hull and radial layouts, and the finishing that they share. Not exported.
 */
@NullMarked
package dev.switchback.road.circuit;

import org.jspecify.annotations.NullMarked;
