package dev.switchback.game.play;

import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the player has asked the world to look like. What is null is left to the road.
 *
 * @param themeFolder where the theme was read from, unless it is built in
 */
public record Look(
    @Nullable Theme theme,
    @Nullable Double hour,
    @Nullable Weather weather,
    @Nullable FileStamp themeFolder) {
  public static final Look USUAL = new Look(null, null, null);

  public Look(@Nullable Theme theme, @Nullable Double hour, @Nullable Weather weather) {
    this(theme, hour, weather, null);
  }

  /** The same, with the theme in a folder as it is now. */
  public Look withThemeIn(Path folder, Consumer<String> notes) {
    FileStamp watched = FileStamp.now(folder);
    return new Look(Theme.load(folder, notes), hour, weather, watched);
  }
}
