/**
 * What players pass to each other: short codes and replay files, with their formats and screens.
 */
@NullMarked
package dev.switchback.game.replays;

import org.jspecify.annotations.NullMarked;
