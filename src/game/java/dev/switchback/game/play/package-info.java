/**
 * What is being played: circuits, the choices before a start, and the stage on which a session
 * runs.
 */
@NullMarked
package dev.switchback.game.play;

import org.jspecify.annotations.NullMarked;
