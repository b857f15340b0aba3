package dev.switchback.game.circuits;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.mode.Code;
import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Resources;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Column;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.SetupLayout;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.Widgets;
import dev.switchback.road.io.Recipe;
import dev.switchback.scene.Theme;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a circuit from a few choices, shows it as they change, and saves it to the player's tracks.
 */
final class MakerScreen implements Screen {
  private static final List<Integer> LENGTHS_METRES =
      List.of(
          1500, 2000, 2500, 3000, 3500, 4000, 4500, 5000, 6000, 7000, 8000, 10_000, 12_000, 15_000,
          20_000);

  /** Difficulty and hills go from 0 to this. */
  private static final int MAX_LEVEL = 10;

  private static final int ROWS = 10;
  private static final double NARROW_PREVIEW_HIGH = 340;

  private final CircuitMenus menus;
  private final Navigator navigator;
  private final Screen previous;
  private final Catalogue catalogue;
  private final Resources resources;
  private final CircuitPreview preview = new CircuitPreview();

  private int length = LENGTHS_METRES.indexOf(3500);
  private int difficulty = 5;
  private int hills = 6;
  private int crossings;
  private int landscape;
  private int style;
  private long seed = Seeds.draw();

  private Recipe recipe;
  private Catalogue.Entry entry;

  /** What the player has asked to do with the circuit, kept until it has been built. */
  private @Nullable Consumer<Circuit> pendingAction;

  MakerScreen(CircuitMenus menus, Screen previous) {
    this.menus = menus;
    this.previous = previous;
    navigator = menus.navigator;
    catalogue = menus.catalogue;
    resources = navigator.resources();
    recipe = chosen();
    entry = catalogue.generated(recipe, seed, 1).get(0);
  }

  private Recipe chosen() {
    return (style == 0 ? Recipe.hull() : Recipe.radial())
        .withSeed(seed)
        .with("length", LENGTHS_METRES.get(length))
        .with("difficulty", (double) difficulty / MAX_LEVEL)
        .with("hills", (double) hills / MAX_LEVEL)
        .with("crossings", crossings)
        .with("theme", Theme.ALL.get(landscape));
  }

  @Override
  public void show(Widgets ui) {
    boolean narrow = ui.canvas.isNarrow();
    boolean miles = resources.settings().isOn(Setting.MILES);
    double menuHigh = ROWS * Widgets.PITCH;
    SetupLayout page =
        SetupLayout.of(
            ui,
            resources.saves().settings,
            "Make a circuit",
            menuHigh + (narrow ? NARROW_PREVIEW_HIGH : 0),
            ROWS);
    Column menu = page.menu();
    showChoices(menu, miles);
    if (menu.button("Drive it")) {
      pendingAction = circuit -> menus.setUpRace(this, circuit);
    }
    if (menu.button("Save to My tracks")) {
      pendingAction = this::save;
    }
    if (menu.back("Back")) {
      pendingAction = null;
      navigator.show(previous);
    }
    if (!chosen().equals(recipe)) {
      recipe = chosen();
      entry = catalogue.generated(recipe, seed, 1).get(0);
      pendingAction = null;
    }
    preview.draw(
        ui.canvas,
        entry,
        miles,
        page.cardX(),
        page.cardY(),
        narrow ? NARROW_PREVIEW_HIGH : menuHigh - Widgets.PITCH + Widgets.ROW);
    Screen.hint(
        ui.canvas, "It is saved as a recipe. Edit that while you drive, and the road follows");
    runPendingAction();
  }

  private void showChoices(Column menu, boolean miles) {
    String distance = new NumberText().distance(LENGTHS_METRES.get(length), miles).toString();
    length = clamp(length + menu.stepper("Length", distance), 0, LENGTHS_METRES.size() - 1);
    difficulty =
        clamp(
            difficulty + menu.stepper("Difficulty", difficulty + " / " + MAX_LEVEL), 0, MAX_LEVEL);
    hills = clamp(hills + menu.stepper("Hills", hills + " / " + MAX_LEVEL), 0, MAX_LEVEL);
    crossings = menu.choice("Crossing", List.of("None", "Figure of eight"), crossings);
    landscape =
        menu.choice("Landscape", Theme.ALL.stream().map(NumberText::title).toList(), landscape);
    style =
        menu.choice("Style", List.of(CircuitSource.HULL.label, CircuitSource.RADIAL.label), style);
    seed += menu.stepper("Layout", "No. " + seed);
  }

  private void runPendingAction() {
    Circuit circuit = entry.circuit();
    Consumer<Circuit> due = pendingAction;
    if (due != null && circuit != null) {
      pendingAction = null;
      due.accept(circuit);
    }
  }

  private void save(Circuit circuit) {
    Path file = catalogue.folder.save(circuit.recipe().with("title", circuit.name));
    resources.notices().add("Saved " + file);
    menus.showMyTracks();
  }

  @Override
  public Optional<Code> code() {
    return Optional.of(new Code.Generated(recipe, null));
  }
}
