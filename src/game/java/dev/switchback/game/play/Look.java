package dev.switchback.game.play;

import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import org.jspecify.annotations.Nullable;

/** What the player has asked the world to look like. What is null is left to the road. */
public record Look(@Nullable Theme theme, @Nullable Double hour, @Nullable Weather weather) {
  public static final Look USUAL = new Look(null, null, null);
}
