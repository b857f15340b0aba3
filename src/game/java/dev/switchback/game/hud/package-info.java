/**
 * What is drawn over a drive: readouts, dials, the map and announcements. It allocates nothing.
 * Lengths are in the canvas's units, which are pixels in a 1280 by 720 view.
 */
@NullMarked
package dev.switchback.game.hud;

import org.jspecify.annotations.NullMarked;
