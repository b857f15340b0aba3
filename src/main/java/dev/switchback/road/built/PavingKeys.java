package dev.switchback.road.built;

import dev.switchback.road.Paving;
import dev.switchback.support.TomlSection;
import org.jspecify.annotations.Nullable;

/** Reads {@code surface}, {@code lines} and {@code edges}, which themes and recipes share. */
public final class PavingKeys {
  private PavingKeys() {}

  /**
   * A paving, changed by a table's keys. A new surface starts from that surface's own lines and
   * edges.
   */
  public static @Nullable Paving read(TomlSection table, @Nullable Paving before) {
    if (!table.has("surface") && !table.has("lines") && !table.has("edges")) {
      return before;
    }
    Paving start =
        before != null && !table.has("surface")
            ? before
            : switch (table.choice("surface", Paving.Surface.TARMAC)) {
              case TARMAC -> Paving.TARMAC;
              case DIRT -> Paving.DIRT;
              case COBBLES -> Paving.COBBLES;
            };
    return start
        .withLines(table.choice("lines", start.lines()))
        .withEdges(table.flag("edges", start.edges()));
  }
}
