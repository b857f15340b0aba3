package dev.switchback.game.screen;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.play.Drive;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.ui.Widgets;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rebinds the driving keys. */
final class KeysScreen implements Screen {
  private static final double CELL = 230;

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final IntFunction<String> keyNames;
  private final Notices notices;

  /** The action that is waiting for its new key, and whose it is. */
  private @Nullable Action waiting;

  private int waitingPlayer;

  KeysScreen(
      Navigator navigator,
      Screen previous,
      Store<Settings> settings,
      IntFunction<String> keyNames,
      Notices notices) {
    this.navigator = navigator;
    this.previous = previous;
    this.settings = settings;
    this.keyNames = keyNames;
    this.notices = notices;
  }

  @Override
  public void advance(Drive drive, long nanos) {
    previous.advance(drive, nanos);
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    double top = Screen.page(canvas, "Keys", 9 * Widgets.PITCH) + 40;
    double left = canvas.width / 2 - 1.4 * CELL;
    if (waiting != null) {
      capture(ui, waiting);
    }
    canvas.text(canvas.body, "Player 1", 19, left + 1.3 * CELL, top - 20, Canvas.CENTRE, Ink.MUTED);
    canvas.text(canvas.body, "Player 2", 19, left + 2.3 * CELL, top - 20, Canvas.CENTRE, Ink.MUTED);
    for (Action action : Action.values()) {
      canvas.text(
          canvas.display,
          Figures.title(action.name()),
          23,
          left,
          top + Widgets.ROW / 2,
          Canvas.LEFT,
          Ink.WHITE);
      for (int player = 0; player < Bindings.PLAYERS; player++) {
        String label =
            action == waiting && player == waitingPlayer
                ? "Press a key..."
                : keyNames.apply(settings.get().bindings().key(player, action));
        if (ui.button(label, left + (0.8 + player) * CELL, top, CELL)) {
          waiting = action;
          waitingPlayer = player;
        }
      }
      top += Widgets.PITCH;
    }
    Column menu = new Column(ui, left + 0.8 * CELL, top + 10, 2 * CELL);
    if (menu.button("Restore the defaults")) {
      settings.update(old -> old.with(Bindings.DEFAULT));
    }
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    Screen.hint(
        canvas, "One player alone can use both sets. Gamepad: stick, triggers, A drifts, X boosts");
  }

  private void capture(Widgets ui, Action action) {
    Gesture gesture = ui.gesture();
    int key = gesture.key();
    int player = waitingPlayer;
    if (key >= GLFW_KEY_SPACE && !Bindings.RESERVED.contains(key)) {
      settings.update(old -> old.with(old.bindings().with(player, action, key)));
    } else if (key >= 0 && key != GLFW_KEY_ESCAPE) {
      notices.add(keyNames.apply(key) + " has a use of its own, and cannot be bound.");
    }
    boolean idle =
        gesture.kind() == Gesture.Kind.NONE
            || gesture.kind() == Gesture.Kind.POINT
            || gesture.kind() == Gesture.Kind.TYPE;
    waiting = idle ? action : null;
    ui.take(gesture.kind());
  }
}
