/**
 * Laps from a grid: the race, and the base class that time trials and cups also use, with its gaps,
 * medals and results.
 */
@NullMarked
package dev.switchback.game.race;

import org.jspecify.annotations.NullMarked;
