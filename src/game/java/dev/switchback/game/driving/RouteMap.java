package dev.switchback.game.driving;

import dev.switchback.game.mode.Report;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.scene.Sprite;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Draws a route from left to right: a branch up for each left turn, and down for each right. */
final class RouteMap {
  static final double HEIGHT = 74;

  private static final double BRANCH_WIDE = 52;
  private static final double BRANCH_RISE = 15;
  private static final double LINE_THICKNESS = 6;
  private static final double MAX_LEG_WIDE = 150;
  private static final double LABEL_SIZE = 15;
  private static final int NOT_TAKEN_COLOUR = 0x50ffffff;

  private static final Sprite UP = branch("M0 18C26 18 26 3 52 3");
  private static final Sprite DOWN = branch("M0 3C26 3 26 18 52 18");

  private RouteMap() {}

  private static Sprite branch(String path) {
    String svg =
        "<svg viewBox='0 0 52 21'><path fill='none' stroke='#fff' stroke-width='6' d='"
            + path
            + "'/></svg>";
    return Sprite.decode("a branch", svg.getBytes(StandardCharsets.UTF_8), 104);
  }

  static void draw(Canvas canvas, List<Report.Leg> legs, double left, double top, double wide) {
    double each = Math.min(MAX_LEG_WIDE, wide / legs.size());
    double x = left + (wide - each * legs.size()) / 2;
    double middle = top + HEIGHT / 2;
    // Each leg returns to the middle line at its end. Otherwise a long route would climb off the
    // page.
    for (Report.Leg leg : legs) {
      int colour = leg.harder() ? UiColours.GOLD : UiColours.WHITE;
      double y = middle + leg.turn() * BRANCH_RISE;
      double bend = leg.turn() == 0 ? 0 : Math.min(BRANCH_WIDE, each / 3);
      if (leg.turn() != 0) {
        slope(canvas, x, middle, middle - leg.turn() * BRANCH_RISE, bend, NOT_TAKEN_COLOUR);
        slope(canvas, x, middle, y, bend, colour);
        slope(canvas, x + each - bend, y, middle, bend, colour);
      }
      canvas.box(x + bend, y - LINE_THICKNESS / 2, each - 2 * bend, LINE_THICKNESS, colour);
      String name = canvas.fit(canvas.body, leg.name(), LABEL_SIZE, each);
      canvas.text(
          canvas.body,
          name,
          LABEL_SIZE,
          x + each / 2,
          y + (leg.turn() > 0 ? LABEL_SIZE : -LABEL_SIZE),
          Canvas.CENTRE,
          colour);
      x += each;
    }
  }

  private static void slope(
      Canvas canvas, double x, double from, double to, double wide, int colour) {
    canvas.picture(
        to < from ? UP : DOWN,
        x,
        Math.min(from, to) - LINE_THICKNESS / 2,
        wide,
        BRANCH_RISE + LINE_THICKNESS,
        colour);
  }
}
