/**
 * All that has a picture and a place on the road: trees, cars, rails, tunnels, buildings, and their
 * shadows and reflections.
 *
 * <p><b>Takes</b> the spine, the land, what stands in each section, and the host's own placements.
 *
 * <p><b>Gives</b> quads that are scaled by depth, lit, and cut at the clip line. Start at {@code
 * SpritePass}. A {@code Wall} is an upright quad in perspective, and a {@code Sheet} a level one.
 */
@NullMarked
package dev.switchback.projection.sprites;

import org.jspecify.annotations.NullMarked;
