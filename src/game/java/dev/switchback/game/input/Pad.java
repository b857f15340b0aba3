package dev.switchback.game.input;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.glfw.GLFW.*;

import java.util.List;
import java.util.stream.Stream;

/** One gamepad's state, with dead zones applied. All is at rest while it is unplugged. */
public final class Pad {
  private static final double STICK_DEAD_ZONE = 0.14;
  private static final double TRIGGER_DEAD_ZONE = 0.04;

  /**
   * An axis, which counts only once it has moved. GLFW reads one that a pad lacks, or that has not
   * reported yet, as 0, and for a trigger that means half pulled.
   */
  private static final class Axis {
    private static final double MIN_MOVE = 0.1;

    private double first = Double.NaN;
    private double value;
    private boolean moved;

    void set(double reading) {
      first = Double.isNaN(first) ? reading : first;
      moved |= Math.abs(reading - first) > MIN_MOVE;
      value = reading;
    }

    void forget() {
      first = Double.NaN;
      moved = false;
    }
  }

  private final List<Axis> axes =
      Stream.generate(Axis::new).limit(GLFW_GAMEPAD_AXIS_LAST + 1).toList();
  private boolean connected;

  /** A bit for each of GLFW's gamepad buttons. */
  private int buttons;

  /** Takes GLFW's raw values: the left stick and the triggers all run from -1 to 1. */
  public void set(
      double stickX, double stickY, double leftTrigger, double rightTrigger, int pressed) {
    connected = true;
    axes.get(GLFW_GAMEPAD_AXIS_LEFT_X).set(stickX);
    axes.get(GLFW_GAMEPAD_AXIS_LEFT_Y).set(stickY);
    axes.get(GLFW_GAMEPAD_AXIS_LEFT_TRIGGER).set(leftTrigger);
    axes.get(GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER).set(rightTrigger);
    buttons = pressed;
  }

  public void setRightStick(double x, double y) {
    axes.get(GLFW_GAMEPAD_AXIS_RIGHT_X).set(x);
    axes.get(GLFW_GAMEPAD_AXIS_RIGHT_Y).set(y);
  }

  public void unplug() {
    connected = false;
    buttons = 0;
    for (int i = 0; i < axes.size(); i++) {
      axes.get(i).forget();
    }
  }

  public boolean isConnected() {
    return connected;
  }

  /** How far a control is pressed, from 0 to 1. */
  double level(PadControl control) {
    if (control.source == PadControl.Source.BUTTON) {
      return buttons >> control.index & 1;
    }
    Axis axis = axes.get(control.index);
    if (!axis.moved) {
      return 0;
    }
    return switch (control.source) {
      case TRIGGER -> beyondDeadZone((axis.value + 1) / 2, TRIGGER_DEAD_ZONE);
      case BELOW_CENTRE -> beyondDeadZone(-axis.value, STICK_DEAD_ZONE);
      default -> beyondDeadZone(axis.value, STICK_DEAD_ZONE);
    };
  }

  private static double beyondDeadZone(double value, double deadZone) {
    return clamp((value - deadZone) / (1 - deadZone), 0, 1);
  }
}
