package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What drives the car. Immutable.
 *
 * @param keys a column for each of two players; one player alone may use either
 * @param pads a table for each of two gamepads, whose columns are alternatives
 */
public record Bindings(BindingTable<Integer> keys, List<BindingTable<PadControl>> pads) {
  public static final int PLAYERS = 2;

  /** The second column is all buttons, for a pad with no triggers or stick. */
  private static final BindingTable<PadControl> USUAL_PAD =
      new BindingTable<>(
          Map.of(
              Action.ACCELERATE,
              List.of(PadControl.RIGHT_TRIGGER, PadControl.RIGHT_BUMPER),
              Action.BRAKE,
              List.of(PadControl.LEFT_TRIGGER, PadControl.LEFT_BUMPER),
              Action.LEFT,
              List.of(PadControl.LEFT_STICK_LEFT, PadControl.DPAD_LEFT),
              Action.RIGHT,
              List.of(PadControl.LEFT_STICK_RIGHT, PadControl.DPAD_RIGHT),
              Action.DRIFT,
              List.of(PadControl.A, PadControl.B),
              Action.BOOST,
              List.of(PadControl.X, PadControl.Y),
              Action.RADIO,
              List.of(PadControl.SELECT, PadControl.RIGHT_STICK_PRESS),
              Action.VIEW,
              List.of(PadControl.DPAD_UP, PadControl.RIGHT_STICK_UP),
              Action.AUTOPILOT,
              List.of(PadControl.DPAD_DOWN, PadControl.RIGHT_STICK_DOWN),
              Action.REWIND,
              List.of(PadControl.LEFT_STICK_PRESS, PadControl.RIGHT_STICK_LEFT)));

  public static final Bindings DEFAULT =
      new Bindings(
          new BindingTable<>(
              Map.of(
                  Action.ACCELERATE,
                  List.of(GLFW_KEY_W, GLFW_KEY_UP),
                  Action.BRAKE,
                  List.of(GLFW_KEY_S, GLFW_KEY_DOWN),
                  Action.LEFT,
                  List.of(GLFW_KEY_A, GLFW_KEY_LEFT),
                  Action.RIGHT,
                  List.of(GLFW_KEY_D, GLFW_KEY_RIGHT),
                  Action.DRIFT,
                  List.of(GLFW_KEY_SPACE, GLFW_KEY_PERIOD),
                  Action.BOOST,
                  List.of(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT),
                  Action.RADIO,
                  List.of(GLFW_KEY_R, GLFW_KEY_M),
                  Action.VIEW,
                  List.of(GLFW_KEY_C, GLFW_KEY_COMMA),
                  Action.AUTOPILOT,
                  List.of(GLFW_KEY_H, GLFW_KEY_P),
                  Action.REWIND,
                  List.of(GLFW_KEY_Q, GLFW_KEY_BACKSPACE))),
          List.of(USUAL_PAD, USUAL_PAD));

  /** Keys that keep their own meaning while driving. */
  public static final Set<Integer> RESERVED =
      Set.of(GLFW_KEY_ESCAPE, GLFW_KEY_TAB, GLFW_KEY_N, GLFW_KEY_F11, GLFW_KEY_F12);

  public int key(int player, Action action) {
    return keys.get(player, action);
  }

  /** Whether an event is the press of a key or a pad's control that is bound to an action. */
  public boolean means(InputEvent event, Action action) {
    for (int column = 0; column < BindingTable.COLUMNS; column++) {
      if (keys.get(column, action) == event.key()
          || (event.pad() >= 0 && pads.get(event.pad()).get(column, action) == event.control())) {
        return true;
      }
    }
    return false;
  }

  /** Binds a key. If it was in use, the two swap, so that no action is ever left without one. */
  public Bindings with(int player, Action action, int key) {
    return new Bindings(keys.with(player, action, key), pads);
  }

  /** Binds a control of one pad, in the same way. */
  public Bindings with(int pad, int column, Action action, PadControl control) {
    return withPad(pad, pads.get(pad).with(column, action, control));
  }

  public Bindings withUsualKeys() {
    return new Bindings(DEFAULT.keys, pads);
  }

  public Bindings withUsualPad(int pad) {
    return withPad(pad, USUAL_PAD);
  }

  private Bindings withPad(int pad, BindingTable<PadControl> controls) {
    List<BindingTable<PadControl>> changed = new ArrayList<>(pads);
    changed.set(pad, controls);
    return new Bindings(keys, List.copyOf(changed));
  }
}
