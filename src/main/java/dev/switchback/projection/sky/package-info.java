/**
 * What has no place on the road: the sky, its sun, stars and clouds, the backdrop, and rain and
 * snow.
 *
 * <p><b>Takes</b> the heading, the light and the theme.
 *
 * <p><b>Gives</b> the sky's gradient, and quads that need no sorting, since they come before all
 * others or after.
 */
@NullMarked
package dev.switchback.projection.sky;

import org.jspecify.annotations.NullMarked;
