/**
 * What every stage of the projector needs to know of one frame.
 *
 * <p><b>Takes</b> a camera, the conditions, the theme's sky and the frame's size.
 *
 * <p><b>Gives</b> the {@code Lens}, which divides by depth and sets the level of detail, and the
 * {@code Light}, which tints and hazes.
 */
@NullMarked
package dev.switchback.projection.view;

import org.jspecify.annotations.NullMarked;
