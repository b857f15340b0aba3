package dev.switchback.game.settings;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.BindingTable;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.input.PadControl;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Devices;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Rebinds the driving keys, and the controls of each gamepad. */
final class ControlsScreen implements Screen {
  private static final double CELL_WIDE = 226;
  private static final double LABEL_WIDE = 134;
  private static final double TABLE_WIDE = LABEL_WIDE + 2 * CELL_WIDE;
  private static final double HEADINGS_HIGH = 34;
  private static final double TABLE_GAP = 44;

  /** In a wide window, the remaining actions go in a second table beside the first. */
  private static final int FIRST_TABLE_ROWS = 6;

  private static final int KEYBOARD = -1;
  private static final List<String> TABS = List.of("Keyboard", "Gamepad 1", "Gamepad 2");
  private static final List<String> PLAYERS = List.of("Player 1", "Player 2");
  private static final List<String> CHOICES = List.of("Control", "Alternative");

  /** A place in the table. */
  private record Cell(int column, Action action) {}

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final Devices devices;

  /** The gamepad whose table is shown, or {@link #KEYBOARD}. */
  private int pad = KEYBOARD;

  /** The cell that will take the next key or control. */
  private @Nullable Cell waiting;

  ControlsScreen(Navigator navigator, Screen previous) {
    this.navigator = navigator;
    this.previous = previous;
    settings = navigator.settings();
    devices = navigator.devices();
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    previous.advance(drive, nanos);
  }

  @Override
  public void show(Widgets ui) {
    List<Action> actions = List.of(Action.values());
    boolean narrow = ui.canvas.isNarrow();
    int rows = narrow ? actions.size() : FIRST_TABLE_ROWS;
    double top =
        Screen.page(ui.canvas, "Controls", (rows + 3) * Widgets.PITCH + HEADINGS_HIGH + 10);
    double wide = narrow ? TABLE_WIDE : 2 * TABLE_WIDE + TABLE_GAP;
    double left = (ui.canvas.width - wide) / 2;
    if (waiting != null) {
      capture(ui, waiting);
    }
    double tableTop = top + Widgets.PITCH + HEADINGS_HIGH;
    double below = table(ui, actions.subList(0, rows), left, tableTop);
    if (!narrow) {
      table(ui, actions.subList(rows, actions.size()), left + TABLE_WIDE + TABLE_GAP, tableTop);
    }
    Column menu = new Column(ui, left + LABEL_WIDE, below + 10, 2 * CELL_WIDE);
    if (menu.button("Restore the defaults")) {
      int shown = pad;
      rebind(old -> shown == KEYBOARD ? old.withUsualKeys() : old.withUsualPad(shown));
    }
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    // The tabs come last, so that the focus starts in the table.
    double each = wide / TABS.size();
    for (int tab = 0; tab < TABS.size(); tab++) {
      if (ui.tab(TABS.get(tab), pad == KEYBOARD + tab, left + tab * each, top, each)) {
        pad = KEYBOARD + tab;
      }
    }
    Screen.hint(ui.canvas, hint());
  }

  /** Shows a table of actions, and returns the y below it. */
  private double table(Widgets ui, List<Action> actions, double left, double top) {
    Canvas canvas = ui.canvas;
    for (int column = 0; column < BindingTable.COLUMNS; column++) {
      String heading = (pad == KEYBOARD ? PLAYERS : CHOICES).get(column);
      double middle = left + LABEL_WIDE + (column + 0.5) * CELL_WIDE;
      canvas.text(
          canvas.body,
          heading,
          19,
          middle,
          top - HEADINGS_HIGH / 2,
          Canvas.CENTRE,
          UiColours.MUTED);
    }
    double y = top;
    for (Action action : actions) {
      String name = NumberText.title(action.name());
      canvas.text(
          canvas.display, name, 23, left, y + Widgets.ROW / 2, Canvas.LEFT, UiColours.WHITE);
      for (int column = 0; column < BindingTable.COLUMNS; column++) {
        Cell cell = new Cell(column, action);
        if (ui.button(label(cell), left + LABEL_WIDE + column * CELL_WIDE, y, CELL_WIDE)) {
          waiting = cell;
        }
      }
      y += Widgets.PITCH;
    }
    return y;
  }

  private String label(Cell cell) {
    if (cell.equals(waiting)) {
      return pad == KEYBOARD ? "Press a key..." : "Press or push...";
    }
    Bindings bindings = settings.get().bindings();
    return pad == KEYBOARD
        ? devices.keyNames().apply(bindings.key(cell.column, cell.action))
        : bindings.pads().get(pad).get(cell.column, cell.action).label;
  }

  private String hint() {
    if (waiting != null) {
      return "Esc or Start leaves it as it is";
    }
    if (pad == KEYBOARD) {
      return "One player alone can use both sets";
    }
    return devices.input().pad(pad).isConnected()
        ? "Buttons are named by their places on an Xbox pad. Start pauses"
        : "This gamepad is not plugged in, or is not recognised";
  }

  private void capture(Widgets ui, Cell cell) {
    InputEvent event = ui.event();
    if (pad == KEYBOARD) {
      bindKey(cell, event.key());
    } else {
      bindControl(pad, cell, event.control());
    }
    boolean idle =
        event.kind() == InputEvent.Kind.NONE
            || event.kind() == InputEvent.Kind.POINT
            || event.kind() == InputEvent.Kind.TYPE;
    waiting = idle ? cell : null;
    ui.take(event.kind());
  }

  private void bindKey(Cell cell, int key) {
    if (key >= GLFW_KEY_SPACE && !Bindings.RESERVED.contains(key)) {
      rebind(old -> old.with(cell.column, cell.action, key));
    } else if (key >= 0 && key != GLFW_KEY_ESCAPE) {
      devices
          .notices()
          .add(devices.keyNames().apply(key) + " has a use of its own, and cannot be bound.");
    }
  }

  private void bindControl(int shown, Cell cell, @Nullable PadControl control) {
    if (control != null && control.canBeBound()) {
      rebind(old -> old.with(shown, cell.column, cell.action, control));
    }
  }

  private void rebind(UnaryOperator<Bindings> change) {
    settings.update(old -> old.with(change.apply(old.bindings())));
  }
}
