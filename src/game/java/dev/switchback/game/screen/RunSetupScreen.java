package dev.switchback.game.screen;

import dev.switchback.game.input.Gesture;
import dev.switchback.game.mode.ArcadeMode;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.share.Code;
import dev.switchback.game.ui.Widgets;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The choices before a run on an endless road: the car, the seed and the road. */
final class RunSetupScreen implements Screen {
  private static final int ROWS = 5, SEED_ROW = 2, ROAD_ROW = 3;

  /** A given road has a note of so many rows, in place of the seed and the road. */
  private static final int NOTE_ROWS = 4;

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final CarCard carCard;
  private final String name;
  private final BiFunction<RunRoad, Long, Setup> onSeed;
  private long seed = Seeds.draw();
  private RunRoad road = RunRoad.GRAND;
  private @Nullable GivenRun given;

  RunSetupScreen(
      Navigator navigator,
      Screen previous,
      Store<Settings> settings,
      CarCard carCard,
      String name,
      BiFunction<RunRoad, Long, Setup> onSeed) {
    this.navigator = navigator;
    this.previous = previous;
    this.settings = settings;
    this.carCard = carCard;
    this.name = name;
    this.onSeed = onSeed;
  }

  /** Leaves only the car to be chosen, and returns the page. */
  RunSetupScreen on(GivenRun run) {
    given = run;
    return this;
  }

  @Override
  public void show(Widgets ui) {
    int rows = given == null ? ROWS : ROWS - 2 + NOTE_ROWS;
    double high = ui.canvas.isNarrow() ? rows * Widgets.PITCH + CarCard.FULL_HEIGHT + 22 : 400;
    SetupLayout layout = SetupLayout.of(ui, settings, name, high, rows);
    SettingsColumn menu = layout.menu();
    if (menu.button("Start")) {
      navigator.play(onSeed.apply(road, seed));
    }
    carCard.offer(menu, "Car", 0);
    if (given == null) {
      chooseRoad(ui, menu);
    }
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    if (given != null) {
      menu.panel(NOTE_ROWS, given.note());
    }
    carCard.draw(
        ui.canvas,
        layout.cardX(),
        layout.cardY(),
        ui.canvas.isNarrow()
            ? CarCard.FULL_HEIGHT
            : Math.max(CarCard.FULL_HEIGHT, (rows - 1) * Widgets.PITCH + Widgets.ROW));
  }

  private void chooseRoad(Widgets ui, SettingsColumn menu) {
    seed = menu.seed(seed);
    if (ui.focus() == SEED_ROW && ui.take(Gesture.Kind.CONFIRM)) {
      ui.focusOn(0);
    }
    road =
        RunRoad.ALL.get(
            menu.choice("Road", Column.titles(RunRoad.values()), RunRoad.ALL.indexOf(road)));
    Screen.hint(
        ui.canvas,
        ui.focus() == ROAD_ROW ? describe(road) : "Type a seed to drive a friend's road");
  }

  @Override
  public Optional<Code> code() {
    if (given != null) {
      return Optional.of(given.code());
    }
    boolean arcade = name.equals(ArcadeMode.NAME);
    return Optional.of(
        new Code.Run(arcade, arcade ? ArcadeMode.recipe(road, seed) : road.recipe(seed)));
  }

  private static String describe(RunRoad road) {
    return switch (road) {
      case GRAND -> "Ten landscapes. The further right you fork, the harder it gets";
      case TOUR -> "Sweepers by the sea, steep crests and a mountain pass";
      case CLASSIC -> "Gentle hills and no hairpins, with scores of its own";
    };
  }
}
