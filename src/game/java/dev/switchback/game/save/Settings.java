package dev.switchback.game.save;

import static dev.switchback.support.Maths.clamp;
import static org.lwjgl.glfw.GLFW.*;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.Bindings;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The player's settings and controls. Immutable; what is absent has its default. */
public record Settings(Map<Setting, Integer> values, Bindings bindings) {
  public static final Settings DEFAULT = new Settings(Map.of(), Bindings.DEFAULT);

  public int get(Setting setting) {
    Integer value = values.get(setting);
    return value == null ? setting.byDefault : value;
  }

  public boolean isOn(Setting setting) {
    return get(setting) == 1;
  }

  public Settings with(Setting setting, int value) {
    Map<Setting, Integer> changed = new HashMap<>(values);
    changed.put(setting, clamp(value, setting.low, setting.high));
    return new Settings(Map.copyOf(changed), bindings);
  }

  public Settings with(Bindings changed) {
    return new Settings(values, changed);
  }

  /** {@code settings.toml}. */
  static final class Codec implements SaveFormat<Settings> {
    @Override
    public int version() {
      return 1;
    }

    @Override
    public Settings read(TomlSection top) {
      Settings settings = DEFAULT;
      for (Setting setting : Setting.values()) {
        String key = Words.lower(setting);
        settings =
            settings.with(
                setting,
                setting.high == 1
                    ? (top.flag(key, setting.byDefault == 1) ? 1 : 0)
                    : (int) top.number(key, setting.low, setting.high, setting.byDefault));
      }
      for (Action action : Action.values()) {
        String key = Words.lower(action);
        List<?> keys =
            top.has("keys") && top.section("keys").has(key)
                ? top.section("keys").list(key)
                : List.of();
        for (int player = 0; player < Math.min(Bindings.PLAYERS, keys.size()); player++) {
          settings =
              settings.with(
                  settings.bindings.with(
                      player,
                      action,
                      (int)
                          top.section("keys")
                              .bounded(key, keys.get(player), GLFW_KEY_SPACE, GLFW_KEY_LAST)));
        }
      }
      return settings.with(PadTables.read(top, settings.bindings));
    }

    @Override
    public String write(Settings settings) {
      StringBuilder toml = new StringBuilder();
      for (Setting setting : Setting.values()) {
        if (!setting.isAlwaysWritten() && settings.get(setting) == setting.byDefault) {
          continue;
        }
        toml.append(Words.lower(setting))
            .append(" = ")
            .append(
                setting.high == 1
                    ? String.valueOf(settings.isOn(setting))
                    : String.valueOf(settings.get(setting)))
            .append('\n');
      }
      toml.append("\n# GLFW key codes, for player 1 and player 2.\n[keys]\n");
      for (Action action : Action.values()) {
        // As with the settings, what release 1.0.0 lacked is written only once it has been changed.
        if (action.compareTo(Action.BOOST) > 0
            && settings.bindings.keys().row(action).equals(Bindings.DEFAULT.keys().row(action))) {
          continue;
        }
        toml.append(Words.lower(action))
            .append(" = ")
            .append(List.of(settings.bindings.key(0, action), settings.bindings.key(1, action)))
            .append('\n');
      }
      return toml + PadTables.write(settings.bindings);
    }
  }
}
