/**
 * Settings, records and ghosts in the player's folder: versioned, replaced whole, and safe between
 * two copies.
 */
@NullMarked
package dev.switchback.game.save;

import org.jspecify.annotations.NullMarked;
