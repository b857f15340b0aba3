package dev.switchback.game.hud;

import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;

/**
 * The labelled values along the top of a player's view. A mode adds its own, and each side stacks
 * down.
 */
public final class Readouts {
  /** The usual width of a readout. */
  public static final double WIDE = 220;

  /** The width of those on the left in a race. */
  public static final double NARROW = 200;

  /** From the view's edge to anything on the HUD. */
  static final double MARGIN = 22;

  private static final double HEIGHT = 40;

  /** From the top of one readout to the top of the next. */
  private static final double PITCH = 44;

  private static final double PADDING = 18;
  private static final double LABEL_SIZE = 14;
  private static final double VALUE_SIZE = 25;

  /** The label's smaller letters stand this much lower, to look level with the value. */
  private static final double LABEL_DROP = 1;

  /** Each readout on the right stands this much further left, to follow the slant of the last. */
  private static final double SLANT = 9;

  /** The width of a readout with a short label, less its value. */
  private static final double AROUND_VALUE = 90;

  // The place in a race, and the size of the field after it.
  private static final double PLACE_SIZE = 54;
  private static final double PLACE_HEIGHT = 62;
  private static final double FIELD_SIZE = 22;
  private static final double FIELD_GAP = 6;
  private static final double FIELD_DROP = 11;

  // The seconds left, and the bar of progress under them.
  private static final double CLOCK_SIZE = 68;
  private static final double CLOCK_MIDDLE = 36;
  private static final double CLOCK_RED_SECONDS = 10;
  private static final double CLOCK_WIDTH = 170;
  private static final double CLOCK_HEIGHT = 84;
  private static final double BAR_TOP = 68;
  private static final double BAR_WIDTH = 130;
  private static final double BAR_HEIGHT = 8;

  /** The swatch of another car's colour, at the start of a gap. */
  private static final double SWATCH_WIDTH = 20;

  /** In a view this high the clock goes under the mirror. In a lower one it goes to its left. */
  private static final double TALL_VIEW_HEIGHT = 900;

  private static final double CLOCK_MIRROR_GAP = 14;

  private final Canvas canvas;
  private final HudLayout layout;
  private final NumberText numbers = new NumberText();
  private double leftTop;
  private int onRight;
  private boolean mirror;
  private boolean showsRight;

  Readouts(Canvas canvas, HudLayout layout) {
    this.layout = layout;
    this.canvas = canvas;
  }

  void clear(boolean withMirror, boolean withRight) {
    showsRight = withRight;
    mirror = withMirror;
    leftTop = MARGIN;
    onRight = 0;
  }

  public void left(String label, CharSequence value, double wide, int colour) {
    draw(label, value, MARGIN, leftTop, wide, 0, colour);
    leftTop += PITCH;
  }

  /** A gap to another car, on the left, marked with that car's colour. */
  public void gap(String label, CharSequence value, int colour, int carColour) {
    if (draw(label, value, MARGIN, leftTop, NARROW, SWATCH_WIDTH - PADDING / 2, colour)) {
      canvas.slab(MARGIN, leftTop, SWATCH_WIDTH, HEIGHT, carColour);
    }
    leftTop += PITCH;
  }

  /** Shows the distance to the end of an open road. */
  public void toGo(double metres, boolean miles) {
    left("TO GO", numbers.distance(metres, miles), NARROW, UiColours.WHITE);
  }

  public void right(String label, CharSequence value, int colour) {
    if (showsRight) {
      double x = canvas.width - MARGIN - WIDE - onRight * SLANT;
      draw(label, value, x, MARGIN + onRight++ * PITCH, WIDE, 0, colour);
    }
  }

  /** The least width that holds a value and a short label. */
  public double widthFor(CharSequence value) {
    return AROUND_VALUE + canvas.measure(canvas.display, value, VALUE_SIZE);
  }

  /** A place in a race, large, on the left. */
  public void place(int position, int field) {
    if (plate(MARGIN, leftTop, NARROW + SLANT, PLACE_HEIGHT)) {
      double middle = leftTop + PLACE_HEIGHT / 2;
      double end =
          canvas.text(
              canvas.display,
              numbers.place(position),
              PLACE_SIZE,
              MARGIN + PADDING,
              middle,
              Canvas.LEFT,
              UiColours.GOLD);
      canvas.text(
          canvas.display,
          numbers.start().append("/ ").append(field),
          FIELD_SIZE,
          end + FIELD_GAP,
          middle + FIELD_DROP,
          Canvas.LEFT,
          UiColours.WHITE);
    }
    leftTop += PLACE_HEIGHT + PITCH - HEIGHT;
  }

  /** Draws the seconds left, large, in the middle, over a bar of the share of the way done. */
  public void timeLeft(double seconds, double share) {
    boolean beside = mirror && canvas.height < TALL_VIEW_HEIGHT;
    double middle =
        canvas.width / 2
            - (beside ? (MirrorPanel.wide(canvas) + CLOCK_WIDTH) / 2 + CLOCK_MIRROR_GAP : 0);
    double top = mirror && !beside ? MirrorPanel.high(canvas) + BAR_HEIGHT : MARGIN;
    if (!plate(middle - CLOCK_WIDTH / 2, top, CLOCK_WIDTH, CLOCK_HEIGHT)) {
      return;
    }
    canvas.text(
        canvas.display,
        numbers.start().append((int) Math.ceil(seconds)),
        CLOCK_SIZE,
        middle,
        top + CLOCK_MIDDLE,
        Canvas.CENTRE,
        seconds < CLOCK_RED_SECONDS ? UiColours.RED : UiColours.GOLD);
    canvas.slab(middle - BAR_WIDTH / 2, top + BAR_TOP, BAR_WIDTH, BAR_HEIGHT, UiColours.FAINT);
    canvas.slab(
        middle - BAR_WIDTH / 2, top + BAR_TOP, BAR_WIDTH * share, BAR_HEIGHT, UiColours.WHITE);
  }

  /** Draws a plate if its place is free, and says whether it was. */
  private boolean plate(double x, double y, double wide, double high) {
    boolean free = layout.claim(x, y, wide, high);
    if (free) {
      canvas.slab(x, y, wide, high, UiColours.HUD_PANEL);
    }
    return free;
  }

  private boolean draw(
      String label,
      CharSequence value,
      double x,
      double y,
      double wide,
      double indent,
      int colour) {
    if (!plate(x, y, wide, HEIGHT)) {
      return false;
    }
    double middle = y + HEIGHT / 2;
    canvas.text(
        canvas.body,
        label,
        LABEL_SIZE,
        x + PADDING + indent,
        middle + LABEL_DROP,
        Canvas.LEFT,
        UiColours.MUTED);
    canvas.text(
        canvas.display, value, VALUE_SIZE, x + wide - PADDING, middle, Canvas.RIGHT, colour);
    return true;
  }
}
