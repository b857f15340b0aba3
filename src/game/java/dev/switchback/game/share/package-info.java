/** What players pass to each other: short codes and replay files. */
@NullMarked
package dev.switchback.game.share;

import org.jspecify.annotations.NullMarked;
