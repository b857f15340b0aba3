package dev.switchback.game.replays;

import dev.switchback.game.ui.Canvas;
import java.util.ArrayList;
import java.util.List;

/** A code wrapped into lines, which break only after a dash. */
record CodeText(List<String> lines, double size) {
  /** A line's height, as a share of its size. */
  static final double LEADING = 1.25;

  private static final double SMALLEST_SIZE = 4;

  /** Wraps a code in the largest type, up to {@code size}, at which it fits a box. */
  static CodeText fitted(Canvas canvas, String code, double size, double wide, double high) {
    CodeText text = wrapped(canvas, code, size, wide);
    while (text.high() > high && text.size > SMALLEST_SIZE) {
      text = wrapped(canvas, code, Math.floor(0.9 * text.size), wide);
    }
    return text;
  }

  static CodeText wrapped(Canvas canvas, String code, double size, double wide) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String group : code.split("(?<=-)", -1)) {
      if (!line.isEmpty() && canvas.measure(canvas.body, line + group, size) > wide) {
        lines.add(line);
        line = "";
      }
      line += group;
    }
    lines.add(line);
    return new CodeText(lines, size);
  }

  double high() {
    return lines.size() * LEADING * size;
  }

  /** Returns the x at which the last line ends. */
  double draw(Canvas canvas, double x, double top, double align, int colour) {
    double end = x;
    for (int i = 0; i < lines.size(); i++) {
      end =
          canvas.text(
              canvas.body, lines.get(i), size, x, top + (i + 0.5) * LEADING * size, align, colour);
    }
    return end;
  }
}
