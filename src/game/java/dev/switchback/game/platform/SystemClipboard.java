package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.glfwGetClipboardString;
import static org.lwjgl.glfw.GLFW.glfwSetClipboardString;

import dev.switchback.game.input.Clipboard;
import java.util.Objects;

/** The desktop's clipboard, reached through a window. */
record SystemClipboard(long window) implements Clipboard {
  @Override
  public String get() {
    return Objects.requireNonNullElse(glfwGetClipboardString(window), "");
  }

  @Override
  public void set(String text) {
    glfwSetClipboardString(window, text);
  }
}
