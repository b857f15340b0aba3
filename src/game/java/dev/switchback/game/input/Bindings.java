package dev.switchback.game.input;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.glfw.GLFW.*;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A key for each action of each of two players. One player alone may use either set. Immutable. */
public record Bindings(Map<Action, List<Integer>> keys) {
  public static final int PLAYERS = 2;

  public static final Bindings DEFAULT =
      new Bindings(
          Map.of(
              Action.ACCELERATE, List.of(GLFW_KEY_W, GLFW_KEY_UP),
              Action.BRAKE, List.of(GLFW_KEY_S, GLFW_KEY_DOWN),
              Action.LEFT, List.of(GLFW_KEY_A, GLFW_KEY_LEFT),
              Action.RIGHT, List.of(GLFW_KEY_D, GLFW_KEY_RIGHT),
              Action.DRIFT, List.of(GLFW_KEY_SPACE, GLFW_KEY_PERIOD),
              Action.BOOST, List.of(GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT)));

  /** Keys that keep their own meaning while driving. */
  public static final Set<Integer> RESERVED =
      Set.of(GLFW_KEY_ESCAPE, GLFW_KEY_TAB, GLFW_KEY_N, GLFW_KEY_F11, GLFW_KEY_F12);

  public int key(int player, Action action) {
    return requireNonNull(keys.get(action)).get(player);
  }

  /** Binds a key. If it was in use, the two swap, so that no action is ever left without one. */
  public Bindings with(int player, Action action, int key) {
    int old = key(player, action);
    return new Bindings(
        keys.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey,
                    entry ->
                        entry.getValue().stream()
                            .map(bound -> bound == old ? key : bound == key ? old : bound)
                            .toList())));
  }
}
