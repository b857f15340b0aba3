package dev.switchback.game.play;

import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.view.Paint;
import dev.switchback.road.Road;
import dev.switchback.sim.driver.DriverSkill;
import dev.switchback.sim.rules.CarType;
import dev.switchback.sim.rules.Rules;
import java.util.List;

/**
 * The rules and the cars with which a drive starts: as the player has chosen, or as a replay has
 * them.
 *
 * @param cars one for each player; a drive takes as many as it needs
 * @param paint the first player's
 */
public record Lineup(Rules rules, List<CarType> cars, Paint paint, int rivals, DriverSkill skill) {
  static Lineup of(Settings settings, Garage garage) {
    return new Lineup(
        Rules.CURRENT,
        List.of(garage.car(0), garage.car(1)),
        garage.paint(garage.car(0)),
        settings.get(Setting.RIVALS),
        DriverSkill.ALL.get(settings.get(Setting.SKILL)));
  }

  /** The same under the rules that a road needs. */
  public Lineup on(Road road) {
    return new Lineup(rules.on(road), cars, paint, rivals, skill);
  }

  public Lineup withoutRivals() {
    return new Lineup(rules, cars, paint, 0, skill);
  }
}
