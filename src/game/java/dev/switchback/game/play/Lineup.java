package dev.switchback.game.play;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Rules;
import dev.switchback.sim.driver.Skill;
import java.util.List;

/**
 * The rules and the cars with which a drive starts: as the player has chosen, or as a replay has
 * them.
 *
 * @param cars one for each player; a drive takes as many as it needs
 */
public record Lineup(Rules rules, List<CarType> cars, int rivals, Skill skill) {
  static Lineup of(Settings settings) {
    return new Lineup(
        Rules.CURRENT,
        List.of(
            CarType.ALL.get(settings.get(Setting.CAR)),
            CarType.ALL.get(settings.get(Setting.SECOND_CAR))),
        settings.get(Setting.RIVALS),
        Skill.ALL.get(settings.get(Setting.SKILL)));
  }

  public Lineup withoutRivals() {
    return new Lineup(rules, cars, 0, skill);
  }
}
