/** What a player works towards: cups, and the cars that they win. */
@NullMarked
package dev.switchback.game.career;

import org.jspecify.annotations.NullMarked;
