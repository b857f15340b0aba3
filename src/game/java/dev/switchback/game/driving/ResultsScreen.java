package dev.switchback.game.driving;

import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Report;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.kit.Typeface;
import java.util.List;
import java.util.Optional;

/** Shows a mode's report. The drive runs on behind it, so rivals can still finish. */
public final class ResultsScreen implements Screen {
  private static final double WIDE = 700;
  private static final double HIGH = 560;
  private static final double LINE_HIGH = 34;
  private static final double TABLE_TOP = 84;
  private static final double INSET = 8;
  private static final double TABLE_HIGH = (Report.MAX_ROWS + 1) * LINE_HIGH;
  private static final double MAX_BUTTONS_WIDE = 1220;
  private static final int STRIPE_COLOUR = 0x14ffffff;

  private final Navigator navigator;
  private final Mode mode;
  private final ReplayButtons replay;

  public ResultsScreen(Navigator navigator, Mode mode) {
    this.navigator = navigator;
    this.mode = mode;
    replay = new ReplayButtons(navigator, mode);
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    Report report = mode.report();
    double left = (canvas.width - WIDE) / 2;
    double map = report.route().isEmpty() ? 0 : RouteMap.HEIGHT;
    double head =
        Screen.page(canvas, report.title(), HIGH + map + (canvas.isNarrow() ? Widgets.PITCH : 0));
    double top = head + map;
    if (map > 0) {
      RouteMap.draw(canvas, report.route(), left, head + TABLE_TOP - 2 * INSET, WIDE);
    }
    canvas.box(left, top + TABLE_TOP - INSET, WIDE, TABLE_HIGH + 2 * INSET, UiColours.PANEL);
    summary(canvas, report.summary(), left, head);
    for (int i = 0; i < report.table().size(); i++) {
      row(canvas, report.table().get(i), i, left, top + TABLE_TOP + i * LINE_HIGH);
    }
    showButtons(ui, report, top + TABLE_TOP + TABLE_HIGH + 22);
  }

  /** The replay's two buttons end the row or, in a narrow window, have a row of their own. */
  private void showButtons(Widgets ui, Report report, double y) {
    boolean narrow = ui.canvas.isNarrow();
    int inRow = report.choices().size() + (narrow ? 1 : 3);
    double each = narrow ? WIDE / inRow : Math.min(WIDE / 3, MAX_BUTTONS_WIDE / inRow);
    double x = (ui.canvas.width - each * inRow) / 2;
    for (Report.Choice choice : report.choices()) {
      if (ui.button(choice.label(), x, y, each)) {
        choice.action().accept(navigator);
      }
      x += each;
    }
    if (ui.back("Title screen", x, y, each)) {
      navigator.showTitle();
    }
    if (narrow) {
      replay.show(ui, (ui.canvas.width - WIDE) / 2, y + Widgets.PITCH, WIDE);
    } else {
      replay.show(ui, x + each, y, 2 * each);
    }
  }

  private static void summary(Canvas canvas, List<Report.Figure> figures, double left, double top) {
    double each = WIDE / figures.size();
    for (int i = 0; i < figures.size(); i++) {
      Report.Figure figure = figures.get(i);
      double x = left + (i + 0.5) * each;
      canvas.text(canvas.body, figure.label(), 16, x, top + 10, Canvas.CENTRE, UiColours.MUTED);
      canvas.headline(
          figure.value(),
          Math.min(36, each / 0.6 / figure.value().length()),
          x,
          top + 44,
          Canvas.CENTRE,
          figure.colour());
    }
  }

  private static void row(Canvas canvas, Report.Row row, int index, double left, double top) {
    double middle = top + LINE_HIGH / 2;
    Typeface face = index == 0 ? canvas.body : canvas.display;
    double size = index == 0 ? 16 : 22;
    if (index % 2 == 1) {
      canvas.box(left + INSET, top, WIDE - 2 * INSET, LINE_HIGH, STRIPE_COLOUR);
    }
    canvas.text(face, row.place(), size, left + 48, middle, Canvas.RIGHT, row.colour());
    canvas.text(face, row.name(), size, left + 94, middle, Canvas.LEFT, row.colour());
    canvas.text(face, row.first(), size, left + WIDE - 260, middle, Canvas.RIGHT, row.colour());
    canvas.text(face, row.second(), size, left + WIDE - 26, middle, Canvas.RIGHT, row.colour());
    if (row.afterGap()) {
      canvas.box(left + INSET, top - 1, WIDE - 2 * INSET, 2, UiColours.MUTED);
    }
    if (row.livery() != 0) {
      canvas.slab(left + 62, middle - 8, 20, 16, row.livery());
    }
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(Code.of(mode));
  }
}
