/**
 * Finding, making and choosing a circuit, and the rules of a race on it. {@link
 * dev.switchback.game.circuits.CircuitMenus} is the way in.
 */
@NullMarked
package dev.switchback.game.circuits;

import org.jspecify.annotations.NullMarked;
