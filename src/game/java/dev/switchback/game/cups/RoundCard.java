package dev.switchback.game.cups;

import dev.switchback.game.circuits.MedalStrip;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Medal;
import dev.switchback.game.save.Setting;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.scene.Weather;
import dev.switchback.support.Words;
import org.jspecify.annotations.Nullable;

/**
 * One race of a cup in a box: its view, its facts and its map, and the player's place in it.
 *
 * @param circuit null while it is being built
 */
record RoundCard(
    CupMenus menus, Cup cup, int race, @Nullable Circuit circuit, Standings standings) {
  void draw(Canvas canvas, double x, double y, double wide, double high) {
    Round round = cup.rounds().get(race);
    boolean next = race == standings.raced();
    boolean done = race < standings.raced();
    if (next) {
      canvas.box(x - 3, y - 3, wide + 6, high + 6, UiColours.GOLD);
    }
    canvas.box(x, y, wide, high, next ? UiColours.LIT_PANEL : UiColours.PANEL);
    canvas.picture(
        menus.art.view(round), x, y, 2 * high, high, done ? 0xff666c99 : UiColours.WHITE);
    canvas.slab(x + 4, y + 4, next ? 92 : 36, 24, next ? UiColours.GOLD : UiColours.HUD_PANEL);
    canvas.text(
        canvas.display,
        (race + 1) + (next ? "  NEXT" : ""),
        18,
        x + 16,
        y + 16,
        Canvas.LEFT,
        next ? UiColours.NAVY : UiColours.WHITE);
    if (done) {
      int place = standings.races().get(race).get(Standings.PLAYER);
      Medal metal = Medal.ofPlace(place);
      canvas.headline(
          new NumberText().place(place),
          0.46 * high,
          x + high,
          y + high / 2,
          Canvas.CENTRE,
          metal == null ? UiColours.WHITE : metal.colour);
    }
    drawFacts(canvas, round, x + 2 * high + 14, y, wide - 3 * high, high);
    if (circuit != null) {
      canvas.map(circuit.map, x + wide - high + 14, y + 10, high - 20, UiColours.WHITE);
    }
  }

  private void drawFacts(Canvas canvas, Round round, double x, double y, double wide, double high) {
    boolean low = high < 110;
    double pitch = low ? 21 : 24;
    double line = y + (low ? 17 : 23);
    String name = circuit == null ? round.recipe().title() : circuit.name;
    canvas.text(canvas.display, name, low ? 21 : 24, x, line, Canvas.LEFT, UiColours.WHITE);
    canvas.text(
        canvas.body,
        canvas.fit(canvas.body, round.note(), 16, wide),
        16,
        x,
        line + pitch + 1,
        Canvas.LEFT,
        cup.colour());
    String facts =
        NumberText.title(round.theme()) + ", " + conditions(round) + ", " + round.laps() + " laps";
    if (circuit != null) {
      boolean miles = menus.resources.settings().isOn(Setting.MILES);
      facts += " of " + new NumberText().distance(circuit.track.length(), miles);
      double best = menus.resources.saves().records.get().bestLap(circuit.fingerprint);
      MedalStrip.draw(
          canvas, menus.resources.medals(), circuit, best, x, y + high - (low ? 14 : 22), 264);
    }
    canvas.text(
        canvas.body,
        canvas.fit(canvas.body, facts, 14, wide),
        14,
        x,
        line + 2 * pitch - 2,
        Canvas.LEFT,
        UiColours.MUTED);
  }

  private static String conditions(Round round) {
    double hour = round.hour();
    String time =
        hour < 5 || hour > 20 ? "night" : hour < 8 ? "dawn" : hour < 17.5 ? "day" : "dusk";
    return round.weather() == Weather.CLEAR ? time : time + ", " + Words.lower(round.weather());
  }
}
