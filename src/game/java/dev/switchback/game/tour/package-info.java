/** The Grand Tour: its mode, its map, its goal, its arrival scenes and the pad for initials. */
@NullMarked
package dev.switchback.game.tour;

import org.jspecify.annotations.NullMarked;
