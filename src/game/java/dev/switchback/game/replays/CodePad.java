package dev.switchback.game.replays;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;

/** Takes a code: typed, pasted, or picked letter by letter with a mouse or a pad. */
final class CodePad {
  private static final int KEYS_ACROSS = 8;
  private static final double FIELD_HIGH = 100;
  private static final double TEXT_SIZE = 44;

  private final Navigator navigator;

  private final StringBuilder symbols = new StringBuilder();

  CodePad(Navigator navigator) {
    this.navigator = navigator;
  }

  /**
   * Takes a typed key. Call it before any widget is shown, so that none takes the key first.
   *
   * @param widgetsBefore the number of the page's widgets that come before this pad's
   */
  void type(Widgets ui, int widgetsBefore) {
    InputEvent event = ui.event();
    int key = event.key();
    if (ui.take(InputEvent.Kind.TYPE)) {
      add(Symbols.tidy(Character.toString(event.character())));
      ui.focusOn(widgetsBefore);
    } else if (key == GLFW_KEY_BACKSPACE) {
      delete();
    } else if (key == GLFW_KEY_SPACE || (key >= GLFW_KEY_A && key <= GLFW_KEY_Z)) {
      // Here these are part of a code, and do not work the menu.
      ui.take(event.kind());
    }
  }

  private void add(String symbol) {
    if (Symbols.ALPHABET.contains(symbol) && symbols.length() < Symbols.MAX_LENGTH) {
      symbols.append(symbol);
      navigator.withdrawCodeFault();
    }
  }

  private void delete() {
    symbols.setLength(Math.max(0, symbols.length() - 1));
    navigator.withdrawCodeFault();
  }

  void show(Widgets ui, double x, double y, double wide) {
    drawField(ui.canvas, x, y, wide);
    double keysTop = y + FIELD_HIGH + 16;
    double below =
        keysTop + Math.floorDiv(Symbols.ALPHABET.length(), KEYS_ACROSS) * Widgets.PITCH + 12;
    boolean go = ui.button("Go", x + wide * 2 / 3, below, wide / 3);
    boolean paste = ui.button("Paste", x + wide / 3, below, wide / 3);
    if (ui.button("Delete", x, below, wide / 3)) {
      delete();
    }
    double each = wide / KEYS_ACROSS;
    for (int i = 0; i < Symbols.ALPHABET.length(); i++) {
      String symbol = Symbols.ALPHABET.substring(i, i + 1);
      if (ui.button(
          symbol,
          x + (i % KEYS_ACROSS) * each,
          keysTop + Math.floorDiv(i, KEYS_ACROSS) * Widgets.PITCH,
          each)) {
        add(symbol);
      }
    }
    Screen.hint(
        ui.canvas, "Every road shows its code before the start. Ctrl+V opens one from any menu");
    // A bad code throws, which ends the frame, so the page is drawn first.
    if (go || paste) {
      navigator.open(go ? symbols.toString() : navigator.devices().input().clipboard.get());
    }
  }

  private void drawField(Canvas canvas, double x, double y, double wide) {
    canvas.box(x, y, wide, FIELD_HIGH, UiColours.PANEL);
    canvas.box(x, y + FIELD_HIGH - 3, wide, 3, UiColours.GOLD);
    double middle = y + FIELD_HIGH / 2;
    if (symbols.isEmpty()) {
      canvas.text(
          canvas.body,
          "Type or paste a friend's code",
          24,
          x + wide / 2,
          middle,
          Canvas.CENTRE,
          UiColours.MUTED);
      return;
    }
    CodeText text =
        CodeText.fitted(canvas, Symbols.grouped(symbols), TEXT_SIZE, wide - 40, FIELD_HIGH - 8);
    double caret =
        text.draw(canvas, x + wide / 2, middle - text.high() / 2, Canvas.CENTRE, UiColours.WHITE);
    canvas.box(
        caret + 6,
        middle + text.high() / 2 - (CodeText.LEADING + 1) / 2 * text.size(),
        3,
        text.size(),
        UiColours.GOLD);
  }
}
