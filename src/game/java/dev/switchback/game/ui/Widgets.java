package dev.switchback.game.ui;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.input.InputEvent.Kind;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import java.util.ArrayList;
import java.util.List;

/**
 * Immediate-mode menus. A screen calls these every frame in the same order, and each says whether
 * it was used. Keys and pads move the focus to the nearest widget in their direction.
 */
public final class Widgets {
  /** The height of a widget. */
  public static final double ROW = 46;

  /** From the top of one row to the top of the next. */
  public static final double PITCH = 54;

  private static final double TYPE_SIZE = 23;
  private static final int MAX_SEED_DIGITS = 18;
  private static final double LABEL_SIZE = 20;
  private static final double LABEL_INSET = 24;
  private static final double TEXT_MARGIN = 10;
  private static final double ARROW_SIZE = 34;

  /** Arrows are lower than capitals, so they are raised by this much to look centred. */
  private static final double ARROW_RISE = 3;

  /** The share of a stepper's width that holds its value and arrows. */
  private static final double STEPPER_VALUE_SHARE = 0.52;

  private static final double WIDEST_STEPPER_VALUE = 220;

  /** The width of the seed's row that its digits cannot use. */
  private static final double SEED_LABEL_ROOM = 110;

  /** As a share of the type's size. */
  private static final double DIGIT_WIDTH = 0.58;

  /** Added to a widget's cost, in moving the focus, if it lies the other way. */
  private static final double BEHIND_COST = 1e6;

  /** How much more distance counts in the direction of the move than across it. */
  private static final double ONWARD_WEIGHT = 10;

  private record Area(double x, double y, double wide, double high) {
    boolean holds(double pointX, double pointY) {
      return pointX >= x && pointX < x + wide && pointY >= y && pointY < y + high;
    }
  }

  public final Canvas canvas;

  private final Mixer mixer;
  private final List<Area> areas = new ArrayList<>();
  private InputEvent event = InputEvent.NOTHING;
  private double pointerX, pointerY;
  private int focus;
  private boolean typing;

  public Widgets(Canvas canvas, Mixer mixer) {
    this.canvas = canvas;
    this.mixer = mixer;
  }

  /** Starts a frame, with the one event that it handles. */
  public void begin(InputEvent next, double pointerColumn, double pointerRow) {
    event = next;
    pointerX = canvas.units(pointerColumn);
    pointerY = canvas.units(pointerRow);
    areas.clear();
  }

  /** Ends a frame. A direction that no widget took moves the focus. */
  public void end() {
    focus = clamp(focus, 0, Math.max(0, areas.size() - 1));
    int stepX = is(Kind.RIGHT) ? 1 : is(Kind.LEFT) ? -1 : 0;
    int stepY = is(Kind.DOWN) ? 1 : is(Kind.UP) ? -1 : 0;
    if ((stepX != 0 || stepY != 0) && !areas.isEmpty()) {
      moveFocus(nearest(stepX, stepY));
    }
  }

