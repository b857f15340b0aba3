/**
 * Plane geometry for finite roads: splines, smoothing, relaxing, crossings and walls. Not exported.
 */
@NullMarked
package dev.switchback.road.shape;

import org.jspecify.annotations.NullMarked;
