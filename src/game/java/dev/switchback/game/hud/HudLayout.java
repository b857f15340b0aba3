package dev.switchback.game.hud;

import dev.switchback.game.ui.Canvas;
import dev.switchback.projection.Frame;
import dev.switchback.projection.Rows;
import dev.switchback.road.Side;
import dev.switchback.support.Maths;

/**
 * The boxes of a player's view that are taken in this frame, in the canvas's units. What ranks
 * higher asks first, and what finds its place taken is not drawn.
 */
final class HudLayout {
  /** More than a HUD has. */
  private static final int MAX_BOXES = 32;

  private final Canvas canvas;
  private final double[] lefts = new double[MAX_BOXES];
  private final double[] tops = new double[MAX_BOXES];
  private final double[] rights = new double[MAX_BOXES];
  private final double[] bottoms = new double[MAX_BOXES];
  private int count;

  HudLayout(Canvas canvas) {
    this.canvas = canvas;
  }

  void clear() {
    count = 0;
  }

  /** Takes a box, whatever it overlaps. */
  void take(double x, double y, double wide, double high) {
    lefts[count] = x;
    tops[count] = y;
    rights[count] = x + wide;
    bottoms[count++] = y + high;
  }

  /** Takes a box if it is free, and says whether it was. */
  boolean claim(double x, double y, double wide, double high) {
    boolean free = isFree(x, y, wide, high);
    if (free) {
      take(x, y, wide, high);
    }
    return free;
  }

  /** Whether a box is wholly within the view, and clear of all that is taken. */
  boolean isFree(double x, double y, double wide, double high) {
    for (int i = 0; i < count; i++) {
      if (x < rights[i] && x + wide > lefts[i] && y < bottoms[i] && y + high > tops[i]) {
        return false;
      }
    }
    return x >= 0 && y >= 0 && x + wide <= canvas.width && y + high <= canvas.height;
  }

  /** The lowest bottom edge of the boxes that overlap some columns and start in the upper half. */
  double lowestEdgeOver(double x, double wide) {
    double bottom = 0;
    for (int i = 0; i < count; i++) {
      if (x < rights[i] && x + wide > lefts[i] && tops[i] < canvas.height / 2) {
        bottom = Math.max(bottom, bottoms[i]);
      }
    }
    return bottom;
  }

  /** Whether a view shows any road under a box. */
  boolean coversRoad(Frame view, double x, double y, double wide, double high) {
    // The view's rows are turned and enlarged about its middle when they are drawn.
    double scale = view.width() / canvas.width / view.zoom();
    double right = (x + wide / 2 - canvas.width / 2) * scale;
    double down = (y + high / 2 - canvas.height / 2) * scale;
    double sin = Maths.sin(view.lean());
    double column = view.width() / 2.0 + right - down * sin;
    double row = view.height() / 2.0 + down + right * sin;
    double halfWidth = (wide + high * Math.abs(sin)) / 2 * scale + 1;
    double halfHeight = (high + wide * Math.abs(sin)) / 2 * scale + 1;
    return holdsRoad(
            view.rows(), column - halfWidth, column + halfWidth, row - halfHeight, row + halfHeight)
        || holdsRoad(
            view.branch(),
            column - halfWidth,
            column + halfWidth,
            row - halfHeight,
            row + halfHeight);
  }

  private static boolean holdsRoad(
      Rows rows, double left, double right, double top, double bottom) {
    for (int y = Math.max(rows.top(), (int) top); y < Math.min(rows.bottom(), bottom); y++) {
      if (rows.edge(y, Side.LEFT) < right && rows.edge(y, Side.RIGHT) > left) {
        return true;
      }
    }
    return false;
  }
}
