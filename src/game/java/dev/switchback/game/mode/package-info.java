/** The ways to play. Each is one class, which starts, scores, saves and reports itself. */
@NullMarked
package dev.switchback.game.mode;

import org.jspecify.annotations.NullMarked;
