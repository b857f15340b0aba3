package dev.switchback.road.read;

import java.util.List;
import java.util.Locale;

/** Finds the name of the road in the lines above a logger's table. */
final class TableTitles {
  /** The best first. */
  private static final List<String> KEYS =
      List.of(
          "track name", "track", "circuit", "venue", "course", "session title", "title", "name");

  private String name = "";
  private int rank = KEYS.size();

  /**
   * Takes the name from a row such as "Venue,Somewhere" or "# Track: Somewhere", if it is the best
   * so far.
   */
  void offer(List<String> cells) {
    String[] parts = cells.get(0).split("[:=]", 2);
    int found =
        KEYS.indexOf(parts[0].replace('#', ' ').replace('_', ' ').strip().toLowerCase(Locale.ROOT));
    String value =
        parts.length > 1 && !parts[1].isBlank() ? parts[1] : cells.size() > 1 ? cells.get(1) : "";
    if (found >= 0 && found < rank && !value.isBlank()) {
      name = value;
      rank = found;
    }
  }

  String name() {
    return name;
  }
}
