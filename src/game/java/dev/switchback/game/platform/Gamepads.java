package dev.switchback.game.platform;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.BadInputException;
import dev.switchback.game.input.Input;
import dev.switchback.support.InputFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryUtil;

/** Reads the first two gamepads. Each keeps its place while it stays plugged in. */
public final class Gamepads {
  private static final int NONE = -1;
  private static final int MAX_MAPPINGS_MEGABYTES = 16;

  private final GLFWGamepadState state = GLFWGamepadState.create();
  private final int[] joysticks = {NONE, NONE};

  /** Loads the player's own mappings, if that file is there. */
  public Gamepads(Path mappings, Consumer<String> notices) {
    if (!Files.exists(mappings)) {
      return;
    }
    try {
      ByteBuffer text =
          MemoryUtil.memASCII(InputFile.text(mappings, MAX_MAPPINGS_MEGABYTES).replace('\0', ' '));
      glfwUpdateGamepadMappings(text);
      MemoryUtil.memFree(text);
    } catch (BadInputException e) {
      notices.accept(String.valueOf(e.getMessage()));
    }
  }

  public void read(Input input) {
    for (int slot = 0; slot < joysticks.length; slot++) {
      for (int joystick = 0;
          joysticks[slot] == NONE && joystick <= GLFW_JOYSTICK_LAST;
          joystick++) {
        joysticks[slot] =
            joystick != joysticks[1 - slot] && glfwJoystickIsGamepad(joystick) ? joystick : NONE;
      }
      if (joysticks[slot] != NONE && glfwGetGamepadState(joysticks[slot], state)) {
        input
            .pad(slot)
            .set(
                state.axes(GLFW_GAMEPAD_AXIS_LEFT_X),
                state.axes(GLFW_GAMEPAD_AXIS_LEFT_Y),
                state.axes(GLFW_GAMEPAD_AXIS_LEFT_TRIGGER),
                state.axes(GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER),
                buttons());
        input
            .pad(slot)
            .setRightStick(
                state.axes(GLFW_GAMEPAD_AXIS_RIGHT_X), state.axes(GLFW_GAMEPAD_AXIS_RIGHT_Y));
      } else {
        joysticks[slot] = NONE;
        input.pad(slot).unplug();
      }
    }
  }

  private int buttons() {
    int pressed = 0;
    for (int button = 0; button <= GLFW_GAMEPAD_BUTTON_LAST; button++) {
      pressed |= state.buttons(button) << button;
    }
    return pressed;
  }
}
