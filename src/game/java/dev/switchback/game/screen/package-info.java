/**
 * What all screens share: the navigator, menu columns, the card of a car and a few pictures. Each
 * screen is in the package of its feature.
 */
@NullMarked
package dev.switchback.game.screen;

import org.jspecify.annotations.NullMarked;
