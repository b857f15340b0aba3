package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import java.util.Objects;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** Starts GLFW and makes OpenGL 3.3 core contexts with it, on a screen or without one. */
public final class Glfw {
  private Glfw() {}

  /** Whether a window could open at all. Only Linux and its kin run without a display. */
  public static boolean hasDisplay() {
    return Platform.get() == Platform.WINDOWS
        || Platform.get() == Platform.MACOSX
        || isSet("DISPLAY")
        || isSet("WAYLAND_DISPLAY");
  }

  private static boolean isSet(String variable) {
    return !Objects.requireNonNullElse(System.getenv(variable), "").isBlank();
  }

  /** Makes a context that is never shown, and makes it current. Returns its GLFW window. */
  public static long openHidden() {
    boolean surfaceless = Platform.get() == Platform.LINUX || Platform.get() == Platform.FREEBSD;
    if (surfaceless) {
      try {
        start(GLFW_PLATFORM_NULL);
        glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        return create(16, 16, "");
      } catch (IllegalStateException e) {
        // Not every driver has surfaceless EGL; with a display, a hidden window does as well.
        if (!hasDisplay()) {
          throw e;
        }
        glfwTerminate();
      }
    }
    start(screenPlatform());
    return create(16, 16, "");
  }

  /** Makes a window, not yet shown, and makes its context current. */
  static long openWindow(int width, int height, String title) {
    if (!hasDisplay()) {
      throw new IllegalStateException(
          "there is no display to open a window on; `switchback render` draws without one");
    }
    start(screenPlatform());
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    return create(width, height, title);
  }

  /**
   * Left to choose, GLFW tries Wayland first, whose library prints an error where there is none.
   */
  private static int screenPlatform() {
    return Platform.get() == Platform.LINUX && !isSet("WAYLAND_DISPLAY")
        ? GLFW_PLATFORM_X11
        : GLFW_ANY_PLATFORM;
  }

  private static void start(int platform) {
    glfwInitHint(GLFW_PLATFORM, platform);
    if (!glfwInit()) {
      throw new IllegalStateException("cannot reach the window system: " + lastError());
    }
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
  }

  private static long create(int width, int height, String title) {
    long window = glfwCreateWindow(width, height, title, 0, 0);
    if (window == 0) {
      throw new IllegalStateException("OpenGL 3.3 is not available: " + lastError());
    }
    glfwMakeContextCurrent(window);
    GL.createCapabilities();
    return window;
  }

  /**
   * GLFW's errors are fetched and not called back, because many are harmless: Wayland refuses
   * icons, for one.
   */
  private static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      return Objects.requireNonNullElse(
          MemoryUtil.memUTF8Safe(description.get(0)), "the driver gave no reason");
    }
  }

  /** Destroys a window and its context. */
  public static void close(long window) {
    GL.setCapabilities(null);
    Callbacks.glfwFreeCallbacks(window);
    glfwDestroyWindow(window);
  }
}
