package dev.switchback.game.view;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;

/** A place in a player's view, in shares of its width and height from the top left. */
public final class ViewSpot {
  public double across, down;

  /** The share of the view's width that a metre covers there. */
  public double metre;

  final Location found = new Location();

  /** Takes up the place that was found in a frame. */
  void settle(Frame frame) {
    across = found.x() / frame.width();
    down = found.y() / frame.height();
    metre = found.scale() / frame.width();
  }
}
