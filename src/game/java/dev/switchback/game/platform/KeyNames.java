package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Names keys as they are labelled. A GLFW key is a position, so its letter depends on the layout.
 */
public final class KeyNames {
  private static final Map<Integer, String> UNPRINTED =
      Map.ofEntries(
          Map.entry(GLFW_KEY_SPACE, "Space"),
          Map.entry(GLFW_KEY_ENTER, "Enter"),
          Map.entry(GLFW_KEY_TAB, "Tab"),
          Map.entry(GLFW_KEY_BACKSPACE, "Backspace"),
          Map.entry(GLFW_KEY_UP, "Up"),
          Map.entry(GLFW_KEY_DOWN, "Down"),
          Map.entry(GLFW_KEY_LEFT, "Left"),
          Map.entry(GLFW_KEY_RIGHT, "Right"),
          Map.entry(GLFW_KEY_LEFT_SHIFT, "Left Shift"),
          Map.entry(GLFW_KEY_RIGHT_SHIFT, "Right Shift"),
          Map.entry(GLFW_KEY_LEFT_CONTROL, "Left Ctrl"),
          Map.entry(GLFW_KEY_RIGHT_CONTROL, "Right Ctrl"),
          Map.entry(GLFW_KEY_LEFT_ALT, "Left Alt"),
          Map.entry(GLFW_KEY_RIGHT_ALT, "Right Alt"),
          Map.entry(GLFW_KEY_CAPS_LOCK, "Caps Lock"),
          Map.entry(GLFW_KEY_INSERT, "Insert"),
          Map.entry(GLFW_KEY_DELETE, "Delete"),
          Map.entry(GLFW_KEY_HOME, "Home"),
          Map.entry(GLFW_KEY_END, "End"),
          Map.entry(GLFW_KEY_PAGE_UP, "Page Up"),
          Map.entry(GLFW_KEY_PAGE_DOWN, "Page Down"),
          Map.entry(GLFW_KEY_KP_ENTER, "Keypad Enter"));

  private KeyNames() {}

  /**
   * Whether a key is labelled with a letter, which is given as its GLFW key. If no key has that
   * letter, as in a Cyrillic layout, the key in its place on a US keyboard counts.
   */
  static boolean isLabelled(int key, int letter) {
    String label = Character.toString(letter);
    return key
        == IntStream.rangeClosed(GLFW_KEY_APOSTROPHE, GLFW_KEY_WORLD_2)
            .filter(any -> label.equalsIgnoreCase(glfwGetKeyName(any, 0)))
            .findFirst()
            .orElse(letter);
  }

  public static String of(int key) {
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F25) {
      return "F" + (key - GLFW_KEY_F1 + 1);
    }
    String printed = UNPRINTED.containsKey(key) ? null : glfwGetKeyName(key, 0);
    if (printed == null) {
      return UNPRINTED.getOrDefault(key, "Key " + key);
    }
    String name =
        printed.equals(".")
            ? "Full stop"
            : printed.equals(",") ? "Comma" : printed.toUpperCase(Locale.ROOT);
    return key >= GLFW_KEY_KP_0 ? "Keypad " + name : name;
  }
}
