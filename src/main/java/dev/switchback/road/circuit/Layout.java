package dev.switchback.road.circuit;

import dev.switchback.road.shape.Polyline;
import dev.switchback.support.Dice;

/** A method of drawing the rough loop that {@link Circuits} finishes. */
public interface Layout {
  /**
   * Draws a loop, at any scale.
   *
   * @param boldness 1 for the method as it is set, falling to 0 for the plainest loop that it has
   */
  Polyline draw(Dice dice, CircuitSettings settings, double boldness);
}
