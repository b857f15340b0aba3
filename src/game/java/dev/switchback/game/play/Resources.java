package dev.switchback.game.play;

import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Settings;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.view.CarArt;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the game needs that takes no GL context, and so can be made ready while the window opens.
 *
 * @param imposed a replay's lineup, which overrides the player's own choices; or null
 */
public record Resources(
    Saves saves,
    Notices notices,
    Themes themes,
    CarArt art,
    Medals medals,
    @Nullable Lineup imposed) {
  public Resources(Saves saves, Notices notices, Themes themes, CarArt art) {
    this(saves, notices, themes, art, new Medals(), null);
  }

  /** Opens the player's folder. Notices are shown in the game and also passed to {@code log}. */
  public static Resources open(Path home, Consumer<String> log) {
    Notices notices = new Notices(log);
    return new Resources(new Saves(home, notices::add), notices, new Themes(), new CarArt());
  }

  public Settings settings() {
    return saves.settings.get();
  }

  public Lineup lineup() {
    return imposed != null ? imposed : Lineup.of(settings(), new Garage(saves));
  }

  public Resources withLineup(Lineup lineup) {
    return new Resources(saves, notices, themes, art, medals, lineup);
  }
}
