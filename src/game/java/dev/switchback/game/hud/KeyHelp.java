package dev.switchback.game.hud;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_UP;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Words;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a player's keys: first those that drive, and then the rest. */
final class KeyHelp {
  private static final double DRIVING_KEYS_UNTIL_SECONDS = 6;

  /** Metres a second. */
  private static final double DRIVING_KEYS_UNTIL_SPEED = 20;

  private static final double OTHER_KEYS_UNTIL_SECONDS = 9;

  private final List<String> driving, others, withAutopilot;

  KeyHelp(Bindings keys, IntFunction<String> keyNames, int player, int players) {
    Function<Action, String> key = action -> keyNames.apply(keys.key(player, action));
    Function<Action, String> entry = action -> key.apply(action) + ": " + Words.lower(action);
    String steering =
        Stream.of(Action.ACCELERATE, Action.LEFT, Action.BRAKE, Action.RIGHT)
                .map(key)
                .collect(Collectors.joining(" "))
            + (players == 1 && keys.key(1, Action.ACCELERATE) == GLFW_KEY_UP ? " or arrows" : "");
    driving = List.of(steering + ": drive", entry.apply(Action.DRIFT), entry.apply(Action.BOOST));
    others =
        Stream.concat(
                Stream.of(Action.REWIND, Action.VIEW, Action.RADIO)
                    .filter(action -> players == 1 || action != Action.REWIND)
                    .map(entry),
                Stream.of("Esc: pause"))
            .toList();
    withAutopilot =
        Stream.concat(Stream.of(entry.apply(Action.AUTOPILOT)), others.stream()).toList();
  }

  /** Fills a message with the lines that are due at a time since the drive began. */
  void offer(Message message, SimCar car, double seconds, boolean autopilot) {
    boolean starting =
        seconds < DRIVING_KEYS_UNTIL_SECONDS && car.speed() < DRIVING_KEYS_UNTIL_SPEED;
    List<String> lines = starting ? driving : autopilot ? withAutopilot : others;
    message.show("", "", 0, lines, car.hasDriver() ? 0 : OTHER_KEYS_UNTIL_SECONDS - seconds);
  }
}