  private int nearest(int stepX, int stepY) {
    Area from = areas.get(focus);
    int best = focus;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < areas.size(); i++) {
      Area to = areas.get(i);
      double across = to.x + to.wide / 2 - from.x - from.wide / 2;
      double down = to.y + to.high / 2 - from.y - from.high / 2;
      double onward = stepX * across + stepY * down;
      boolean inLine = Math.abs(down) < Math.max(to.high, from.high) / 2;
      // What lies behind comes last, the furthest first, so the focus wraps round.
      double cost =
          (onward > 0 ? 0 : BEHIND_COST)
              + ONWARD_WEIGHT * onward
              + Math.abs(stepX != 0 ? down : across);
      if (i != focus && inLine == (stepX != 0) && cost < least) {
        least = cost;
        best = i;
      }
    }
    return best;
  }

  private void moveFocus(int to) {
    if (to != focus) {
      focus = to;
      typing = false;
      mixer.play(Cue.MOVE);
    }
  }

  /** The focused widget's place in the order of calling. */
  public int focus() {
    return focus;
  }

  public void focusOn(int index) {
    focus = index;
    typing = false;
  }

  public InputEvent event() {
    return event;
  }

  private boolean is(Kind kind) {
    return event.kind() == kind;
  }

  /** Whether this frame's event is of a kind. If so it is used up. */
  public boolean take(Kind kind) {
    boolean taken = is(kind);
    event = taken ? InputEvent.NOTHING : event;
    return taken;
  }

  public double pointerX() {
    return pointerX;
  }

  /** Whether a box was clicked. If so the click is used up. */
  public boolean clicked(double x, double y, double wide, double high) {
    return new Area(x, y, wide, high).holds(pointerX, pointerY) && take(Kind.CLICK);
  }

  /** Claims a box for a widget that the caller draws, and says whether it has the focus. */
  public boolean area(double x, double y, double wide, double high) {
    Area area = new Area(x, y, wide, high);
    if ((is(Kind.POINT) || is(Kind.CLICK)) && area.holds(pointerX, pointerY)) {
      moveFocus(areas.size());
    }
    areas.add(area);
    return isLastFocused();
  }

  /** Whether the last area has the focus. */
  public boolean isLastFocused() {
    return focus == areas.size() - 1;
  }

  /** Whether the last area was chosen, by key, pad or click. */
  public boolean chosen() {
    boolean chosen =
        isLastFocused()
            && (take(Kind.CONFIRM)
                || (areas.get(focus).holds(pointerX, pointerY) && take(Kind.CLICK)));
    if (chosen) {
      mixer.play(Cue.CHOOSE);
    }
    return chosen;
  }

  private boolean slab(double x, double y, double wide, int resting) {
    boolean focused = area(x, y, wide, ROW);
    canvas.slab(x, y, wide, ROW, focused ? UiColours.PINK : resting);
    return focused;
  }

  public boolean button(String label, double x, double y, double wide) {
    return tab(label, false, x, y, wide);
  }

  /** A button that Escape and the pad's B also press. */
  public boolean back(String label, double x, double y, double wide) {
    return button(label, x, y, wide) || take(Kind.BACK);
  }

  /** A button that shows whether it is the current one of a set. */
  public boolean tab(String label, boolean current, double x, double y, double wide) {
    boolean focused = slab(x, y, wide, current ? UiColours.GOLD : UiColours.RAISED);
    canvas.text(
        canvas.display,
        canvas.fit(canvas.display, label, TYPE_SIZE, wide - 2 * TEXT_MARGIN),
        TYPE_SIZE,
        x + wide / 2,
        y + ROW / 2,
        Canvas.CENTRE,
        current && !focused ? UiColours.NAVY : UiColours.WHITE);
    return chosen();
  }

  /** A value that steps left and right. Returns -1, 0 or 1. */
  public int stepper(String label, CharSequence value, double x, double y, double wide) {
    boolean focused = slab(x, y, wide, UiColours.RAISED);
    double room = Math.min(wide * STEPPER_VALUE_SHARE, WIDEST_STEPPER_VALUE);
    double start = x + wide - room - TEXT_MARGIN;
    drawLabel(label, x, y, focused);
    canvas.text(
        canvas.display,
        value,
        TYPE_SIZE,
        start + room / 2,
        y + ROW / 2,
        Canvas.CENTRE,
        UiColours.WHITE);
    drawArrow("\u2039", start + 10, y, focused);
    drawArrow("\u203a", start + room - 14, y, focused);
    int step =
        !focused
            ? 0
            : take(Kind.LEFT) || clicked(start - 12, y, room / 2, ROW)
                ? -1
                : take(Kind.RIGHT) ? 1 : 0;
    if (step != 0) {
      mixer.play(Cue.MOVE);
    }
    return step == 0 && chosen() ? 1 : step;
  }

  private void drawLabel(String label, double x, double y, boolean focused) {
    int colour = focused ? UiColours.WHITE : UiColours.MUTED;
    canvas.text(canvas.body, label, LABEL_SIZE, x + LABEL_INSET, y + ROW / 2, Canvas.LEFT, colour);
  }

  private void drawArrow(String arrow, double x, double y, boolean focused) {
    int colour = focused ? UiColours.WHITE : UiColours.MUTED;
    double middle = y + ROW / 2 - ARROW_RISE;
    canvas.text(canvas.display, arrow, ARROW_SIZE, x, middle, Canvas.CENTRE, colour);
  }

  /** One of some labels, stepping round. Returns the index now chosen. */
  public int choice(
      String label, List<String> options, int index, double x, double y, double wide) {
    return Math.floorMod(index + stepper(label, options.get(index), x, y, wide), options.size());
  }

  /** Steps round the pages of a list, from 0. Returns the page now chosen. */
  public int pager(int page, int items, int perPage, double x, double y, double wide) {
    int pages = (items + perPage - 1) / perPage;
    return Math.floorMod(page + stepper("Page", (page + 1) + " of " + pages, x, y, wide), pages);
  }

  /** A seed that is edited by typing digits. A pad's confirm adds 1. Returns the new value. */
  public long seed(long seed, double x, double y, double wide) {
    boolean focused = slab(x, y, wide, UiColours.RAISED);
    String digits = Long.toString(seed);
    drawLabel("Seed", x, y, focused);
    double end =
        canvas.text(
            canvas.display,
            digits,
            Math.min(TYPE_SIZE, (wide - SEED_LABEL_ROOM) / digits.length() / DIGIT_WIDTH),
            x + wide - 30,
            y + ROW / 2,
            Canvas.RIGHT,
            UiColours.WHITE);
    if (!focused) {
      return seed;
    }
    canvas.box(end + 4, y + 12, 2, ROW - 24, UiColours.WHITE);
    int digit = is(Kind.TYPE) ? event.character() - '0' : -1;
    if (digit >= 0 && digit <= 9) {
      long kept = typing ? seed : 0;
      typing = true;
      return Long.toString(kept).length() < MAX_SEED_DIGITS ? 10 * kept + digit : kept;
    }
    if (event.key() == GLFW_KEY_BACKSPACE) {
      typing = true;
      return seed / 10;
    }
    return event.key() < 0 && take(Kind.CONFIRM) ? seed + 1 : seed;
  }
}
