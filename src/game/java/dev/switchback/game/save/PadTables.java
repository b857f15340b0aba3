package dev.switchback.game.save;

import dev.switchback.game.input.Action;
import dev.switchback.game.input.BindingTable;
import dev.switchback.game.input.Bindings;
import dev.switchback.game.input.PadControl;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The {@code [pad1]} and {@code [pad2]} of the settings. A pad with the default bindings has no
 * table.
 */
final class PadTables {
  private PadTables() {}

  static Bindings read(TomlSection top, Bindings onto) {
    Bindings bindings = onto;
    for (int pad = 0; pad < onto.pads().size(); pad++) {
      if (top.has(name(pad))) {
        bindings = read(top.section(name(pad)), pad, bindings);
      }
    }
    return bindings;
  }

  private static Bindings read(TomlSection table, int pad, Bindings onto) {
    Bindings bindings = onto;
    for (Action action : Action.values()) {
      String key = Words.lower(action);
      List<?> names = table.has(key) ? table.list(key) : List.of();
      for (int column = 0; column < Math.min(BindingTable.COLUMNS, names.size()); column++) {
        bindings = bindings.with(pad, column, action, control(table, key, names.get(column)));
      }
    }
    return bindings;
  }

  private static PadControl control(TomlSection table, String key, Object name) {
    String plain = TomlSection.normalisedKey(name.toString());
    List<PadControl> free = PadControl.ALL.stream().filter(PadControl::canBeBound).toList();
    for (PadControl control : free) {
      if (Words.lower(control).equals(plain)) {
        return control;
      }
    }
    String nearest = Words.nearest(plain, free.stream().map(Words::lower).toList());
    throw table.error(
        key,
        "has "
            + Words.quote(name.toString())
            + ", which cannot be bound; the nearest is "
            + nearest);
  }

  static String write(Bindings bindings) {
    StringBuilder toml = new StringBuilder();
    for (int pad = 0; pad < bindings.pads().size(); pad++) {
      BindingTable<PadControl> controls = bindings.pads().get(pad);
      if (!controls.equals(Bindings.DEFAULT.pads().get(pad))) {
        toml.append("\n[").append(name(pad)).append("]\n");
        for (Action action : Action.values()) {
          toml.append(Words.lower(action))
              .append(
                  controls.row(action).stream()
                      .map(Words::lower)
                      .collect(Collectors.joining("\", \"", " = [\"", "\"]\n")));
        }
      }
    }
    return toml.toString();
  }

  private static String name(int pad) {
    return "pad" + (pad + 1);
  }
}
