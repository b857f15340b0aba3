package dev.switchback.road.circuit;

import dev.switchback.road.shape.Polyline;
import dev.switchback.support.SeededRandom;

/** A method of drawing the rough loop that {@link Circuits} finishes. */
public interface Layout {
  /**
   * Draws a loop, at any scale.
   *
   * @param boldness 1 to follow the settings in full, down to 0 for the plainest loop that the
   *     method can draw
   */
  Polyline draw(SeededRandom random, CircuitSettings settings, double boldness);
}
