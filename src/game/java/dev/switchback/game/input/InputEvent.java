package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;

import org.jspecify.annotations.Nullable;

/**
 * One press, click or typed character, for a menu to handle.
 *
 * @param key the GLFW key that was pressed, or -1
 * @param character what was typed, or 0
 * @param control what was pressed on a gamepad, if anything
 * @param pad which gamepad that was, or -1
 */
public record InputEvent(Kind kind, int key, int character, @Nullable PadControl control, int pad) {
  public static final InputEvent NOTHING = of(Kind.NONE);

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
    COPY,
    PASTE,
    POINT,
    CLICK,
    TYPE,
    OTHER_KEY,
    LOST_FOCUS;

    boolean isDirection() {
      return this == UP || this == DOWN || this == LEFT || this == RIGHT;
    }
  }

  static InputEvent of(Kind kind) {
    return new InputEvent(kind, -1, 0, null, -1);
  }

  static InputEvent ofKey(int key) {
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
    return new InputEvent(kind, key, 0, null, -1);
  }

  static InputEvent ofPad(PadControl control, int pad) {
    return new InputEvent(meaning(control), -1, 0, control, pad);
  }

  static Kind meaning(PadControl control) {
    return switch (control) {
      case DPAD_UP, LEFT_STICK_UP -> Kind.UP;
      case DPAD_DOWN, LEFT_STICK_DOWN -> Kind.DOWN;
      case DPAD_LEFT, LEFT_STICK_LEFT -> Kind.LEFT;
      case DPAD_RIGHT, LEFT_STICK_RIGHT -> Kind.RIGHT;
      case A -> Kind.CONFIRM;
      case B -> Kind.BACK;
      case Y -> Kind.FAVOURITE;
      case START -> Kind.PAUSE;
      default -> Kind.OTHER_KEY;
    };
  }

  /** Whether it stops a drive. A pad's B goes back in menus, but on the road it is for driving. */
  public boolean pauses() {
    return kind == Kind.PAUSE || kind == Kind.LOST_FOCUS || (kind == Kind.BACK && control == null);
  }
}
