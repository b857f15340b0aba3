package dev.switchback.game.screen;

import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.Game;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.Gesture;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Rebinds the driving keys. */
final class KeysScreen implements Screen {
  private static final double CELL = 230;

  private final Screen previous;

  /** The action that is waiting for its new key, and whose it is. */
  private @Nullable Action waiting;

  private int waitingPlayer;

  KeysScreen(Screen previous) {
    this.previous = previous;
  }

  @Override
  public void advance(Game game, long nanos) {
    previous.advance(game, nanos);
  }

  @Override
  public void show(Game game, Widgets ui) {
    Canvas canvas = ui.canvas;
    double top = Screen.page(canvas, "Keys", 9 * Widgets.PITCH) + 40;
    double left = canvas.width / 2 - 1.4 * CELL;
    if (waiting != null) {
      capture(game, ui, waiting);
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
                : game.keyName(game.settings().bindings().key(player, action));
        if (ui.button(label, left + (0.8 + player) * CELL, top, CELL)) {
          waiting = action;
          waitingPlayer = player;
        }
      }
      top += Widgets.PITCH;
    }
    Column menu = new Column(game, ui, left + 0.8 * CELL, top + 10, 2 * CELL);
    if (menu.button("Restore the defaults")) {
      game.saves.settings.update(settings -> settings.with(Bindings.DEFAULT));
    }
    if (menu.back("Back")) {
      game.show(previous);
    }
    Screen.hint(
        canvas, "One player alone can use both sets. Gamepad: stick, triggers, A drifts, X boosts");
  }

  private void capture(Game game, Widgets ui, Action action) {
    Gesture gesture = ui.gesture();
    int key = gesture.key();
    int player = waitingPlayer;
    if (key >= GLFW_KEY_SPACE && !Bindings.RESERVED.contains(key)) {
      game.saves.settings.update(
          settings -> settings.with(settings.bindings().with(player, action, key)));
    } else if (key >= 0 && key != GLFW_KEY_ESCAPE) {
      game.notices.add(game.keyName(key) + " has a use of its own, and cannot be bound.");
    }
    boolean idle =
        gesture.kind() == Gesture.Kind.NONE
            || gesture.kind() == Gesture.Kind.POINT
            || gesture.kind() == Gesture.Kind.TYPE;
    waiting = idle ? action : null;
    ui.take(gesture.kind());
  }
}
