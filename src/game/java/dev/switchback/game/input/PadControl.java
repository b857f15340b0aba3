package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;

import java.util.List;

/** A button, a trigger, or one direction of a stick, as an Xbox pad has them. */
public enum PadControl {
  A("A", GLFW_GAMEPAD_BUTTON_A, Source.BUTTON),
  B("B", GLFW_GAMEPAD_BUTTON_B, Source.BUTTON),
  X("X", GLFW_GAMEPAD_BUTTON_X, Source.BUTTON),
  Y("Y", GLFW_GAMEPAD_BUTTON_Y, Source.BUTTON),
  START("Start", GLFW_GAMEPAD_BUTTON_START, Source.BUTTON),
  SELECT("Select", GLFW_GAMEPAD_BUTTON_BACK, Source.BUTTON),
  LEFT_BUMPER("Left bumper", GLFW_GAMEPAD_BUTTON_LEFT_BUMPER, Source.BUTTON),
  RIGHT_BUMPER("Right bumper", GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER, Source.BUTTON),
  LEFT_TRIGGER("Left trigger", GLFW_GAMEPAD_AXIS_LEFT_TRIGGER, Source.TRIGGER),
  RIGHT_TRIGGER("Right trigger", GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER, Source.TRIGGER),
  DPAD_UP("D-pad up", GLFW_GAMEPAD_BUTTON_DPAD_UP, Source.BUTTON),
  DPAD_DOWN("D-pad down", GLFW_GAMEPAD_BUTTON_DPAD_DOWN, Source.BUTTON),
  DPAD_LEFT("D-pad left", GLFW_GAMEPAD_BUTTON_DPAD_LEFT, Source.BUTTON),
  DPAD_RIGHT("D-pad right", GLFW_GAMEPAD_BUTTON_DPAD_RIGHT, Source.BUTTON),
  LEFT_STICK_UP("Left stick up", GLFW_GAMEPAD_AXIS_LEFT_Y, Source.BELOW_CENTRE),
  LEFT_STICK_DOWN("Left stick down", GLFW_GAMEPAD_AXIS_LEFT_Y, Source.ABOVE_CENTRE),
  LEFT_STICK_LEFT("Left stick left", GLFW_GAMEPAD_AXIS_LEFT_X, Source.BELOW_CENTRE),
  LEFT_STICK_RIGHT("Left stick right", GLFW_GAMEPAD_AXIS_LEFT_X, Source.ABOVE_CENTRE),
  LEFT_STICK_PRESS("Left stick press", GLFW_GAMEPAD_BUTTON_LEFT_THUMB, Source.BUTTON),
  RIGHT_STICK_UP("Right stick up", GLFW_GAMEPAD_AXIS_RIGHT_Y, Source.BELOW_CENTRE),
  RIGHT_STICK_DOWN("Right stick down", GLFW_GAMEPAD_AXIS_RIGHT_Y, Source.ABOVE_CENTRE),
  RIGHT_STICK_LEFT("Right stick left", GLFW_GAMEPAD_AXIS_RIGHT_X, Source.BELOW_CENTRE),
  RIGHT_STICK_RIGHT("Right stick right", GLFW_GAMEPAD_AXIS_RIGHT_X, Source.ABOVE_CENTRE),
  RIGHT_STICK_PRESS("Right stick press", GLFW_GAMEPAD_BUTTON_RIGHT_THUMB, Source.BUTTON);

  /** How it is read: as a button, as a whole axis, or as half of one. */
  enum Source {
    BUTTON,
    TRIGGER,
    BELOW_CENTRE,
    ABOVE_CENTRE
  }

  /** Unlike {@code values()}, this is not copied at each use. */
  public static final List<PadControl> ALL = List.of(values());

  public final String label;

  /** GLFW's number for its button or its axis. */
  final int index;

  final Source source;

  PadControl(String label, int index, Source source) {
    this.label = label;
    this.index = index;
    this.source = source;
  }

  /** Start always pauses. */
  public boolean canBeBound() {
    return this != START;
  }
}
