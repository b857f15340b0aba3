package dev.switchback.game.endless;

import dev.switchback.game.save.DailyBests;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/** A day's date, the time that its road has left, and the player's best scores of the week. */
record DailyCard(DailyRoad day, Store<DailyBests> bests) implements Panel {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);
  private static final int DAYS = 7;
  private static final double INSET = 16;

  /** From the card's top to the top of the tallest bar. */
  private static final double BARS_TOP = 92;

  /** From the card's bottom to the foot of the bars. */
  private static final double BARS_FOOT = 30;

  @Override
  public void draw(Canvas canvas, double x, double y, double wide, double high) {
    canvas.box(x, y, wide, high, UiColours.PANEL);
    canvas.box(x, y, wide, 3, UiColours.GOLD);
    canvas.text(
        canvas.display,
        DATE.format(day.date()),
        24,
        x + INSET,
        y + 26,
        Canvas.LEFT,
        UiColours.WHITE);
    long best = bests.get().on(day.date());
    canvas.text(
        canvas.body,
        best == 0 ? "Not driven yet" : "Your best: " + new NumberText().points(best),
        17,
        x + INSET,
        y + 54,
        Canvas.LEFT,
        UiColours.GOLD);
    Duration left = Duration.between(Instant.now(), day.end());
    canvas.text(
        canvas.body,
        left.isNegative()
            ? "A new road is out"
            : "New road in " + left.toHours() + " h " + left.toMinutesPart() + " min",
        17,
        x + wide - INSET,
        y + 54,
        Canvas.RIGHT,
        UiColours.MUTED);
    drawWeek(
        canvas,
        x + INSET,
        y + high - BARS_FOOT,
        (wide - 2 * INSET) / DAYS,
        high - BARS_TOP - BARS_FOOT);
  }

  private void drawWeek(Canvas canvas, double left, double foot, double each, double tallest) {
    List<LocalDate> week =
        day.date().minusDays(DAYS - 1).datesUntil(day.date().plusDays(1)).toList();
    long most = Math.max(1, week.stream().mapToLong(bests.get()::on).max().orElse(0));
    for (int i = 0; i < DAYS; i++) {
      long points = bests.get().on(week.get(i));
      double tall = Math.max(3, tallest * (double) points / (double) most);
      double middle = left + (i + 0.5) * each;
      boolean today = i == DAYS - 1;
      canvas.box(
          middle - each * 0.36,
          foot - tall,
          each * 0.72,
          tall,
          points == 0 ? UiColours.FAINT : today ? UiColours.GOLD : UiColours.CYAN);
      if (points > 0) {
        canvas.text(
            canvas.body,
            new NumberText().points(points),
            13,
            middle,
            foot - tall - 10,
            Canvas.CENTRE,
            UiColours.WHITE);
      }
      String name = week.get(i).getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
      canvas.text(
          canvas.body,
          name,
          14,
          middle,
          foot + 14,
          Canvas.CENTRE,
          today ? UiColours.WHITE : UiColours.MUTED);
    }
  }
}
