package dev.switchback.game.endless;

import dev.switchback.game.input.InputEvent;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.screen.CarCard;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.SetupLayout;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.road.io.Recipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The choices before a run on an endless road: the car and, unless they are given, the seed and the
 * road.
 */
public final class RunSetupScreen implements Screen {
  /** Every menu has Start, Car and Back. */
  private static final int FIXED_ROWS = 3;

  private static final int SEED_ROW = 2;
  private static final int ROAD_ROW = 3;
  private static final int PANEL_ROWS = 4;
  private static final double MIN_PAGE_HIGH = 400;

  private final Navigator navigator;
  private final Screen previous;
  private final RunContest contest;
  private final CarCard carCard;
  private String title;
  private long seed = Seeds.draw();
  private RunRoad road = RunRoad.GRAND;
  private String hint = "Type a seed to drive a friend's road";

  /** The road to drive; null if the player chooses the seed. */
  private @Nullable Recipe given;

  /** Shows the road, under the menu; null if the player chooses the road. */
  private @Nullable Panel panel;

  public RunSetupScreen(Navigator navigator, Screen previous, RunContest contest) {
    this.navigator = navigator;
    this.previous = previous;
    this.contest = contest;
    carCard = new CarCard(navigator.resources());
    title = contest.name();
  }

  /** Arcade on today's road. */
  public static Screen today(Navigator navigator, Screen previous) {
    DailyRoad day = DailyRoad.today();
    RunSetupScreen screen = new RunSetupScreen(navigator, previous, ArcadeMode.CONTEST);
    screen.title = DailyRoad.NAME;
    screen.given = day.recipe();
    screen.panel = new DailyCard(day, navigator.resources().saves().days);
    return screen;
  }

  /** Fixes the road to that of a code, and returns this screen. */
  public Screen onRoadOfCode(Recipe recipe) {
    String caption = EndlessCourse.of(recipe).caption();
    given = recipe;
    panel =
        (canvas, x, y, wide, high) -> {
          canvas.box(x, y, wide, high, UiColours.PANEL);
          double middleX = x + wide / 2;
          double middleY = y + high / 2;
          canvas.text(
              canvas.body,
              "The road of this code",
              18,
              middleX,
              middleY - 22,
              Canvas.CENTRE,
              UiColours.MUTED);
          String fitted = canvas.fit(canvas.display, caption, 30, wide - 30);
          canvas.headline(fitted, 30, middleX, middleY + 16, Canvas.CENTRE, UiColours.WHITE);
        };
    return this;
  }

  /** Fixes the road to the grand one, whose seed can still be changed, and returns this screen. */
  public Screen onGrandRoad(long firstSeed, Panel map, String mapHint) {
    seed = firstSeed;
    panel = map;
    hint = mapHint;
    return this;
  }

  private Recipe recipe() {
    return given != null ? given : contest.recipe(road, seed);
  }

  @Override
  public void show(Widgets ui) {
    boolean narrow = ui.canvas.isNarrow();
    int rows = FIXED_ROWS + (given == null ? 1 : 0) + (panel == null ? 1 : PANEL_ROWS);
    double menuHigh = (rows - 1) * Widgets.PITCH + Widgets.ROW;
    double high =
        narrow
            ? rows * Widgets.PITCH + CarCard.FULL_HEIGHT + 22
            : Math.max(MIN_PAGE_HIGH, menuHigh);
    SetupLayout layout = SetupLayout.of(ui, navigator.settings(), title, high, rows);
    Column menu = layout.menu();
    if (menu.button("Start")) {
      navigator.play(contest.on(EndlessCourse.of(recipe()), Look.USUAL, 1));
    }
    carCard.offer(menu, "Car", 0);
    if (given == null) {
      chooseSeedAndRoad(ui, menu);
    }
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    if (panel != null) {
      menu.panel(PANEL_ROWS, panel);
    }
    carCard.draw(
        ui.canvas,
        layout.cardX(),
        layout.cardY(),
        narrow ? CarCard.FULL_HEIGHT : Math.max(CarCard.FULL_HEIGHT, menuHigh));
  }

  private void chooseSeedAndRoad(Widgets ui, Column menu) {
    seed = menu.seed(seed);
    if (ui.focus() == SEED_ROW && ui.take(InputEvent.Kind.CONFIRM)) {
      ui.focusOn(0);
    }
    if (panel == null) {
      road =
          RunRoad.ALL.get(
              menu.choice("Road", Column.titles(RunRoad.ALL), RunRoad.ALL.indexOf(road)));
    }
    Screen.hint(ui.canvas, panel == null && ui.focus() == ROAD_ROW ? describe(road) : hint);
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(contest.code(recipe()));
  }

  private static String describe(RunRoad road) {
    return switch (road) {
      case GRAND -> "Ten landscapes. The further right you fork, the harder it gets";
      case TOUR -> "Sweepers by the sea, steep crests and a mountain pass";
      case CLASSIC -> "Gentle hills and no hairpins, with scores of its own";
    };
  }
}
