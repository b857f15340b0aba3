package dev.switchback.game.screen;

import dev.switchback.game.mode.DailyRoad;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.save.DailyBests;
import dev.switchback.game.save.Store;
import dev.switchback.game.share.Code;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.ui.Panel;

/**
 * A run whose road is settled before its page opens.
 *
 * @param note says what road that is
 */
record GivenRun(Code.Run code, Panel note) {
  static GivenRun of(DailyRoad day, Store<DailyBests> bests) {
    return new GivenRun(new Code.Run(true, day.recipe()), new DailyCard(day, bests));
  }

  static GivenRun of(Code.Run code) {
    String caption = EndlessCourse.of(code.recipe()).caption();
    return new GivenRun(
        code,
        (canvas, x, y, wide, high) -> {
          canvas.box(x, y, wide, high, Ink.PANEL);
          canvas.text(
              canvas.body,
              "The road of this code",
              18,
              x + wide / 2,
              y + high / 2 - 22,
              Canvas.CENTRE,
              Ink.MUTED);
          canvas.headline(
              canvas.fit(canvas.display, caption, 30, wide - 30),
              30,
              x + wide / 2,
              y + high / 2 + 16,
              Canvas.CENTRE,
              Ink.WHITE);
        });
  }
}
