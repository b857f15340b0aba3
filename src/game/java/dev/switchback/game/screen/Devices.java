package dev.switchback.game.screen;

import dev.switchback.game.input.Input;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/**
 * What the player drives with, sees and hears.
 *
 * @param keyNames what is printed on a key of the player's own keyboard
 * @param focusCanvas narrows the canvas to one player's part of the window
 */
public record Devices(
    Input input,
    IntFunction<String> keyNames,
    Canvas canvas,
    IntConsumer focusCanvas,
    Mixer mixer) {}
