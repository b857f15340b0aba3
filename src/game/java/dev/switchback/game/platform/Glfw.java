package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.FunctionProvider;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/** Starts GLFW and makes OpenGL contexts with it, on a screen or without one. */
public final class Glfw {
  private Glfw() {}

  /** Whether a window could open at all. Only Linux and its kin run without a display. */
  public static boolean hasDisplay() {
    return !screenPlatforms().isEmpty();
  }

  private static boolean isUnix() {
    return Platform.get() == Platform.LINUX || Platform.get() == Platform.FREEBSD;
  }

  /**
   * The window systems to try, best first. A Wayland desktop nearly always offers X11 too, and
   * there a window is sure of a title bar, an icon and its place on the screen.
   */
  private static List<Integer> screenPlatforms() {
    if (!isUnix()) {
      return List.of(GLFW_ANY_PLATFORM);
    }
    List<Integer> platforms = new ArrayList<>();
    if (isSet("DISPLAY")) {
      platforms.add(GLFW_PLATFORM_X11);
    }
    if (isSet("WAYLAND_DISPLAY")) {
      platforms.add(GLFW_PLATFORM_WAYLAND);
    }
    return platforms;
  }

  private static boolean isSet(String variable) {
    return !Objects.requireNonNullElse(System.getenv(variable), "").isBlank();
  }

  /**
   * Makes a 3.3 core context that is never shown, and makes it current. Returns its GLFW window.
   */
  public static long openHidden() {
    return openHidden(16, 16);
  }

  /** The same, with a size in pixels for its own framebuffer. */
  static long openHidden(int width, int height) {
    // Not every driver has surfaceless EGL; with a display, a hidden window does as well.
    List<Integer> platforms = new ArrayList<>(screenPlatforms());
    if (isUnix()) {
      platforms.add(0, GLFW_PLATFORM_NULL);
    }
    return openOnAny(platforms, () -> create(width, height, "", "OpenGL 3.3"));
  }

  /** Makes a window, not yet shown, and makes its context current: 3.3 core, or else any. */
  static long openWindow(int width, int height, String title) {
    if (!hasDisplay()) {
      throw new IllegalStateException(
          "there is no display to open a window on; `switchback render` draws without one");
    }
    try {
      return openOnAny(screenPlatforms(), () -> createWithAnyGl(width, height, title));
    } catch (IllegalStateException e) {
      throw new IllegalStateException(
          "cannot open a window: "
              + e.getMessage()
              + ". Run it from a desktop that has a graphics driver; any OpenGL will do, such as Mesa's."
              + " `switchback render` needs neither",
          e);
    }
  }

  private static long createWithAnyGl(int width, int height, String title) {
    try {
      return create(width, height, title, "OpenGL 3.3");
    } catch (IllegalStateException tooOld) {
      glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 1);
      glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 0);
      glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_ANY_PROFILE);
      glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_FALSE);
      return create(width, height, title, "OpenGL");
    }
  }

  private static long openOnAny(List<Integer> platforms, LongSupplier creator) {
    List<String> reasons = new ArrayList<>();
    for (int platform : platforms) {
      try {
        start(platform);
        return creator.getAsLong();
      } catch (IllegalStateException e) {
        reasons.add((platforms.size() > 1 ? nameOf(platform) + ", " : "") + e.getMessage());
        glfwTerminate();
      }
    }
    throw new IllegalStateException(String.join("; ", reasons));
  }

  private static String nameOf(int platform) {
    return switch (platform) {
      case GLFW_PLATFORM_X11 -> "on X11";
      case GLFW_PLATFORM_WAYLAND -> "on Wayland";
      default -> "with no display";
    };
  }

  private static void start(int platform) {
    glfwInitHint(GLFW_PLATFORM, platform);
    if (platform == GLFW_PLATFORM_WAYLAND && !Libdecor.hasPlugin()) {
      glfwInitHint(GLFW_WAYLAND_LIBDECOR, GLFW_WAYLAND_DISABLE_LIBDECOR);
    }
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
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    // A desktop finds the window's launcher, and so its icon, by this name.
    for (int hint : List.of(GLFW_X11_CLASS_NAME, GLFW_X11_INSTANCE_NAME, GLFW_WAYLAND_APP_ID)) {
      glfwWindowHintString(hint, "switchback");
    }
    if (platform == GLFW_PLATFORM_NULL) {
      glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
    }
  }

  private static long create(int width, int height, String title, String wanted) {
    long window = glfwCreateWindow(width, height, title, 0, 0);
    if (window == 0) {
      throw new IllegalStateException(wanted + " is not available: " + lastError());
    }
    glfwMakeContextCurrent(window);
    if (isUnix()) {
      findGlThroughGlfw();
    }
    GL.createCapabilities();
    return window;
  }

  /**
   * Left to itself, LWJGL would load the system's GL library and ask for its path, which can
   * deadlock with another thread that is loading a library. In a Wayland session it would also go
   * through EGL for an X11 window, and EGL may be broken.
   */
  private static void findGlThroughGlfw() {
    Configuration.OPENGL_EXPLICIT_INIT.set(true);
    if (GL.getFunctionProvider() == null) {
      GL.create((FunctionProvider) GLFW::glfwGetProcAddress);
    }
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
