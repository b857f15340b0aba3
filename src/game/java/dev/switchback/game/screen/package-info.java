/** The screens: title, selection, set-up, driving, pause, results and settings. */
@NullMarked
package dev.switchback.game.screen;

import org.jspecify.annotations.NullMarked;
