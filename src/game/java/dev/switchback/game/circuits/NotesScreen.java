package dev.switchback.game.circuits;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** What was dropped, joined, rescaled or guessed in making a road from its file. */
final class NotesScreen implements Screen {
  private static final double WIDE = 700;
  private static final double MAX_HIGH = 480;
  private static final double MARGIN = 24;
  private static final double INDENT = 24;
  private static final double LARGEST_TEXT_SIZE = 20;

  /** A line's height, as a multiple of the text's size. */
  private static final double LEADING = 1.35;

  /** The gap between two notes. */
  private static final double GAP_IN_LINES = 0.5;

  private final Navigator navigator;
  private final Screen previous;
  private final Circuit circuit;

  NotesScreen(Navigator navigator, Screen previous, Circuit circuit) {
    this.navigator = navigator;
    this.previous = previous;
    this.circuit = circuit;
  }

  private List<List<String>> wrapped(Canvas canvas, double size) {
    return circuit.notes.stream()
        .map(note -> Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".")
        .map(note -> canvas.lines(note, size, WIDE - 2 * MARGIN - INDENT))
        .toList();
  }

  private static double heightOf(List<List<String>> notes, double size) {
    double lines = notes.stream().mapToDouble(note -> note.size() + GAP_IN_LINES).sum();
    return 2 * MARGIN + (lines - GAP_IN_LINES) * LEADING * size;
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    double size = LARGEST_TEXT_SIZE;
    while (heightOf(wrapped(canvas, size), size) > MAX_HIGH) {
      size--;
    }
    List<List<String>> notes = wrapped(canvas, size);
    double high = heightOf(notes, size);
    double left = (canvas.width - WIDE) / 2;
    double top = Screen.page(canvas, circuit.name, high + Widgets.PITCH + MARGIN);
    canvas.box(left, top, WIDE, high, UiColours.PANEL);
    double line = LEADING * size;
    double y = top + MARGIN + line / 2;
    for (List<String> note : notes) {
      canvas.slab(left + MARGIN, y - 4, 13, 8, UiColours.GOLD);
      for (String text : note) {
        canvas.text(
            canvas.body, text, size, left + MARGIN + INDENT, y, Canvas.LEFT, UiColours.WHITE);
        y += line;
      }
      y += GAP_IN_LINES * line;
    }
    if (new Column(ui, left + WIDE / 4, top + high + MARGIN, WIDE / 2).back("Back")) {
      navigator.show(previous);
    }
    Screen.hint(canvas, "The file itself is unchanged.");
  }
}
