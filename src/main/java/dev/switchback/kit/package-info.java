/**
 * Parts that are ready to draw: a {@link dev.switchback.kit.Vehicle}, a {@link
 * dev.switchback.kit.ChaseCamera} to follow it, and a {@link dev.switchback.kit.Typeface} for its
 * dials. There is no physics: the host says where each vehicle is.
 */
@NullMarked
package dev.switchback.kit;

import org.jspecify.annotations.NullMarked;
