/**
 * What a road is: its heading, height, width and features by distance, and the plan of a finite
 * one.
 */
@NullMarked
package dev.switchback.road;

import org.jspecify.annotations.NullMarked;
