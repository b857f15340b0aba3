package dev.switchback.game.circuits;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Medal;
import dev.switchback.game.play.MedalTimes;
import dev.switchback.game.play.Medals;
import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.scene.Sprite;

/** A circuit's three medal times in a row. Those that the player's best lap has won are lit. */
public final class MedalStrip {
  private static final double ICON_SIDE = 20;
  private static final double TEXT_SIZE = 15;

  private static final Sprite MEDAL = Art.svg("medal", 32);

  private MedalStrip() {}

  public static void draw(
      Canvas canvas,
      Medals medals,
      Circuit circuit,
      double best,
      double x,
      double middle,
      double wide) {
    MedalTimes times = medals.timesOf(circuit);
    if (medals.hasNone(circuit)) {
      canvas.text(
          canvas.body,
          "No driver gets round: no medals",
          TEXT_SIZE,
          x,
          middle,
          Canvas.LEFT,
          UiColours.MUTED);
      return;
    }
    NumberText figures = new NumberText();
    double each = wide / Medal.ALL.size();
    double left = x;
    for (Medal medal : Medal.ALL) {
      boolean won = times != null && best <= times.seconds(medal);
      CharSequence time = times == null ? "..." : figures.tenths(times.seconds(medal));
      if (won) {
        canvas.slab(left - 4, middle - 11, each - 1, 22, medal.colour);
      }
      canvas.picture(
          won ? Art.TICK : MEDAL,
          left,
          middle - ICON_SIDE / 2,
          ICON_SIDE,
          ICON_SIDE,
          won ? UiColours.NAVY : medal.colour);
      canvas.text(
          canvas.display,
          time,
          Math.min(TEXT_SIZE, (each - ICON_SIDE - 10) / time.length() / 0.5),
          left + ICON_SIDE + 2,
          middle,
          Canvas.LEFT,
          won ? UiColours.NAVY : UiColours.MUTED);
      left += each;
    }
  }
}
