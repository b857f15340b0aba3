package dev.switchback.game.view;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Location;

/** A place in a player's view, in shares of its width and height from the top left. */
public final class ScreenPoint {
  public double across, down;

  /** The share of the view's width that a metre covers there. */
  public double widthOfAMetre;

  final Location found = new Location();

  /** Sets this from {@link #found}, a place in a frame that may be shown flipped. */
  void setFromFound(Frame frame, boolean flipped) {
    across = (flipped ? frame.width() - found.x() : found.x()) / frame.width();
    down = found.y() / frame.height();
    widthOfAMetre = found.scale() / frame.width();
  }
}
