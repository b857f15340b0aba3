/** The screens for sound, picture and controls. */
@NullMarked
package dev.switchback.game.settings;

import org.jspecify.annotations.NullMarked;
