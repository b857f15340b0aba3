package dev.switchback.game.cups;

import dev.switchback.game.play.Medal;
import dev.switchback.game.play.Seeds;
import dev.switchback.game.save.Progress;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.support.Colours;
import java.util.stream.Collectors;

/** The six cups with their trophies, and a row that opens the cup of any seed. */
final class CupsScreen implements Screen {
  private static final double GAP = 14;
  private static final double CAPTION_HIGH = 62;

  private final CupMenus menus;
  private long seed;

  CupsScreen(CupMenus menus) {
    this.menus = menus;
    seed = Cups.seedUnderWay(menus.progress()).orElseGet(Seeds::draw);
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    boolean narrow = canvas.isNarrow();
    int across = narrow ? 2 : 3;
    double cardWide = narrow ? 356 : 384;
    double cardHigh = cardWide / 2 + CAPTION_HIGH;
    double wide = across * (cardWide + GAP) - GAP;
    double cardsHigh = Math.floorDiv(Cups.BUILT_IN.size(), across) * (cardHigh + GAP);
    double left = (canvas.width - wide) / 2;
    double top = Screen.page(canvas, "Cups", cardsHigh + (narrow ? 160 : 100));
    for (int i = 0; i < Cups.BUILT_IN.size(); i++) {
      showCup(
          ui,
          Cups.BUILT_IN.get(i),
          left + (i % across) * (cardWide + GAP),
          top + Math.floorDiv(i, across) * (cardHigh + GAP),
          cardWide);
    }
    showSeed(ui, left, top + cardsHigh, wide);
    Screen.hint(
        canvas,
        ui.focus() < Cups.BUILT_IN.size()
            ? describe(Cups.BUILT_IN.get(ui.focus()))
            : "Any seed makes a cup of its own. Type a friend's, or roll one");
  }

  private static String describe(Cup cup) {
    return cup.rounds().stream()
        .map(round -> round.recipe().title())
        .collect(Collectors.joining("   \u00b7   "));
  }

  private void showCup(Widgets ui, Cup cup, double x, double y, double wide) {
    Canvas canvas = ui.canvas;
    double foot = y + wide / 2;
    Art.card(ui, x, y, wide, wide / 2 + CAPTION_HIGH);
    if (ui.chosen()) {
      open(cup);
    }
    Standings standings = Standings.of(cup, menus.progress());
    Round shown = cup.rounds().get(standings.isUnderWay() ? standings.raced() : Progress.RACES - 1);
    canvas.picture(menus.art.view(shown), x, y, wide, wide / 2, UiColours.WHITE);
    canvas.stretch(Art.FADE, x, foot - 80, wide, 80, Colours.withAlpha(UiColours.NAVY, 0.85));
    canvas.box(x, foot, wide, 4, cup.colour());
    canvas.headline(
        cup.name(), canvas.isNarrow() ? 26 : 30, x + 14, foot - 24, Canvas.LEFT, UiColours.WHITE);
    drawLevel(canvas, cup, x + 14, foot + 21);
    drawState(canvas, cup, standings, x + 14, foot + 45);
    Medal won = Medal.ofPlace(menus.progress().cup(cup.key()).best());
    if (won != null) {
      canvas.picture(CupArt.RAYS, x + wide - 140, foot - 118, 140, 140, won.colour);
    } else {
      canvas.picture(Art.GLOW, x + wide - 140, foot - 112, 140, 140, UiColours.NAVY);
    }
    canvas.picture(
        menus.art.trophy(cup, won), x + wide - 130, foot - 104, 120, 156, UiColours.WHITE);
  }

  /** Draws a cup's difficulty as bars and a word. */
  static void drawLevel(Canvas canvas, Cup cup, double x, double middle) {
    int level = Cup.Level.ALL.indexOf(cup.level());
    for (int bar = 0; bar < Cup.Level.ALL.size(); bar++) {
      canvas.slab(x + 19 * bar, middle - 5, 18, 10, bar <= level ? cup.colour() : UiColours.FAINT);
    }
    canvas.text(
        canvas.display,
        NumberText.title(cup.level().name()),
        17,
        x + 124,
        middle,
        Canvas.LEFT,
        cup.colour());
  }

  private void drawState(Canvas canvas, Cup cup, Standings standings, double x, double middle) {
    NumberText figures = new NumberText();
    int best = menus.progress().cup(cup.key()).best();
    String state;
    if (standings.isUnderWay()) {
      state =
          "Race "
              + (standings.raced() + 1)
              + " is next. You lie "
              + figures.place(standings.place(Standings.PLAYER));
    } else if (cup.prizeName().isPresent() && best != 1) {
      state = "Win it for the " + cup.prizeName().get();
    } else {
      state =
          best == 0
              ? "Not yet raced"
              : best == 1 ? "Champion" : "Your best is " + figures.place(best);
    }
    canvas.text(
        canvas.body,
        state,
        17,
        x,
        middle,
        Canvas.LEFT,
        standings.isUnderWay() ? UiColours.GOLD : UiColours.WHITE);
  }

  private void showSeed(Widgets ui, double left, double top, double wide) {
    int across = ui.canvas.isNarrow() ? 2 : 4;
    double each = wide / across;
    double secondX = left + (2 % across) * each;
    double secondY = top + (across == 2 ? Widgets.PITCH : 0);
    seed = ui.seed(seed, left, top, each);
    if (ui.button("This seed's cup", left + each, top, each)) {
      open(Cups.ofSeed(seed));
    }
    seed = ui.button("Roll a seed", secondX, secondY, each) ? Seeds.draw() : seed;
    if (ui.back("Back", secondX + each, secondY, each)) {
      menus.navigator.showTitle();
    }
  }

  private void open(Cup cup) {
    menus.navigator.show(new CupScreen(menus, cup, false));
  }
}
