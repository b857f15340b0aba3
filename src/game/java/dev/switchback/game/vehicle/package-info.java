/**
 * Low-polygon vehicles and the software painter that turns them into sprites.
 *
 * <p>{@code Blueprint} reads a text file into a {@code Mesh}, {@code Camera} projects and lights
 * it, {@code Canvas} fills its faces, and {@link dev.switchback.game.vehicle.VehicleView} ties them
 * together. Model space is in metres: x to the right, y up from the road, z towards the nose.
 */
@org.jspecify.annotations.NullMarked
package dev.switchback.game.vehicle;
