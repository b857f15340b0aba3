package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.sim.Controls;
import dev.switchback.support.InputFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is held now, for driving, and what has been done since, in order, for menus. The window
 * feeds it.
 */
public final class Input {
  private static final int MOST_WAITING = 64;
  private static final double FIRST_REPEAT = 0.4, REPEAT = 0.12, STICK_PUSH = 0.55;

  private final boolean[] held = new boolean[GLFW_KEY_LAST + 1];

  /** Keys pressed since the last step, so that a tap between two frames still counts. */
  private final boolean[] tapped = new boolean[GLFW_KEY_LAST + 1];

  private final Deque<Gesture> gestures = new ArrayDeque<>();
  private final Deque<String> dropped = new ArrayDeque<>();
  private final List<Pad> pads = List.of(new Pad(), new Pad());
  private Gesture.Kind padGesture = Gesture.Kind.NONE;
  private double untilRepeat;
  private int padsConnected;

  /** The pointer, in pixels of the framebuffer. */
  public double pointerX, pointerY;

  /** Notes a key going down or up. */
  public void key(int key, boolean down) {
    if (key >= 0 && key < held.length) {
      held[key] = down;
      tapped[key] |= down;
      if (down) {
        offer(Gesture.ofKey(key));
      }
    }
  }

  /** Notes a held key repeating. That moves through menus and deletes, but never chooses. */
  public void repeat(int key) {
    if ((key >= GLFW_KEY_RIGHT && key <= GLFW_KEY_UP) || key == GLFW_KEY_BACKSPACE) {
      offer(Gesture.ofKey(key));
    }
  }

  public void type(int character) {
    offer(new Gesture(Gesture.Kind.TYPE, -1, character));
  }

  public void point(double x, double y) {
    pointerX = x;
    pointerY = y;
    if (gestures.isEmpty()) {
      offer(Gesture.of(Gesture.Kind.POINT));
    }
  }

  public void click() {
    offer(Gesture.of(Gesture.Kind.CLICK));
  }

  public void back() {
    offer(Gesture.of(Gesture.Kind.BACK));
  }

  public void drop(String file) {
    dropped.add(file);
  }

  public void loseFocus() {
    Arrays.fill(held, false);
    forgetTaps();
    offer(Gesture.of(Gesture.Kind.LOST_FOCUS));
  }

  private void offer(Gesture gesture) {
    if (gestures.size() < MOST_WAITING) {
      gestures.add(gesture);
    }
  }

  public Pad pad(int index) {
    return pads.get(index);
  }

  /** The oldest gesture that has not been answered. */
  public Gesture next() {
    return gestures.isEmpty() ? Gesture.NOTHING : gestures.remove();
  }

  public @Nullable Path nextDropped() {
    return dropped.isEmpty() ? null : InputFile.path(dropped.remove());
  }

  /** Turns the pads' state into gestures. Unplugging one pauses, as losing focus does. */
  public void readPads(double seconds) {
    int connected = (pad(0).connected ? 1 : 0) + (pad(1).connected ? 1 : 0);
    if (connected < padsConnected) {
      offer(Gesture.of(Gesture.Kind.LOST_FOCUS));
    }
    padsConnected = connected;
    Gesture.Kind now = meaning(pad(0)) != Gesture.Kind.NONE ? meaning(pad(0)) : meaning(pad(1));
    boolean repeats =
        now == Gesture.Kind.UP
            || now == Gesture.Kind.DOWN
            || now == Gesture.Kind.LEFT
            || now == Gesture.Kind.RIGHT;
    untilRepeat -= seconds;
    if (now != Gesture.Kind.NONE && (now != padGesture || (repeats && untilRepeat < 0))) {
      untilRepeat = now == padGesture ? REPEAT : FIRST_REPEAT;
      offer(Gesture.of(now));
    }
    padGesture = now;
  }

  private static Gesture.Kind meaning(Pad pad) {
    if (pad.isDown(GLFW_GAMEPAD_BUTTON_START)) {
      return Gesture.Kind.PAUSE;
    } else if (pad.isDown(GLFW_GAMEPAD_BUTTON_A)) {
      return Gesture.Kind.CONFIRM;
    } else if (pad.isDown(GLFW_GAMEPAD_BUTTON_B)) {
      return Gesture.Kind.BACK;
    } else if (pad.isDown(GLFW_GAMEPAD_BUTTON_Y)) {
      return Gesture.Kind.FAVOURITE;
    } else if (pad.isDown(GLFW_GAMEPAD_BUTTON_DPAD_UP) || pad.vertical < -STICK_PUSH) {
      return Gesture.Kind.UP;
    } else if (pad.isDown(GLFW_GAMEPAD_BUTTON_DPAD_DOWN) || pad.vertical > STICK_PUSH) {
      return Gesture.Kind.DOWN;
    }
    double across = steering(pad);
    return across < -STICK_PUSH
        ? Gesture.Kind.LEFT
        : across > STICK_PUSH ? Gesture.Kind.RIGHT : Gesture.Kind.NONE;
  }

  private static double steering(Pad pad) {
    return pad.steer
        + (pad.isDown(GLFW_GAMEPAD_BUTTON_DPAD_RIGHT) ? 1 : 0)
        - (pad.isDown(GLFW_GAMEPAD_BUTTON_DPAD_LEFT) ? 1 : 0);
  }

  /**
   * Sets one player's controls. Alone, a player has both sets of keys and both pads; of two, the
   * second gets the first pad.
   */
  public void drive(Controls controls, Bindings bindings, int player, int players) {
    double steer = 0, throttle = 0, brake = 0;
    boolean drift = false, boost = false;
    for (int set = 0; set < Bindings.PLAYERS; set++) {
      if (players == 1 || set == player) {
        Pad pad = pad(1 - set);
        steer +=
            steering(pad)
                + pressed(bindings.key(set, Action.RIGHT))
                - pressed(bindings.key(set, Action.LEFT));
        throttle += pad.throttle + pressed(bindings.key(set, Action.ACCELERATE));
        brake += pad.brake + pressed(bindings.key(set, Action.BRAKE));
        drift |= pad.isDown(GLFW_GAMEPAD_BUTTON_A) || pressed(bindings.key(set, Action.DRIFT)) > 0;
        boost |= pad.isDown(GLFW_GAMEPAD_BUTTON_X) || pressed(bindings.key(set, Action.BOOST)) > 0;
      }
    }
    controls.set(steer, throttle, brake, drift, boost);
  }

  private int pressed(int key) {
    return held[key] || tapped[key] ? 1 : 0;
  }

  public void forgetTaps() {
    Arrays.fill(tapped, false);
  }
}
