/**
 * The road, as a table with an entry for each row of pixels. Start at {@code SegmentProjection}.
 *
 * <p><b>Takes</b> the scene's sections as they stream in, one for each segment.
 *
 * <p><b>Gives</b> the {@code Spine}, which is the centre line in the camera's space, with its clip
 * line; and the rows. Every other stage finds its place on the spine, through a {@code
 * GroundPoint}.
 */
@NullMarked
package dev.switchback.projection.road;

import org.jspecify.annotations.NullMarked;
