package dev.switchback.game.mode;

import dev.switchback.game.save.Saves;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import java.util.List;

/**
 * The ways of playing on the title screen. The settings store one by its ordinal, so add new ones
 * at the end.
 */
public enum PlayMode {
  ARCADE("Race the clock from checkpoint to checkpoint"),
  CRUISE("An endless road and no clock"),
  RACE("Laps against a field of rivals, on any circuit or a road of your own"),
  TIME_TRIAL("Laps alone, against a ghost and for medals"),
  TWO_PLAYERS("A race on a split screen"),
  CUPS("Four races for points, trophies and new cars"),
  GRAND_TOUR("Four stages, four rivals and four goals, against the clock");

  private static final List<PlayMode> ALL = List.of(values());

  /** In the order of the title screen. */
  public static final List<PlayMode> MENU =
      List.of(GRAND_TOUR, ARCADE, CRUISE, RACE, TIME_TRIAL, TWO_PLAYERS, CUPS);

  public final String hint;

  PlayMode(String hint) {
    this.hint = hint;
  }

  /** The one that the player last chose or, for a new player, the first on the title screen. */
  public static PlayMode last(Saves saves) {
    int place = saves.settings.get().get(Setting.MODE);
    PlayMode stored = place < ALL.size() ? ALL.get(place) : ARCADE;
    // Arcade is also the setting's default, so it counts as a choice only once it has a score.
    boolean hasScore =
        saves.records.get().boards().values().stream().anyMatch(board -> !board.scores().isEmpty());
    return stored == ARCADE && !hasScore ? MENU.get(0) : stored;
  }

  public void remember(Store<Settings> settings) {
    if (settings.get().get(Setting.MODE) != ALL.indexOf(this)) {
      settings.update(old -> old.with(Setting.MODE, ALL.indexOf(this)));
    }
  }
}
