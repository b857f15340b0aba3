package dev.switchback.game.ui;

/** Something that takes no input, and is drawn in whatever box it is given. */
public interface Panel {
  void draw(Canvas canvas, double x, double y, double wide, double high);
}
