package dev.switchback.game.screen;

import dev.switchback.game.input.Gesture;
import dev.switchback.game.input.Input;
import dev.switchback.game.share.Code;
import dev.switchback.game.share.CodeFormat;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.ui.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a page's code in its corner, with a button that copies it. */
final class CodeCorner {
  private static final double BUTTON = 168, TOP = 14, MARGIN = 14, SIZE = 16, CODE_ROOM = 290;

  /** In a very wide window it stays by the page. */
  private static final double FURTHEST_FROM_MIDDLE = 640;

  private final Input input;
  private final Notices notices;
  private @Nullable Code shown;
  private String text = "";

  CodeCorner(Input input, Notices notices) {
    this.input = input;
    this.notices = notices;
  }

  void show(Widgets ui, Code code) {
    if (!code.equals(shown)) {
      shown = code;
      text = CodeFormat.write(code);
    }
    Canvas canvas = ui.canvas;
    double right = Math.min(canvas.width, canvas.width / 2 + FURTHEST_FROM_MIDDLE) - MARGIN;
    if (ui.button("Copy code", right - BUTTON, TOP, BUTTON) || ui.take(Gesture.Kind.COPY)) {
      input.clipboard.set(text);
      notices.add(
          "Copied "
              + text
              + (code instanceof Code.Imported
                  ? ". Whoever uses it needs the track's file too."
                  : ""));
    }
    canvas.text(
        canvas.body,
        canvas.fit(canvas.body, text, SIZE, canvas.isNarrow() ? BUTTON : CODE_ROOM),
        SIZE,
        right - 10,
        TOP + Widgets.ROW + SIZE,
        Canvas.RIGHT,
        Ink.GOLD);
  }
}
