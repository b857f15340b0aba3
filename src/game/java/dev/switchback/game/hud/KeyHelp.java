package dev.switchback.game.hud;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import dev.switchback.support.Words;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line that names a player's keys: first those that drive, and then the rest. */
final class KeyHelp {
  /** The first go after this many seconds, or at this many metres a second. */
  private static final double UNTIL_SECONDS = 6, UNTIL_SPEED = 20;

  private static final double REST_UNTIL_SECONDS = 9;

  private static final double SIZE = 18, HIGH = 34, PADDING = 25, ABOVE_FOOT = 26;

  /** A narrow view has no room between the map and the dials, so it goes under the countdown. */
  private static final double BELOW_HEADLINE = 110;

  private static final String GAP = "     ";

  private final String driving, others, withAutopilot;

  KeyHelp(Bindings keys, IntFunction<String> keyNames, int player, int players) {
    Function<Action, String> key = action -> keyNames.apply(keys.key(player, action));
    Function<Action, String> entry = action -> key.apply(action) + ": " + Words.lower(action);
    driving =
        Stream.of(Action.ACCELERATE, Action.LEFT, Action.BRAKE, Action.RIGHT)
                .map(key)
                .collect(Collectors.joining(" "))
            + (players == 1 && keys.key(1, Action.ACCELERATE) == GLFW_KEY_UP ? " or arrows" : "")
            + String.join(GAP, ": drive", entry.apply(Action.DRIFT), entry.apply(Action.BOOST));
    others = String.join(GAP, entry.apply(Action.VIEW), entry.apply(Action.RADIO), "Esc: pause");
    withAutopilot = entry.apply(Action.AUTOPILOT) + GAP + others;
  }

  void draw(Canvas canvas, Car car, double seconds, boolean autopilot) {
    if (seconds < REST_UNTIL_SECONDS && !car.hasDriver()) {
      boolean starting = seconds < UNTIL_SECONDS && car.speed() < UNTIL_SPEED;
      String text = starting ? driving : autopilot ? withAutopilot : others;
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
