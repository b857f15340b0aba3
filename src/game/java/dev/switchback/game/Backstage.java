package dev.switchback.game;

import dev.switchback.game.play.Outing;
import dev.switchback.game.play.Stage;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.Saves;
import dev.switchback.game.ui.Notices;
import dev.switchback.game.view.CarArt;
import dev.switchback.projection.Quads;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * What the game needs that takes no GL context, and so can be made ready while the window opens.
 */
public record Backstage(Saves saves, Notices notices, Themes themes, CarArt art) {
  /** Opens the player's folder. Notices are shown in the game and also passed to {@code log}. */
  public static Backstage open(Path home, Consumer<String> log) {
    Notices notices = new Notices(log);
    return new Backstage(new Saves(home, notices::add), notices, new Themes(), new CarArt());
  }

  /**
   * Sets an outing's stage and projects it once, which reads its theme and builds its cars, and
   * loads the painters' natives.
   */
  Backstage rehearse(Outing outing) {
    Quads quads =
        new Stage(outing, saves.settings.get(), null, themes, art).project(0, 64, 36).quads();
    IntStream.range(0, Math.min(4, quads.size())).forEach(quad -> quads.sprite(quad).pixels(8, 8));
    return this;
  }
}
