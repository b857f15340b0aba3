package dev.switchback.game.cups;

import dev.switchback.game.circuits.Catalogue;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Medal;
import dev.switchback.game.save.Progress;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** One cup: its four races, its standings, and the start of whichever race is next. */
final class CupScreen implements Screen {
  private static final double GAP = 8;

  /** The index of "Start again" among the page's widgets. */
  private static final int RESTART_BUTTON = 2;

  private final CupMenus menus;

  private final Cup cup;
  private final List<Catalogue.Entry> circuits;

  /** Time into the animation of the last race's points; infinite if that is not to be shown. */
  private double seconds;

  /** Whether "Start again" has been pressed once, and is waiting for a second press. */
  private boolean confirmingRestart;

  CupScreen(CupMenus menus, Cup cup, boolean afterRace) {
    this.menus = menus;

    this.cup = cup;
    circuits = cup.rounds().stream().map(round -> menus.catalogue.entry(round::circuit)).toList();
    seconds = afterRace && !menus.reducesMotion() ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    Screen.super.advance(drive, nanos);
    seconds += nanos * 1e-9;
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    boolean narrow = canvas.isNarrow();
    Standings standings = Standings.of(cup, menus.progress());
    double wide = Screen.fullWide(canvas);
    double cardWide = narrow ? wide : 660;
    double cardHigh = narrow ? 92 : 124;
    double racesHigh = Progress.RACES * (cardHigh + GAP);
    double high = narrow ? racesHigh + 400 : racesHigh;
    double left = (canvas.width - wide) / 2;
    double top = Screen.page(canvas, cup.name(), high + 100);
    drawHeading(canvas, left, top, wide);
    for (int race = 0; race < Progress.RACES; race++) {
      new RoundCard(menus, cup, race, circuits.get(race).circuit(), standings)
          .draw(canvas, left, top + race * (cardHigh + GAP), cardWide, cardHigh);
    }
    new StandingsTable(menus.competitors(cup), standings, seconds)
        .draw(
            canvas,
            narrow ? left : left + cardWide + 20,
            narrow ? top + racesHigh : top,
            narrow ? wide : wide - cardWide - 20,
            (narrow ? high - racesHigh : high) - GAP);
    showButtons(ui, standings, left, top + high + 4, wide);
    Screen.hint(canvas, hint(standings));
  }

  private void drawHeading(Canvas canvas, double left, double top, double wide) {
    Medal won = Medal.ofPlace(menus.progress().cup(cup.key()).best());
    canvas.picture(menus.art.trophy(cup, won), left + wide - 60, top - 84, 60, 76, UiColours.WHITE);
    CupsScreen.drawLevel(canvas, cup, left, top - 18);
  }

  private void showButtons(Widgets ui, Standings standings, double left, double y, double wide) {
    Navigator navigator = menus.navigator;
    double each = wide / (standings.raced() > 0 ? 4 : 3);
    if (ui.button(
        standings.isComplete() ? "Podium" : "Start race " + (standings.raced() + 1),
        left,
        y,
        each)) {
      if (standings.isComplete()) {
        navigator.show(new PodiumScreen(menus, cup, standings));
      } else {
        navigator.playWhenReady(() -> CupMode.next(cup, standings));
      }
    }
    if (ui.button("Car: " + NumberText.title(menus.garage().car(0).name()), left + each, y, each)) {
      navigator.show(new GarageScreen(menus, this));
    }
    if (standings.raced() > 0) {
      showRestart(ui, standings, left + 2 * each, y, each);
    }
    if (ui.back("Back", left + wide - each, y, each)) {
      navigator.showTitle();
      menus.showCups();
    }
  }

  /** Restarting a cup that is under way loses its points, so it takes a second press. */
  private void showRestart(Widgets ui, Standings standings, double x, double y, double wide) {
    confirmingRestart &= ui.focus() == RESTART_BUTTON;
    if (!ui.button(confirmingRestart ? "Sure?" : "Start again", x, y, wide)) {
      return;
    }
    confirmingRestart = !confirmingRestart && standings.isUnderWay();
    if (!confirmingRestart) {
      menus.resources.saves().progress.update(old -> old.withRaces(cup.key(), List.of()));
      // Showing the page anew drops a race that is still loading.
      menus.navigator.show(new CupScreen(menus, cup, false));
    }
  }

  private String hint(Standings standings) {
    if (confirmingRestart) {
      return "Choose it again to throw away these points. Trophies and prizes are kept";
    }
    if (standings.isComplete()) {
      return "The cup is over. Your best trophy is kept if you start again";
    }
    return cup.prizeName()
            .filter(prize -> menus.progress().cup(cup.key()).best() != 1)
            .map(prize -> "The champion wins the " + prize)
            .orElse("The first three take trophies")
        + ". You can leave after any race, and come back";
  }
}
