package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.Input;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.glfw.GLFWVidMode;
import org.lwjgl.system.MemoryStack;

/** The game's window. It feeds an {@link Input}, and appears with its first frame. */
public final class Window implements AutoCloseable {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int ICON_PIXELS = 64;
  private static final int POLLS_TO_LOSE_FOCUS = 3;

  private static final int MIN_WIDTH = 160;
  private static final int MIN_HEIGHT = 120;

  /** A window that has been moved or resized has settled once it is still for this long. */
  private static final int POLLS_TO_SETTLE = 15;

  private static final long MINIMISED_FRAME_NANOS = 100_000_000;

  /** Four fifths of a refresh; see {@link #shortestFrameNanos}. */
  private static final long SHORTEST_FRAME_NANOS_AT_ONE_HERTZ = 800_000_000L;

  /** A window's size in the desktop's units while it is not maximised, and whether it is. */
  public record Size(int width, int height, boolean maximised) {}

  private final long handle = Glfw.openWindow(WIDTH, HEIGHT, "Switchback");
  private final int[] width = {0};
  private final int[] height = {0};
  private final long frameNanos;
  private final Input input;

  /** Polls since focus was lost; -1 while there is no loss to report. */
  private int pollsUnfocused = -1;

  /** Where it goes back to from full screen; null while it is a window. */
  private @Nullable Bounds windowed;

  /** The size that it was opened at, or last settled at. */
  private Size size;

  private Consumer<Size> sizeListener = resized -> {};
  private int pollsToSettle;
  private int refreshRate;
  private boolean minimised;
  private boolean shown;
  private boolean pointerHidden;

  public Window(Input input) {
    this.input = input;
    input.clipboard = new SystemClipboard(handle);
    glfwSwapInterval(1);
    glfwSetWindowSizeLimits(handle, MIN_WIDTH, MIN_HEIGHT, GLFW_DONT_CARE, GLFW_DONT_CARE);
    size = place(Bounds.ofWindow(handle), false);
    frameNanos = SHORTEST_FRAME_NANOS_AT_ONE_HERTZ / Monitors.fastestRefresh();
    listen();
  }

  private Size place(Bounds wanted, boolean maximised) {
    Monitors.place(handle, wanted);
    glfwGetFramebufferSize(handle, width, height);
    Bounds placed = Bounds.ofWindow(handle);
    refreshRate = Monitors.refreshRate(placed);
    return new Size(placed.width(), placed.height(), maximised);
  }

  /**
   * Restores a size from an earlier run, and from then on reports each size that the player
   * chooses. Call it before the first frame. A width or a height of 0 leaves the usual size.
   */
  public void keepSize(Size earlier, Consumer<Size> listener) {
    boolean usable = earlier.width >= MIN_WIDTH && earlier.height >= MIN_HEIGHT;
    size =
        usable
            ? place(new Bounds(0, 0, earlier.width, earlier.height), earlier.maximised)
            : new Size(size.width, size.height, earlier.maximised);
    sizeListener = listener;
  }

  /** Takes note of where the window is and of its size, without waiting for it to be still. */
  public void settle() {
    Bounds bounds = Bounds.ofWindow(handle);
    refreshRate = Monitors.refreshRate(bounds);
    Size now =
        glfwGetWindowAttrib(handle, GLFW_MAXIMIZED) == GLFW_TRUE
            ? new Size(size.width, size.height, true)
            : new Size(bounds.width(), bounds.height(), false);
    if (windowed == null && !minimised && !now.equals(size)) {
      size = now;
      sizeListener.accept(now);
    }
  }

  private void listen() {
    glfwSetWindowPosCallback(handle, (window, x, y) -> pollsToSettle = POLLS_TO_SETTLE);
    glfwSetWindowIconifyCallback(handle, (window, iconified) -> minimised = iconified);
    glfwSetFramebufferSizeCallback(
        handle,
        (window, wide, high) -> {
          width[0] = wide;
          height[0] = high;
          pollsToSettle = POLLS_TO_SETTLE;
        });
    glfwSetKeyCallback(
        handle,
        (window, key, scancode, action, modifiers) -> {
          if (action == GLFW_PRESS && isCommand(modifiers)) {
            command(key);
          }
          if (action == GLFW_REPEAT) {
            input.repeat(key);
          } else {
            input.key(key, action == GLFW_PRESS);
          }
        });
    glfwSetCharCallback(handle, (window, character) -> input.type(character));
    int[] points = {0};
    glfwSetCursorPosCallback(
        handle,
        (window, x, y) -> {
          // The pointer comes in the window's own units, which on a dense screen are not pixels.
          glfwGetWindowSize(handle, points, null);
          double density = (double) width[0] / Math.max(1, points[0]);
          input.point(x * density, y * density);
        });
    glfwSetMouseButtonCallback(
        handle,
        (window, button, action, modifiers) -> {
          if (action == GLFW_PRESS && button == GLFW_MOUSE_BUTTON_LEFT) {
            input.click();
          } else if (action == GLFW_PRESS && button == GLFW_MOUSE_BUTTON_RIGHT) {
            input.back();
          }
        });
    glfwSetWindowFocusCallback(handle, (window, focused) -> pollsUnfocused = focused ? -1 : 0);
    glfwSetDropCallback(
        handle,
        (window, count, names) ->
            IntStream.range(0, count).forEach(i -> input.drop(GLFWDropCallback.getName(names, i))));
  }

