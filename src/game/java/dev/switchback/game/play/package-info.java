/** What every mode plays with: courses and their catalogue, the weather, and a drive under way. */
@NullMarked
package dev.switchback.game.play;

import org.jspecify.annotations.NullMarked;
