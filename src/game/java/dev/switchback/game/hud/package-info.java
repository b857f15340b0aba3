/** What is drawn over a drive: readouts, dials, the map and announcements. It allocates nothing. */
@NullMarked
package dev.switchback.game.hud;

import org.jspecify.annotations.NullMarked;
