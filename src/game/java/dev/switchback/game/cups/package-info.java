/**
 * The cups with their rivals, standings and podium, and the garage that shows the prizes. {@link
 * dev.switchback.game.cups.CupMenus} is the way in.
 */
@NullMarked
package dev.switchback.game.cups;

import org.jspecify.annotations.NullMarked;
