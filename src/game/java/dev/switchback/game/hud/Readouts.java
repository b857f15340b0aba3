package dev.switchback.game.hud;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;

/** The figures along the top of a player's view. A mode adds its own, and each side stacks down. */
public final class Readouts {
  /** The usual width of a readout. */
  public static final double WIDE = 220;

  private static final double TO_GO_WIDE = 200;

  /** From the view's edge to anything on the HUD. */
  static final double MARGIN = 22;

  private static final double HIGH = 40, PITCH = 44, PADDING = 18, LABEL_SIZE = 14, VALUE_SIZE = 25;

  /** The label's smaller letters stand this much lower, to look level with the value. */
  private static final double LABEL_DROP = 1;

  /** Each readout on the right stands this much further left, to follow the slant of the last. */
  private static final double SLANT = 9;

  /** The width of a readout with a short label, less its value. */
  private static final double AROUND_VALUE = 90;

  // The place in a race, and the size of the field after it.
  private static final double PLACE_SIZE = 68, PLACE_INSET = 4, PLACE_MIDDLE = 28, PLACE_HIGH = 70;
  private static final double FIELD_SIZE = 28, FIELD_GAP = 10, FIELD_MIDDLE = 42;

  // The seconds left, and the bar of progress under them.
  private static final double CLOCK_SIZE = 76, CLOCK_MIDDLE = 32, LOW_SECONDS = 10;
  private static final double BAR_TOP = 74, BAR_WIDE = 180, BAR_HIGH = 8;

  /** In a view this high the clock goes under the mirror. In a lower one it goes to its left. */
  private static final double TALL = 900, FROM_MIRROR = 22;

  private final Canvas canvas;
  private final Figures figures = new Figures();
  private double leftTop;
  private int onRight;
  private boolean mirror;

  Readouts(Canvas canvas) {
    this.canvas = canvas;
  }

  void clear(boolean withMirror) {
    mirror = withMirror;
    leftTop = MARGIN;
    onRight = 0;
  }

  public void left(String label, CharSequence value, double wide, int colour) {
    draw(label, value, MARGIN, leftTop, wide, colour);
    leftTop += PITCH;
  }

  /** What is left of an open road. */
  public void toGo(double metres, boolean miles) {
    left("TO GO", figures.distance(metres, miles), TO_GO_WIDE, Ink.WHITE);
  }

  public void right(String label, CharSequence value, int colour) {
    draw(
        label,
        value,
        canvas.width - MARGIN - WIDE - onRight * SLANT,
        MARGIN + onRight * PITCH,
        WIDE,
        colour);
    onRight++;
  }

  /** Names the rivals. It comes first, so that the figures lie over the names. */
  public void names(NameTags tags) {
    tags.draw(canvas);
  }

  /** The least width that holds a value and a short label. */
  public double widthFor(CharSequence value) {
    return AROUND_VALUE + canvas.measure(canvas.display, value, VALUE_SIZE);
  }

  /** A place in a race, large, on the left. */
  public void place(int position, int field) {
    CharSequence place = figures.place(position);
    double x = MARGIN + PLACE_INSET;
    canvas.headline(place, PLACE_SIZE, x, leftTop + PLACE_MIDDLE, Canvas.LEFT, Ink.GOLD);
    x += FIELD_GAP + canvas.measure(canvas.display, place, PLACE_SIZE);
    canvas.headline(
        figures.start().append("/ ").append(field),
        FIELD_SIZE,
        x,
        leftTop + FIELD_MIDDLE,
        Canvas.LEFT,
        Ink.WHITE);
    leftTop += PLACE_HIGH;
  }

  /** The seconds left, large, in the middle, over the share of the way done from 0 to 1. */
  public void timeLeft(double seconds, double share) {
    boolean beside = mirror && canvas.height < TALL;
    double middle =
        canvas.width / 2 - (beside ? (MirrorPanel.wide(canvas) + BAR_WIDE) / 2 + FROM_MIRROR : 0);
    double top = mirror && !beside ? MirrorPanel.high(canvas) + BAR_HIGH : MARGIN;
    canvas.headline(
        figures.start().append((int) Math.ceil(seconds)),
        CLOCK_SIZE,
        middle,
        top + CLOCK_MIDDLE,
        Canvas.CENTRE,
        seconds < LOW_SECONDS ? Ink.RED : Ink.GOLD);
    canvas.slab(middle - BAR_WIDE / 2, top + BAR_TOP, BAR_WIDE, BAR_HIGH, Ink.HUD_PANEL);
    canvas.slab(middle - BAR_WIDE / 2, top + BAR_TOP, BAR_WIDE * share, BAR_HIGH, Ink.WHITE);
  }

  private void draw(String label, CharSequence value, double x, double y, double wide, int colour) {
    double middle = y + HIGH / 2;
    canvas.slab(x, y, wide, HIGH, Ink.HUD_PANEL);
    canvas.text(
        canvas.body, label, LABEL_SIZE, x + PADDING, middle + LABEL_DROP, Canvas.LEFT, Ink.MUTED);
    canvas.text(
        canvas.display, value, VALUE_SIZE, x + wide - PADDING, middle, Canvas.RIGHT, colour);
  }
}
