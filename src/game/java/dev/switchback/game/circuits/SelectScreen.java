package dev.switchback.game.circuits;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.road.files.RoadFiles;
import dev.switchback.road.io.Recipe;
import dev.switchback.support.Words;
import java.util.List;

/** A page of circuits to choose from. */
final class SelectScreen implements Screen {
  private static final int CARDS_PER_PAGE = 12;
  private static final double GAP = 10;
  private static final double CONTROL_WIDE = 340;
  private static final List<String> DIFFICULTIES =
      List.of("Easy", "Gentle", "Medium", "Hard", "Fierce");
  private static final List<Integer> LENGTHS_METRES =
      List.of(1500, 2000, 3000, 4500, 6000, 8000, 12_000, 20_000);

  /** The row of tabs ends with two buttons, "Make one" and "Back". */
  private static final int TAB_BUTTONS = 2;

  private final CircuitMenus menus;
  private final Navigator navigator;
  private final Catalogue catalogue;

  private CircuitSource source;
  private List<Catalogue.Entry> entries = List.of();
  private int page;
  private int difficulty = 2;
  private int length = 3;
  private long seed = Seeds.draw();
  private boolean focusPlaced;

  SelectScreen(CircuitMenus menus, CircuitSource source) {
    this.menus = menus;
    this.source = source;
    navigator = menus.navigator;
    catalogue = menus.catalogue;
    refill();
  }

  private void refill() {
    page = 0;
    entries =
        switch (source) {
          case PRESETS -> catalogue.presets();
          case HULL, RADIAL ->
              catalogue.generated(
                  (source == CircuitSource.HULL ? Recipe.hull() : Recipe.radial())
                      .with("difficulty", difficulty / 4.0)
                      .with("length", LENGTHS_METRES.get(length)),
                  seed,
                  CARDS_PER_PAGE);
          case FAVOURITES -> catalogue.favourites();
          case MY_TRACKS -> catalogue.files();
        };
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    canvas.box(0, 0, canvas.width, canvas.height, UiColours.VEIL);
    boolean narrow = canvas.isNarrow();
    double wide = Screen.fullWide(canvas);
    double left = (canvas.width - wide) / 2;
    double cardsHigh = narrow ? Math.min(1000, canvas.height - 296) : 520;
    double top = (canvas.height - cardsHigh - (narrow ? 296 : 200)) / 2 + 20;
    if (!focusPlaced) {
      focusPlaced = true;
      ui.focusOn(
          entries.isEmpty() && source != CircuitSource.MY_TRACKS
              ? 0
              : CircuitSource.values().length + TAB_BUTTONS);
    }
    showTabs(ui, left, top, wide);
    double cardsTop = top + (narrow ? 2 : 1) * Widgets.PITCH + 10;

    showCards(ui, left, cardsTop, wide, cardsHigh);
    showFoot(ui, left, cardsTop + cardsHigh + 14, wide);
    Screen.hint(
        canvas,
        switch (source) {
          case MY_TRACKS -> "Drop files on this window, or put them in " + catalogue.folder.path();
          case HULL ->
              "Generated circuits with long straights and hairpins.    F keeps a favourite";
          case RADIAL -> "Generated circuits that flow from bend to bend.    F keeps a favourite";
          case PRESETS, FAVOURITES -> "The bars show difficulty.    F keeps a favourite";
        });
  }

  /** The controls under the cards. */
  private void showFoot(Widgets ui, double left, double y, double wide) {
    if (source == CircuitSource.HULL || source == CircuitSource.RADIAL) {
      showGenerator(ui, left, y, wide);
    }
    boolean paged = entries.size() > CARDS_PER_PAGE;
    // When both the button and the pager are shown, they stand either side of the middle.
    double shift = paged && source == CircuitSource.MY_TRACKS ? CONTROL_WIDE / 2 + GAP : 0;
    double x = (ui.canvas.width - CONTROL_WIDE) / 2;
    if (source == CircuitSource.MY_TRACKS
        && ui.button("Open a file...", x - shift, y, CONTROL_WIDE)) {
      navigator.devices().input().askForFile();
    }
    if (paged) {
      page = ui.pager(page, entries.size(), CARDS_PER_PAGE, x + shift, y, CONTROL_WIDE);
    }
  }

