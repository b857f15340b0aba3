package dev.switchback.game.mode;

import dev.switchback.game.ui.UiColours;
import java.util.List;
import java.util.function.Consumer;

/**
 * A page of results, as plain data.
 *
 * @param summary a few large figures
 * @param table its headings, and then up to {@link #MAX_ROWS} rows
 * @param choices the buttons besides "Title screen"
 * @param route the landscapes that were driven through; empty on a road with no forks
 */
public record Report(
    String title, List<Figure> summary, List<Row> table, List<Choice> choices, List<Leg> route) {
  public static final int MAX_ROWS = 10;
  public static final int MAX_LEGS = 7;

  /** The suffix of a time or a score that used a rewind. */
  public static final String REWOUND = "  (rewound)";

  /** A report with no route to show. */
  public Report(String title, List<Figure> summary, List<Row> table, List<Choice> choices) {
    this(title, summary, table, choices, List.of());
  }

  /**
   * One landscape of a route.
   *
   * @param turn -1 if the left branch led to it, 1 for the right, and 0 for the first leg
   */
  public record Leg(String name, int turn, boolean harder) {}

  /** A large value under its label. */
  public record Figure(String label, String value, int colour) {
    public Figure(String label, CharSequence value) {
      this(label, value.toString(), UiColours.WHITE);
    }
  }

  /**
   * A line of the table.
   *
   * @param livery the colour of a swatch before the name; 0 for none
   * @param afterGap whether lines before this one have been left out
   */
  public record Row(
      int colour,
      String place,
      String name,
      String first,
      String second,
      int livery,
      boolean afterGap) {
    public Row(int colour, String place, String name, String first, String second) {
      this(colour, place, name, first, second, 0, false);
    }

    public static Row headings(String name, String first, String second) {
      return new Row(UiColours.MUTED, "", name, first, second);
    }
  }

  /** A button. */
  public record Choice(String label, Consumer<Launcher> action) {}
}
