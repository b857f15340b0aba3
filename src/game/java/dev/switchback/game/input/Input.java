package dev.switchback.game.input;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.sim.Controls;
import dev.switchback.support.InputFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of keys and pads, for driving, and a queue of events, for menus. The window feeds it.
 */
public final class Input {
  private static final int MAX_QUEUED_EVENTS = 64;

  /** In place of a player's number: all keys and pads count. */
  private static final int EVERYONE = -1;

  private static final double PRESS_THRESHOLD = 0.5;

  private final boolean[] held = new boolean[GLFW_KEY_LAST + 1];

  /** Keys pressed since the last step, so that a tap between two frames still counts. */
  private final boolean[] tapped = new boolean[GLFW_KEY_LAST + 1];

  /** Keys that have been held since the player was driving. They do not repeat in a menu. */
  private final boolean[] heldOver = new boolean[GLFW_KEY_LAST + 1];

  private final Deque<InputEvent> events = new ArrayDeque<>();
  private final Deque<String> dropped = new ArrayDeque<>();
  private final List<Pad> pads = List.of(new Pad(), new Pad());
  private final List<PadEvents> padEvents =
      IntStream.range(0, pads.size())
          .mapToObj(i -> new PadEvents(pads.get(i), i, this::offer))
          .toList();
  private int padsConnected;
  private boolean fileWanted;

  /** Set by a second pad, and kept if one drops out, so that the other does not change cars. */
  private boolean padPerPlayer;

  /** The pointer, in pixels of the framebuffer. */
  public double pointerX, pointerY;

  public Clipboard clipboard = new Clipboard.Private();

  /** Notes a key going down or up. */
  public void key(int key, boolean down) {
    if (key >= 0 && key < held.length) {
      held[key] = down;
      tapped[key] |= down;
      heldOver[key] = false;
      if (down) {
        offer(InputEvent.ofKey(key));
      }
    }
  }

  /** Notes a held key repeating. Only the arrows and Backspace repeat. */
  public void repeat(int key) {
    boolean repeats = (key >= GLFW_KEY_RIGHT && key <= GLFW_KEY_UP) || key == GLFW_KEY_BACKSPACE;
    if (repeats && !heldOver[key]) {
      offer(InputEvent.ofKey(key));
    }
  }

  /** Stops whatever is held now, on the keyboard or a pad, from repeating until it is let go. */
  public void stopRepeats() {
    System.arraycopy(held, 0, heldOver, 0, held.length);
    for (int i = 0; i < padEvents.size(); i++) {
      padEvents.get(i).stopRepeats();
    }
  }

  public void type(int character) {
    offer(new InputEvent(InputEvent.Kind.TYPE, -1, character, null, -1));
  }

  public void point(double x, double y) {
    pointerX = x;
    pointerY = y;
    if (events.isEmpty()) {
      offer(InputEvent.of(InputEvent.Kind.POINT));
    }
  }

  public void click() {
    offer(InputEvent.of(InputEvent.Kind.CLICK));
  }

  public void back() {
    offer(InputEvent.of(InputEvent.Kind.BACK));
  }

  public void copy() {
    offer(InputEvent.of(InputEvent.Kind.COPY));
  }

  public void paste() {
    offer(InputEvent.of(InputEvent.Kind.PASTE));
  }

  public void drop(String file) {
    dropped.add(file);
  }

  /** Asks whoever owns the window for a file dialog. */
  public void askForFile() {
    fileWanted = true;
  }

  /** Whether a file dialog has been asked for since the last call. */
  public boolean takeFileRequest() {
    boolean wanted = fileWanted;
    fileWanted = false;
    return wanted;
  }

  public void loseFocus() {
    Arrays.fill(held, false);
    forgetTaps();
    offer(InputEvent.of(InputEvent.Kind.LOST_FOCUS));
  }

  private void offer(InputEvent event) {
    if (events.size() < MAX_QUEUED_EVENTS) {
      events.add(event);
    }
  }

  public Pad pad(int index) {
    return pads.get(index);
  }

  /** Drops the typed characters that are waiting. A held driving key types many in a second. */
  public void dropTyped() {
    events.removeIf(event -> event.kind() == InputEvent.Kind.TYPE);
  }

  /** Takes the oldest event from the queue. */
  public InputEvent next() {
    return events.isEmpty() ? InputEvent.NOTHING : events.remove();
  }

  public @Nullable Path nextDropped() {
    return dropped.isEmpty() ? null : InputFile.path(dropped.remove());
  }

  /** Turns the pads' state into events. Unplugging one pauses, as losing focus does. */
  public void readPads(double seconds) {
    int connected = 0;
    for (int i = 0; i < pads.size(); i++) {
      padEvents.get(i).read(seconds);
      connected += pad(i).isConnected() ? 1 : 0;
    }
    if (connected < padsConnected) {
      offer(InputEvent.of(InputEvent.Kind.LOST_FOCUS));
    }
    padsConnected = connected;
    padPerPlayer = connected == pads.size() || (padPerPlayer && connected > 0);
  }

  /**
   * Sets one player's controls. Alone, a player has both sets of keys and both pads. Of two, each
   * has a set and a pad; if there is only one pad, the second player has it.
   */
  public void setControls(Controls controls, Bindings bindings, int player, int players) {
    int only = players == 1 ? EVERYONE : player;
    controls.set(
        eased(level(Action.RIGHT, bindings, only)) - eased(level(Action.LEFT, bindings, only)),
        level(Action.ACCELERATE, bindings, only),
        level(Action.BRAKE, bindings, only),
        level(Action.DRIFT, bindings, only) > PRESS_THRESHOLD,
        level(Action.BOOST, bindings, only) > PRESS_THRESHOLD);
  }

  /**
   * Whether a player, with the keys and pads that {@link #setControls} gives them, asks for an
   * action.
   */
  public boolean holds(Action action, Bindings bindings, int player, int players) {
    return level(action, bindings, players == 1 ? EVERYONE : player) > PRESS_THRESHOLD;
  }

  /** A gentle curve gives finer steering near the middle. */
  private static double eased(double level) {
    return level * (0.45 + 0.55 * level);
  }

  /** How hard a player asks for an action, from 0 to 1, by whatever means. */
  private double level(Action action, Bindings bindings, int player) {
    double level = 0;
    for (int i = 0; i < Bindings.PLAYERS; i++) {
      if (player == EVERYONE || player == i) {
        level = Math.max(level, pressed(bindings.key(i, action)));
      }
      if (player == EVERYONE || player == (padPerPlayer ? i : 1)) {
        for (int column = 0; column < BindingTable.COLUMNS; column++) {
          level = Math.max(level, pad(i).level(bindings.pads().get(i).get(column, action)));
        }
      }
    }
    return level;
  }

  private int pressed(int key) {
    return held[key] || tapped[key] ? 1 : 0;
  }

  public void forgetTaps() {
    Arrays.fill(tapped, false);
  }
}
