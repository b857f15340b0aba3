package dev.switchback.game.input;

import static dev.switchback.support.Maths.clamp;

/** One gamepad's state, with dead zones applied. All is zero while it is unplugged. */
public final class Pad {
  private static final double STICK_DEAD_ZONE = 0.14, TRIGGER_DEAD_ZONE = 0.04;

  boolean connected;
  double steer, vertical, throttle, brake;

  /** A bit for each of GLFW's gamepad buttons. */
  int buttons;

  /** Takes GLFW's raw values: sticks and triggers all run from -1 to 1. */
  public void set(
      double stickX, double stickY, double leftTrigger, double rightTrigger, int pressed) {
    connected = true;
    double across = live(Math.abs(stickX), STICK_DEAD_ZONE);
    // A gentle curve gives finer steering near the middle.
    steer = Math.copySign(across * (0.45 + 0.55 * across), stickX);
    vertical = stickY;
    brake = live((leftTrigger + 1) / 2, TRIGGER_DEAD_ZONE);
    throttle = live((rightTrigger + 1) / 2, TRIGGER_DEAD_ZONE);
    buttons = pressed;
  }

  public void unplug() {
    set(0, 0, -1, -1, 0);
    connected = false;
  }

  private static double live(double value, double deadZone) {
    return clamp((value - deadZone) / (1 - deadZone), 0, 1);
  }

  boolean isDown(int button) {
    return (buttons >> button & 1) != 0;
  }
}
