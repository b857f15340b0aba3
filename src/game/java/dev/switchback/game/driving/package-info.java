/** The screens that every mode is played through: the drive, its pause menu and its results. */
@NullMarked
package dev.switchback.game.driving;

import org.jspecify.annotations.NullMarked;