  /**
   * Handles Ctrl with Q, C or V. The input gets the key too, since Ctrl may be held for driving.
   */
  private void command(int key) {
    if (KeyNames.isLabelled(key, GLFW_KEY_Q)) {
      glfwSetWindowShouldClose(handle, true);
    } else if (KeyNames.isLabelled(key, GLFW_KEY_C)) {
      input.copy();
    } else if (KeyNames.isLabelled(key, GLFW_KEY_V)) {
      input.paste();
    }
  }

  /** Windows reports AltGr as Ctrl with Alt, and on a German keyboard AltGr+Q types an at sign. */
  private static boolean isCommand(int modifiers) {
    return (modifiers & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0
        && (modifiers & GLFW_MOD_ALT) == 0;
  }

  /** In pixels; 0 while the window is minimised. */
  public int width() {
    // X11 keeps a minimised window's size.
    return minimised ? 0 : width[0];
  }

  public int height() {
    return minimised ? 0 : height[0];
  }

  public boolean isMinimised() {
    return minimised;
  }

  /** The hertz of the screen that it is on. */
  public int refreshRate() {
    return refreshRate;
  }

  /**
   * A little less than one refresh of the fastest screen, so that vsync sets the pace where it
   * works. A minimised window has only a few frames a second, which keep the radio going.
   */
  public long shortestFrameNanos() {
    return minimised ? MINIMISED_FRAME_NANOS : frameNanos;
  }

  public void poll() {
    glfwPollEvents();
    if (pollsToSettle > 0 && --pollsToSettle == 0) {
      settle();
    }
    // Focus may flick out and in as a window is shown or goes full screen; only a loss that lasts
    // counts.
    if (pollsUnfocused >= 0 && ++pollsUnfocused == POLLS_TO_LOSE_FOCUS) {
      pollsUnfocused = -1;
      input.loseFocus();
    }
  }

  public boolean isClosing() {
    return glfwWindowShouldClose(handle);
  }

  public void hidePointer(boolean hidden) {
    if (hidden != pointerHidden) {
      pointerHidden = hidden;
      glfwSetInputMode(handle, GLFW_CURSOR, hidden ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_NORMAL);
    }
  }

  /** Fills the screen that the window is on, or goes back to being a window. */
  public void fillScreen(boolean fill) {
    if (fill && windowed == null) {
      // Show it first: GLFW will not show a window that is already full screen, and only some
      // systems show it on their own.
      show();
      windowed = Bounds.ofWindow(handle);
      long monitor = Monitors.holding(windowed);
      GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
      if (mode != null) {
        moveTo(monitor, new Bounds(0, 0, mode.width(), mode.height()), mode.refreshRate());
      }
    } else if (!fill && windowed != null) {
      moveTo(0, windowed, GLFW_DONT_CARE);
      windowed = null;
    }
  }

  private void moveTo(long monitor, Bounds bounds, int refreshRate) {
    glfwSetWindowMonitor(
        handle, monitor, bounds.x(), bounds.y(), bounds.width(), bounds.height(), refreshRate);
    glfwSwapInterval(1);
  }

  /** Shows what has been drawn. */
  public void present() {
    show();
    if (!minimised) {
      glfwSwapBuffers(handle);
    }
  }

  private void show() {
    if (!shown) {
      shown = true;
      setIcon();
      if (size.maximised) {
        glfwMaximizeWindow(handle);
      }
      glfwShowWindow(handle);
    }
  }

  private void setIcon() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      ByteBuffer rgba = stack.malloc(4 * ICON_PIXELS * ICON_PIXELS);
      for (int argb :
          Sprite.decode("icon", Assets.bytes("assets/ui/icon.svg"), ICON_PIXELS)
              .pixels(ICON_PIXELS, ICON_PIXELS)) {
        rgba.put((byte) (argb >> 16))
            .put((byte) (argb >> 8))
            .put((byte) argb)
            .put((byte) (argb >> 24));
      }
      GLFWImage.Buffer icon = GLFWImage.malloc(1, stack);
      icon.get(0).set(ICON_PIXELS, ICON_PIXELS, rgba.flip());
      glfwSetWindowIcon(handle, icon);
    }
  }

  @Override
  public void close() {
    Glfw.close(handle);
    glfwTerminate();
  }
}
