package dev.switchback.game.hud;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;
import dev.switchback.kit.Typeface;
import dev.switchback.support.Colours;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words on a dark plate, which reads on any scenery: a title, a coloured line and some plain lines,
 * of which any may be empty. A map has a picture in their place.
 */
final class Message {
  /** The kinds of message, the most pressing first. A player has one of each at most. */
  enum Rank {
    QUESTION,
    EVENT,
    MAP,
    NOTICE,
    SCORE,
    LESSON,
    KEYS,
    STATION
  }

  /** The side of a message that is not on show. */
  static final int NOWHERE = 0;

  /** The width to which its words are wrapped or shrunk. */
  static final double ROOM = 310;

  static final double LINE_SIZE = 18;
  static final double DETAIL_SIZE = 26;

  private static final double PICTURE_WIDTH = 326;
  private static final double PICTURE_HEIGHT = 160;

  private static final double TITLE_SIZE = 44;

  /** A line's height, as a share of its size. */
  private static final double LEADING = 1.3;

  private static final double PADDING = 9;
  private static final double FADE_SECONDS = 0.15;

  final Rank rank;
  double secondsLeft;

  /** -1 on the left of the view, 1 on the right, or {@link #NOWHERE}. */
  int side;

  private final Canvas canvas;
  private final StringBuilder title = new StringBuilder(32);
  private final StringBuilder detail = new StringBuilder(64);
  private List<String> lines = List.of();
  private int colour;
  private @Nullable Panel picture;

  Message(Rank rank, Canvas canvas) {
    this.rank = rank;
    this.canvas = canvas;
  }

  void show(
      CharSequence large, CharSequence small, int textColour, List<String> plain, double seconds) {
    title.setLength(0);
    title.append(large);
    detail.setLength(0);
    detail.append(small);
    colour = textColour;
    lines = plain;
    secondsLeft = seconds;
  }

  /** Makes it a picture with no words, on an upright plate. */
  void show(Panel shown, double seconds) {
    picture = shown;
    secondsLeft = seconds;
  }

  /** The size at which a line fits, or 0 if it is empty. */
  private double fitted(CharSequence text, double size) {
    double wide = canvas.measure(canvas.display, text, size);
    return text.isEmpty() ? 0 : Math.floor(size * Math.min(1, ROOM / wide));
  }

  double high() {
    if (picture != null) {
      return PICTURE_HEIGHT + 2 * PADDING;
    }
    return LEADING
            * (fitted(title, TITLE_SIZE) + fitted(detail, DETAIL_SIZE) + lines.size() * LINE_SIZE)
        + 2 * PADDING;
  }

  double wide() {
    if (picture != null) {
      return PICTURE_WIDTH + 2 * PADDING;
    }
    double words =
        Math.max(
            canvas.measure(canvas.display, title, fitted(title, TITLE_SIZE)),
            canvas.measure(canvas.display, detail, fitted(detail, DETAIL_SIZE)));
    for (int i = 0; i < lines.size(); i++) {
      words = Math.max(words, canvas.measure(canvas.body, lines.get(i), LINE_SIZE));
    }
    return words + 2 * PADDING + 2 * Canvas.LEAN * high();
  }

  void draw(double x, double y) {
    if (picture != null) {
      canvas.box(x, y, wide(), high(), UiColours.PANEL);
      picture.draw(canvas, x + PADDING, y + PADDING, PICTURE_WIDTH, PICTURE_HEIGHT);
      return;
    }
    double opacity = Math.min(1, secondsLeft / FADE_SECONDS);
    double middle = x + wide() / 2;
    canvas.slab(
        x,
        y,
        wide(),
        high(),
        Colours.withAlpha(UiColours.PANEL, opacity * Colours.alpha(UiColours.PANEL)));
    int white = Colours.withAlpha(UiColours.WHITE, opacity);
    double top = line(canvas.display, title, fitted(title, TITLE_SIZE), middle, y + PADDING, white);
    top =
        line(
            canvas.display,
            detail,
            fitted(detail, DETAIL_SIZE),
            middle,
            top,
            Colours.withAlpha(colour, opacity));
    for (int i = 0; i < lines.size(); i++) {
      top = line(canvas.body, lines.get(i), LINE_SIZE, middle, top, white);
    }
  }

  /** Returns the top of the next line. */
  private double line(
      Typeface face, CharSequence text, double size, double x, double top, int textColour) {
    canvas.text(face, text, size, x, top + LEADING * size / 2, Canvas.CENTRE, textColour);
    return top + LEADING * size;
  }
}
