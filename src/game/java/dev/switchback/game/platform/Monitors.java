package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;

/** The screens that are plugged in. There may be none. */
final class Monitors {
  private static final int USUAL_HERTZ = 60;

  private Monitors() {}

  private static List<Long> all() {
    PointerBuffer monitors = glfwGetMonitors();
    return monitors == null
        ? List.of()
        : IntStream.range(0, monitors.limit()).mapToObj(monitors::get).toList();
  }

  /** In hertz, and at least 60. */
  static int fastestRefresh() {
    return all().stream()
        .map(GLFW::glfwGetVideoMode)
        .filter(Objects::nonNull)
        .mapToInt(GLFWVidMode::refreshRate)
        .reduce(USUAL_HERTZ, Math::max);
  }

  /** The hertz of the monitor that holds a window, or 60 if that is not known. */
  static int refreshRate(Bounds window) {
    long monitor = holding(window);
    GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
    return mode == null || mode.refreshRate() <= 0 ? USUAL_HERTZ : mode.refreshRate();
  }

  /** The monitor that a window is mostly on, or else the main one, or else 0. */
  static long holding(Bounds window) {
    return all().stream()
        .filter(monitor -> workArea(monitor).holdsCentreOf(window))
        .findFirst()
        .orElse(glfwGetPrimaryMonitor());
  }

  /** Fits a new window to the main screen, and centres it where the system allows that. */
  static void place(long window, Bounds wanted) {
    long monitor = glfwGetPrimaryMonitor();
    Bounds area = monitor == 0 ? null : workArea(monitor);
    if (area != null && area.width() > 0 && area.height() > 0) {
      Bounds place = wanted.centredIn(area);
      // The move comes first: on Windows, crossing to a screen of another scaling resizes it.
      glfwSetWindowPos(window, place.x(), place.y());
      glfwSetWindowSize(window, place.width(), place.height());
    }
  }

  /** A screen less its task bars and docks, in the units of a window's size. */
  private static Bounds workArea(long monitor) {
    int[] x = {0}, y = {0}, width = {0}, height = {0};
    glfwGetMonitorWorkarea(monitor, x, y, width, height);
    float[] scale = {1};
    if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) {
      // There alone, screens are measured in pixels but windows are not.
      glfwGetMonitorContentScale(monitor, scale, null);
    }
    float pixels = Math.max(1, scale[0]);
    return new Bounds(x[0], y[0], (int) (width[0] / pixels), (int) (height[0] / pixels));
  }
}
