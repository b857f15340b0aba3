package dev.switchback.game.save;

import dev.switchback.sim.rules.Rules;
import dev.switchback.support.TomlSection;

/** The key by which a ghost, a lap or a score names its rules. */
final class RulesKey {
  static final String NAME = "rules";

  private static final int HIGHEST = 1_000_000;

  private RulesKey() {}

  /** The rules' number. Version 1 files have none, and were all driven under the first. */
  static int read(TomlSection table) {
    if (!table.has(NAME)) {
      return Rules.ONE.number;
    }
    return (int) table.bounded(NAME, table.whole(NAME), Rules.ONE.number, HIGHEST);
  }

  static String line(int number) {
    return NAME + " = " + number + "\n";
  }
}
