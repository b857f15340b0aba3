package dev.switchback.game.screen;

import dev.switchback.game.hud.Hud;
import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.Input;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Notices;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What the player drives with, sees and hears.
 *
 * @param keyNames what is printed on a key of the player's own keyboard
 * @param focusCanvas limits drawing to one player's part of the window
 */
public record Devices(
    Input input,
    IntFunction<String> keyNames,
    Canvas canvas,
    IntConsumer focusCanvas,
    Mixer mixer,
    Notices notices) {
  /** A HUD for each player of a drive. */
  public List<Hud> huds(GameDrive drive, Bindings keys) {
    return IntStream.range(0, drive.players())
        .mapToObj(player -> new Hud(drive, player, canvas, mixer, keys, keyNames))
        .toList();
  }

  /** What a lone player presses for an action: a key and, with a pad plugged in, its control. */
  public String nameOf(Action action, Bindings bindings) {
    String key = keyNames.apply(bindings.key(0, action));
    int pad = input.pad(0).isConnected() ? 0 : 1;
    return input.pad(pad).isConnected()
        ? key + " / " + bindings.pads().get(pad).get(0, action).label
        : key;
  }
}
