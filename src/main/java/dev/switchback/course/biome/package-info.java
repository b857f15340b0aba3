/**
 * What a landscape is to a car, as plain data: its land, what stands on it and its weather. Not
 * exported.
 */
@NullMarked
package dev.switchback.course.biome;

import org.jspecify.annotations.NullMarked;
