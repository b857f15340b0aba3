package dev.switchback.game.view;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;

/** A place in a player's view, in shares of its width and height from the top left. */
public final class ViewSpot {
  public double across, down;

  /** The share of the view's width that a metre covers there. */
  public double metre;

  final Location found = new Location();

  /** Sets this from {@link #found}, a place in a frame that may be shown flipped. */
  void setFromFound(Frame frame, boolean flipped) {
    across = (flipped ? frame.width() - found.x() : found.x()) / frame.width();
    down = found.y() / frame.height();
    metre = found.scale() / frame.width();
  }
}
