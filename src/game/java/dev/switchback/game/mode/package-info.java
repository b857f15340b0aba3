/**
 * What all ways to play share. A {@link dev.switchback.game.mode.Mode} is one class, in the package
 * of its feature, which starts, scores, saves and reports itself.
 */
@NullMarked
package dev.switchback.game.mode;

import org.jspecify.annotations.NullMarked;
