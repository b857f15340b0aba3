package dev.switchback.game.screen;

import dev.switchback.game.input.Gesture;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Widgets;
import dev.switchback.sim.CarType;
import java.util.function.BiFunction;

/** The choices before a run on an endless road: the car, the seed and the road. */
final class RunSetupScreen implements Screen {
  private static final int ROWS = 5, SEED_ROW = 2, ROAD_ROW = 3;

  private final Navigator navigator;
  private final Screen previous;
  private final Store<Settings> settings;
  private final CarCard carCard;
  private final String name;
  private final BiFunction<RunRoad, Long, Setup> onSeed;
  private long seed = Seeds.draw();
  private RunRoad road = RunRoad.TOUR;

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

  @Override
  public void show(Widgets ui) {
    SetupLayout layout = SetupLayout.of(ui, settings, name, ui.canvas.isNarrow() ? 614 : 400, ROWS);
    SettingsColumn menu = layout.menu();
    if (menu.button("Start")) {
      navigator.play(onSeed.apply(road, seed));
    }
    menu.setting("Car", Setting.CAR, Column.titles(CarType.values()));
    seed = menu.seed(seed);
    if (ui.focus() == SEED_ROW && ui.take(Gesture.Kind.CONFIRM)) {
      ui.focusOn(0);
    }
    road =
        RunRoad.ALL.get(
            menu.choice("Road", Column.titles(RunRoad.values()), RunRoad.ALL.indexOf(road)));
    if (menu.back("Back")) {
      navigator.show(previous);
    }
    carCard.draw(ui.canvas, layout.cardX(), layout.cardY(), CarCard.FULL_HEIGHT);
    Screen.hint(
        ui.canvas,
        ui.focus() == ROAD_ROW ? describe(road) : "Type a seed to drive a friend's road");
  }

  private static String describe(RunRoad road) {
    return switch (road) {
      case TOUR -> "Sweepers by the sea, steep crests and a mountain pass";
      case CLASSIC -> "Gentle hills and no hairpins, with scores of its own";
    };
  }
}
