package dev.switchback.game.ui;

/** Something that is only looked at, and is drawn in whatever box it is given. */
public interface Panel {
  void draw(Canvas canvas, double x, double y, double wide, double high);
}
