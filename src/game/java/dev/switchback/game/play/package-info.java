/** What every mode plays with: courses, medals, the weather, and a drive under way. */
@NullMarked
package dev.switchback.game.play;

import org.jspecify.annotations.NullMarked;
