/** Plane geometry for finite roads: splines, smoothing, relaxing and crossings. Not exported. */
@NullMarked
package dev.switchback.road.shape;

import org.jspecify.annotations.NullMarked;
