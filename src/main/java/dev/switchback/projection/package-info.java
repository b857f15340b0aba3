/**
 * The segment projector: a scene, a camera and sprites become a frame of plain data. No natives, no
 * clock.
 */
@NullMarked
package dev.switchback.projection;

import org.jspecify.annotations.NullMarked;
