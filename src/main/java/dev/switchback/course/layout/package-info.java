/**
 * One road laid out through its biomes: how far a car can go, and what stands in its way. Not
 * exported.
 */
@NullMarked
package dev.switchback.course.layout;

import org.jspecify.annotations.NullMarked;
