package dev.switchback.game.cups;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.play.Medal;
import dev.switchback.game.save.Progress;
import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.support.Colours;
import java.util.List;

/**
 * A cup's standings. After a race the points count up, and then the rows change places.
 *
 * @param seconds the time into that animation
 */
record StandingsTable(List<CupMenus.Competitor> competitors, Standings standings, double seconds) {
  private static final double COUNT_START_SECONDS = 0.5;
  private static final double MOVE_START_SECONDS = 1.4;
  private static final double MOVE_END_SECONDS = 2.2;

  private static final int ROW_COLOUR = 0xf01a2256;
  private static final int OWN_ROW_COLOUR = 0xff4553c4;

  void draw(Canvas canvas, double x, double y, double wide, double high) {
    Standings before = standings.after(Math.max(0, standings.raced() - 1));
    List<Integer> was = before.order();
    List<Integer> now = standings.order();
    double pitch = (high + 4) / Progress.ENTRANTS;
    for (int place = 1; place <= Progress.ENTRANTS; place++) {
      drawPlace(canvas, place, x, y + (place - 1) * pitch, pitch - 4);
    }
    double moved = smoothstep(MOVE_START_SECONDS, MOVE_END_SECONDS, seconds);
    // The player's row is drawn last, so that it passes over the others.
    for (int entrant = Progress.ENTRANTS - 1; entrant >= 0; entrant--) {
      double top = y + pitch * lerp(was.indexOf(entrant), now.indexOf(entrant), moved);
      drawRow(canvas, entrant, x + 52, top, wide - 52, pitch - 4);
      drawPoints(canvas, entrant, before, x + wide, top + pitch / 2 - 2);
      int gained = was.indexOf(entrant) - now.indexOf(entrant);
      if (before.raced() > 0 && gained != 0) {
        canvas.picture(
            gained > 0 ? CupArt.UP : CupArt.DOWN,
            x + wide - 152,
            top + pitch / 2 - 8,
            14,
            12,
            Colours.withAlpha(gained > 0 ? UiColours.GREEN : UiColours.RED, moved));
      }
    }
  }

  private void drawPlace(Canvas canvas, int place, double x, double y, double high) {
    Medal metal = standings.raced() == 0 ? null : Medal.ofPlace(place);
    canvas.slab(x, y, 58, high, metal == null ? UiColours.RAISED : metal.colour);
    canvas.text(
        canvas.display,
        Integer.toString(place),
        24,
        x + 28,
        y + high / 2,
        Canvas.CENTRE,
        metal == null ? UiColours.WHITE : UiColours.NAVY);
  }

  private void drawRow(Canvas canvas, int entrant, double x, double y, double wide, double high) {
    CupMenus.Competitor competitor = competitors.get(entrant);
    boolean own = entrant == Standings.PLAYER;
    canvas.slab(x, y, wide, high, own ? OWN_ROW_COLOUR : ROW_COLOUR);
    Art.swatch(canvas, competitor.livery(), x, y, 30, high);
    Art.car(canvas, competitor.car(), competitor.livery(), x + 30, y + 1, 104, high);
    canvas.text(
        canvas.display,
        competitor.name(),
        22,
        x + 140,
        y + high / 2,
        Canvas.LEFT,
        own ? UiColours.GOLD : UiColours.WHITE);
  }

  private void drawPoints(
      Canvas canvas, int entrant, Standings before, double right, double middle) {
    int gained = standings.points(entrant) - before.points(entrant);
    long shown =
        before.points(entrant)
            + Math.round(gained * smoothstep(COUNT_START_SECONDS, MOVE_START_SECONDS, seconds));
    if (gained > 0) {
      canvas.text(
          canvas.display, "+" + gained, 18, right - 92, middle, Canvas.RIGHT, UiColours.CYAN);
    }
    canvas.text(
        canvas.display,
        Long.toString(shown),
        26,
        right - 46,
        middle,
        Canvas.RIGHT,
        UiColours.WHITE);
    canvas.text(canvas.body, "pts", 13, right - 41, middle + 4, Canvas.LEFT, UiColours.MUTED);
  }
}
