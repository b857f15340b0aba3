/**
 * Free driving: the cruises and the time trial. They are together because Tab, or an edit to the
 * recipe, turns one into another in the middle of a drive.
 */
@NullMarked
package dev.switchback.game.free;

import org.jspecify.annotations.NullMarked;