  private void showTabs(Widgets ui, double left, double top, double wide) {
    int across = ui.canvas.isNarrow() ? 4 : 7;
    double each = wide / across;
    CircuitSource[] sources = CircuitSource.values();
    for (int i = 0; i < sources.length + TAB_BUTTONS; i++) {
      double x = left + (i % across) * each;
      double y = top + Math.floorDiv(i, across) * Widgets.PITCH;
      if (i == sources.length && ui.button("Make one", x, y, each)) {
        navigator.show(new MakerScreen(menus, this));
      } else if (i > sources.length && ui.back("Back", x, y, each)) {
        navigator.showTitle();
      } else if (i < sources.length && ui.tab(sources[i].label, sources[i] == source, x, y, each)) {
        source = sources[i];
        refill();
      }
    }
  }

  private void showCards(Widgets ui, double left, double top, double wide, double high) {
    Canvas canvas = ui.canvas;
    int across = canvas.isNarrow() ? 2 : 4;
    int down = CARDS_PER_PAGE / across;
    double cardWide = (wide + GAP) / across - GAP;
    double cardHigh = (high + GAP) / down - GAP;
    if (entries.isEmpty()) {
      canvas.headline(
          source == CircuitSource.FAVOURITES ? "No favourites yet" : "No tracks yet",
          34,
          left + wide / 2,
          top + high / 2 - 24,
          Canvas.CENTRE,
          UiColours.WHITE);
      canvas.text(
          canvas.body,
          source == CircuitSource.FAVOURITES
              ? "Press F on a circuit, or click its star."
              : "Open or drop a " + RoadFiles.FORMATS + " file.",
          20,
          left + wide / 2,
          top + high / 2 + 20,
          Canvas.CENTRE,
          UiColours.MUTED);
    }
    for (int i = 0; i < CARDS_PER_PAGE && page * CARDS_PER_PAGE + i < entries.size(); i++) {
      showCard(
          ui,
          entries.get(page * CARDS_PER_PAGE + i),
          left + (i % across) * (cardWide + GAP),
          top + Math.floorDiv(i, across) * (cardHigh + GAP),
          cardWide,
          cardHigh);
    }
  }

  private void showCard(
      Widgets ui, Catalogue.Entry entry, double x, double y, double wide, double high) {
    Canvas canvas = ui.canvas;
    boolean focused = Art.card(ui, x, y, wide, high);
    Circuit circuit = entry.circuit();
    if (circuit == null) {
      canvas.text(
          canvas.display,
          canvas.fit(canvas.display, Words.oneLine(entry.label), 22, wide - 24),
          22,
          x + 12,
          y + 22,
          Canvas.LEFT,
          UiColours.MUTED);
      canvas.text(
          canvas.body,
          entry.problem().isEmpty() ? "Building..." : "Cannot be used. Choose it to see why.",
          15,
          x + wide / 2,
          y + high / 2 + 10,
          Canvas.CENTRE,
          entry.problem().isEmpty() ? UiColours.MUTED : UiColours.RED);
      if (entry.problem().isEmpty() && entry.progress() > 0) {
        canvas.box(x + 12, y + high - 22, wide - 24, 6, UiColours.FAINT);
        canvas.box(x + 12, y + high - 22, (wide - 24) * entry.progress(), 6, UiColours.GOLD);
      }
      if (ui.chosen() && !entry.problem().isEmpty()) {
        navigator.resources().notices().add(entry.problem());
      }
    } else if (!menus.card.draw(ui, circuit, focused, x, y, wide, high) && ui.chosen()) {
      menus.setUpRace(this, circuit);
    }
  }

  private void showGenerator(Widgets ui, double left, double top, double wide) {
    int across = ui.canvas.isNarrow() ? 2 : 4;
    double each = wide / across;
    double secondX = left + (2 % across) * each;
    double secondY = top + (across == 2 ? Widgets.PITCH : 0);
    List<Object> before = List.of(difficulty, length, seed);
    // These are buttons and not steppers: they stand side by side, so left and right must move the
    // focus.
    if (ui.button("Difficulty: " + DIFFICULTIES.get(difficulty), left, top, each)) {
      difficulty = (difficulty + 1) % DIFFICULTIES.size();
    }
    boolean miles = navigator.settings().get().isOn(Setting.MILES);
    if (ui.button(
        "Length: " + new NumberText().distance(LENGTHS_METRES.get(length), miles),
        left + each,
        top,
        each)) {
      length = (length + 1) % LENGTHS_METRES.size();
    }
    seed = ui.seed(seed, secondX, secondY, each);
    seed = ui.button("Roll new circuits", secondX + each, secondY, each) ? Seeds.draw() : seed;
    if (!before.equals(List.of(difficulty, length, seed))) {
      refill();
    }
  }
}
