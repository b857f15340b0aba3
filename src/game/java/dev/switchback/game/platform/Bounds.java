package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

/** A rectangle of the desktop, in GLFW's screen coordinates. */
record Bounds(int x, int y, int width, int height) {
  /** A window that must shrink takes this much of the screen, so that it still looks like one. */
  private static final double SHRUNK_SHARE = 0.85;

  /** The share of a window's height that its title bar is taken to need, at any scaling. */
  private static final double TITLE_BAR_SHARE = 1 / 20.0;

  static Bounds ofWindow(long window) {
    int[] x = {0}, y = {0}, width = {0}, height = {0};
    glfwGetWindowPos(window, x, y);
    glfwGetWindowSize(window, width, height);
    return new Bounds(x[0], y[0], width[0], height[0]);
  }

  boolean holdsCentreOf(Bounds other) {
    int across = other.x + other.width / 2 - x, down = other.y + other.height / 2 - y;
    return across >= 0 && across < width && down >= 0 && down < height;
  }

  /** The same shape in the middle of an area, smaller if it would not fit with a title bar. */
  Bounds centredIn(Bounds area) {
    boolean fits = width < area.width && height * (1 + 2 * TITLE_BAR_SHARE) < area.height;
    double scale =
        fits
            ? 1
            : SHRUNK_SHARE * Math.min((double) area.width / width, (double) area.height / height);
    int wide = (int) Math.round(width * scale), high = (int) Math.round(height * scale);
    return new Bounds(
        area.x + (area.width - wide) / 2, area.y + (area.height - high) / 2, wide, high);
  }
}
