package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;

/**
 * One thing that the player did, for a menu to answer.
 *
 * @param key the GLFW key that was pressed, or -1
 * @param character what was typed, or 0
 */
public record Gesture(Kind kind, int key, int character) {
  public static final Gesture NOTHING = of(Kind.NONE);

  /** What it means in a menu. */
  public enum Kind {
    NONE,
    UP,
    DOWN,
    LEFT,
    RIGHT,
    CONFIRM,
    BACK,
    PAUSE,
    FAVOURITE,
    POINT,
    CLICK,
    TYPE,
    OTHER_KEY,
    LOST_FOCUS
  }

  static Gesture of(Kind kind) {
    return new Gesture(kind, -1, 0);
  }

  static Gesture ofKey(int key) {
    Kind kind =
        switch (key) {
          case GLFW_KEY_UP, GLFW_KEY_W -> Kind.UP;
          case GLFW_KEY_DOWN, GLFW_KEY_S -> Kind.DOWN;
          case GLFW_KEY_LEFT, GLFW_KEY_A -> Kind.LEFT;
          case GLFW_KEY_RIGHT, GLFW_KEY_D -> Kind.RIGHT;
          case GLFW_KEY_ENTER, GLFW_KEY_KP_ENTER, GLFW_KEY_SPACE -> Kind.CONFIRM;
          case GLFW_KEY_ESCAPE -> Kind.BACK;
          case GLFW_KEY_F -> Kind.FAVOURITE;
          default -> Kind.OTHER_KEY;
        };
    return new Gesture(kind, key, 0);
  }
}
