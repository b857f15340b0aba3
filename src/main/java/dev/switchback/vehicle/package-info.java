/**
 * Low-polygon vehicles and the software painter that turns them into sprites.
 *
 * <p>{@code ModelReader} reads a text file into a {@code Mesh}, {@code Viewpoint} projects it,
 * {@code SampleGrid} fills its faces, and {@link dev.switchback.vehicle.VehicleView} ties them
 * together. Model space is in metres: x to the right, y up from the road, z towards the nose. A
 * vector that is kept is held by its read-only view, and never changed.
 */
@org.jspecify.annotations.NullMarked
package dev.switchback.vehicle;
