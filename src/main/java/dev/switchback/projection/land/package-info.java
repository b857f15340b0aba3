/**
 * The hills, cliffs and water beside the road, as triangles called facets.
 *
 * <p><b>Takes</b> the spine, and each section's cross-section.
 *
 * <p><b>Gives</b> facets that are lit, hazed and cut at the clip line; and the height of the ground
 * under a sprite. {@code LandRows} chooses where to sample, each {@code LandLine} follows one point
 * along the road, {@code LandMesh} joins the lines, and {@code LandPass} lays the facets.
 */
@NullMarked
package dev.switchback.projection.land;

import org.jspecify.annotations.NullMarked;
