/** The title screen, which leads to every other feature, and the demo that drives behind it. */
@NullMarked
package dev.switchback.game.title;

import org.jspecify.annotations.NullMarked;
