package dev.switchback.game.replays;

import dev.switchback.game.input.Input;
import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Code;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a page's code in its corner, with a button that copies it. */
public final class CodeCorner {
  private static final double BUTTON_WIDE = 168;
  private static final double TOP = 14;
  private static final double MARGIN = 14;
  private static final double TEXT_SIZE = 16;

  /** The room for a code on one line, above a wide page. */
  private static final double LINE_WIDE = 290;

  /** The room for a longer code, beside the page. */
  private static final double COLUMN_WIDE = 124;

  /** A code of more lines would cover the page, so it shows only while the button has the focus. */
  private static final int MAX_LINES = 5;

  private static final double PANEL_WIDE = 720;
  private static final double PADDING = 12;

  /** Keeps the corner near the page in a very wide window. */
  private static final double FURTHEST_FROM_MIDDLE = 640;

  private final Input input;
  private final Notices notices;
  private @Nullable Code shown;
  private String text = "";

  public CodeCorner(Input input, Notices notices) {
    this.input = input;
    this.notices = notices;
  }

  public void show(Widgets ui, Code code) {
    if (!code.equals(shown)) {
      shown = code;
      text = CodeFormat.write(code);
    }
    Canvas canvas = ui.canvas;
    double right = Math.min(canvas.width, canvas.width / 2 + FURTHEST_FROM_MIDDLE) - MARGIN;
    boolean pressed = ui.button("Copy code", right - BUTTON_WIDE, TOP, BUTTON_WIDE);
    double room = canvas.isNarrow() ? BUTTON_WIDE : LINE_WIDE;
    boolean oneLine = canvas.measure(canvas.body, text, TEXT_SIZE) <= room;
    CodeText corner = CodeText.wrapped(canvas, text, TEXT_SIZE, oneLine ? room : COLUMN_WIDE);
    boolean fits = corner.lines().size() <= MAX_LINES;
    if (pressed || ui.take(InputEvent.Kind.COPY)) {
      input.clipboard.set(text);
      notices.add(
          "Copied "
              + (fits ? text : "a code of " + text.length() + " characters")
              + (code instanceof Code.Imported
                  ? ". Whoever uses it needs the track's file too."
                  : ""));
    }
    double top = TOP + Widgets.ROW + 6;
    if (fits) {
      corner.draw(canvas, right - 10, top, Canvas.RIGHT, UiColours.GOLD);
    } else if (ui.isLastFocused()) {
      CodeText whole =
          CodeText.fitted(
              canvas, text, 1.5 * TEXT_SIZE, PANEL_WIDE - 2 * PADDING, canvas.height - 2 * top);
      canvas.box(right - PANEL_WIDE, top, PANEL_WIDE, whole.high() + 2 * PADDING, UiColours.NAVY);
      whole.draw(canvas, right - PANEL_WIDE / 2, top + PADDING, Canvas.CENTRE, UiColours.GOLD);
    } else {
      canvas.text(
          canvas.body,
          "Point to read it",
          TEXT_SIZE,
          right - 10,
          top + TEXT_SIZE / 2,
          Canvas.RIGHT,
          UiColours.MUTED);
    }
  }
}
