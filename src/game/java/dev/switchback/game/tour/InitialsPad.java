package dev.switchback.game.tour;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_BACKSPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Z;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.save.TourRecords;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;

/** Takes three initials: typed, or picked with the arrows, a mouse or a pad. */
final class InitialsPad {
  static final double WIDE = 640;
  static final double HIGH = 410;
  private static final int KEYS_ACROSS = 10;
  private static final double SLOT_WIDE = 104;
  private static final double SLOT_HIGH = 110;
  private static final double SLOT_PITCH = 120;
  private static final double LETTER_SIZE = 88;
  private static final double CARET_HIGH = 6;
  private static final double GAP = 18;

  /** The index of "Done" among the widgets. The page has no others than this pad's. */
  private static final int DONE = TourRecords.LETTERS.length() + 1;

  private final StringBuilder initials;

  /** The slot that the next letter goes in; one past the last when all are filled. */
  private int caret;

  /** Starts with some initials, which are typed over. */
  InitialsPad(Widgets ui, String offered) {
    initials = new StringBuilder(offered);
    ui.focusOn(offered.equals(TourRecords.UNSIGNED) ? 0 : DONE);
  }

  String initials() {
    return initials.toString();
  }

  /** Draws it and answers the player, and says whether they are done. */
  boolean show(Widgets ui, double x, double y) {
    type(ui);
    drawSlots(ui.canvas, x + WIDE / 2, y);
    double each = WIDE / KEYS_ACROSS;
    double top = y + SLOT_HIGH + GAP;
    for (int i = 0; i < TourRecords.LETTERS.length(); i++) {
      double keyTop = top + Math.floorDiv(i, KEYS_ACROSS) * Widgets.PITCH;
      String letter = TourRecords.LETTERS.substring(i, i + 1);
      if (ui.button(letter, x + i % KEYS_ACROSS * each, keyTop, each)) {
        add(ui, letter.charAt(0));
      }
    }
    double below = y + HIGH - Widgets.ROW;
    if (ui.back("Delete", x, below, WIDE / 2)) {
      delete();
    }
    return ui.button("Done", x + WIDE / 2, below, WIDE / 2) || ui.take(InputEvent.Kind.PAUSE);
  }

  private void type(Widgets ui) {
    InputEvent event = ui.event();
    if (ui.take(InputEvent.Kind.TYPE)) {
      int letter = Character.toUpperCase(event.character());
      if (TourRecords.LETTERS.indexOf(letter) >= 0) {
        add(ui, (char) letter);
        ui.focusOn(DONE);
      }
    } else if (event.key() == GLFW_KEY_BACKSPACE) {
      delete();
    } else if (event.key() >= GLFW_KEY_A && event.key() <= GLFW_KEY_Z) {
      // Here W, A, S and D are letters, and do not move the focus.
      ui.take(event.kind());
    }
  }

  private void add(Widgets ui, char letter) {
    if (caret < initials.length()) {
      initials.setCharAt(caret++, letter);
    }
    if (caret == initials.length()) {
      ui.focusOn(DONE);
    }
  }

  private void delete() {
    caret = Math.max(0, caret - 1);
    initials.replace(caret, initials.length(), TourRecords.UNSIGNED.substring(caret));
  }

  private void drawSlots(Canvas canvas, double middle, double y) {
    for (int slot = 0; slot < initials.length(); slot++) {
      double x = middle + (slot - 1) * SLOT_PITCH;
      canvas.box(x - SLOT_WIDE / 2, y, SLOT_WIDE, SLOT_HIGH, UiColours.LIT_PANEL);
      canvas.box(
          x - SLOT_WIDE / 2,
          y + SLOT_HIGH - CARET_HIGH,
          SLOT_WIDE,
          CARET_HIGH,
          slot == caret ? UiColours.PINK : UiColours.RAISED);
      canvas.headline(
          initials.substring(slot, slot + 1),
          LETTER_SIZE,
          x - CARET_HIGH / 2,
          y + (SLOT_HIGH - CARET_HIGH) / 2,
          Canvas.CENTRE,
          slot < caret ? UiColours.GOLD : UiColours.WHITE);
    }
  }
}
