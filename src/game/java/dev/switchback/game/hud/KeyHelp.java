package dev.switchback.game.hud;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The line that names a player's keys, until they have got going. */
final class KeyHelp {
  /** It goes after this many seconds, or at this many metres a second. */
  private static final double UNTIL_SECONDS = 6, UNTIL_SPEED = 20;

  private static final double SIZE = 18, HIGH = 34, PADDING = 25, ABOVE_FOOT = 26;

  /** A narrow view has no room between the map and the dials, so it goes under the countdown. */
  private static final double BELOW_HEADLINE = 110;

  private final String text;

  KeyHelp(Bindings keys, IntFunction<String> keyNames, int player, int players) {
    text =
        Stream.of(Action.ACCELERATE, Action.LEFT, Action.BRAKE, Action.RIGHT)
                .map(action -> keyNames.apply(keys.key(player, action)))
                .collect(Collectors.joining(" "))
            + (players == 1 && keys.key(1, Action.ACCELERATE) == GLFW_KEY_UP ? " or arrows" : "")
            + ": drive     "
            + keyNames.apply(keys.key(player, Action.DRIFT))
            + ": drift     "
            + keyNames.apply(keys.key(player, Action.BOOST))
            + ": boost     "
            + (players == 1 ? keyNames.apply(keys.key(0, Action.RADIO)) + ": radio     " : "")
            + "Esc: pause";
  }

  void draw(Canvas canvas, Car car, double seconds) {
    if (seconds < UNTIL_SECONDS && car.speed() < UNTIL_SPEED && !car.hasDriver()) {
      double x = canvas.width / 2;
      double y =
          canvas.isNarrow()
              ? canvas.height * Announcer.HEIGHT + BELOW_HEADLINE
              : canvas.height - ABOVE_FOOT;
      double wide = canvas.measure(canvas.body, text, SIZE) + 2 * PADDING;
      canvas.slab(x - wide / 2, y - HIGH / 2, wide, HIGH, Ink.HUD_PANEL);
      canvas.text(canvas.body, text, SIZE, x, y, Canvas.CENTRE, Ink.WHITE);
    }
  }
}
