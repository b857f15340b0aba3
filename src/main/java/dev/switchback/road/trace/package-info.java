/**
 * Finds the one road in what a file holds: joins its pieces, drops what is not road, and picks a
 * lap. {@code Import} calls the steps. Each leaves a line exactly as it is unless it finds the
 * fault that it looks for, because records are kept under a road's exact shape.
 */
@NullMarked
package dev.switchback.road.trace;

import org.jspecify.annotations.NullMarked;
