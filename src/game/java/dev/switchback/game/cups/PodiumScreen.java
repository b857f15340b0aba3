package dev.switchback.game.cups;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;
import static java.util.Objects.requireNonNull;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Medal;
import dev.switchback.game.screen.Art;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.ui.Widgets;
import dev.switchback.game.view.Paint;
import dev.switchback.sim.rules.CarType;
import dev.switchback.support.Colours;
import dev.switchback.support.Maths;
import java.util.List;

/** The end of a cup: third, second and first rise on their steps, and are given their trophies. */
final class PodiumScreen implements Screen {

  /** From the start of one step's rise to the start of the next. */
  private static final double STAGGER_SECONDS = 0.55;

  private static final double RISE_SECONDS = 0.6;
  private static final double ALL_RISEN_SECONDS = 2 * STAGGER_SECONDS + RISE_SECONDS;

  /** From first place down. */
  private static final List<Integer> STEP_HEIGHTS = List.of(176, 140, 112);

  private final CupMenus menus;

  private final Cup cup;
  private final Standings standings;
  private final List<CupMenus.Competitor> competitors;
  private final int ownPlace;
  private double seconds;

  PodiumScreen(CupMenus menus, Cup cup, Standings standings) {
    this.menus = menus;

    this.cup = cup;
    this.standings = standings;
    competitors = menus.competitors(cup);
    ownPlace = standings.place(Standings.PLAYER);
  }

  /** The drive is hidden by the hall, so it is not advanced. */
  @Override
  public void advance(GameDrive drive, long nanos) {
    double before = seconds;
    seconds = menus.reducesMotion() ? 2 * ALL_RISEN_SECONDS : seconds + nanos * 1e-9;
    if (before < ALL_RISEN_SECONDS && seconds >= ALL_RISEN_SECONDS) {
      menus
          .navigator
          .devices()
          .mixer()
          .play(Medal.ofPlace(ownPlace) == null ? Cue.CHIME : Cue.FANFARE);
    }
  }

  @Override
  public void show(Widgets ui) {
    Canvas canvas = ui.canvas;
    double top = (canvas.height - 720) / 2;
    double floor = top + 616;
    double stepWide = canvas.isNarrow() ? 244 : 340;
    PodiumHall.draw(canvas, floor - 24, cup.colour(), seconds);
    for (int place = STEP_HEIGHTS.size(); place >= 1; place--) {
      double middle = canvas.width / 2 + (place == 1 ? 0 : place == 2 ? -stepWide : stepWide);
      drawStep(canvas, place, middle, floor, stepWide);
    }
    if (Medal.ofPlace(ownPlace) != null && !menus.reducesMotion()) {
      PodiumHall.drawConfetti(canvas, seconds - ALL_RISEN_SECONDS + 1);
    }
    canvas.headline(cup.name(), 24, canvas.width / 2, top + 26, Canvas.CENTRE, cup.colour());
    canvas.headline(
        ownPlace == 1
            ? "You are the champion!"
            : "You finished " + new NumberText().place(ownPlace),
        46,
        canvas.width / 2,
        top + 68,
        Canvas.CENTRE,
        Colours.withAlpha(
            UiColours.WHITE,
            smoothstep(ALL_RISEN_SECONDS - RISE_SECONDS, ALL_RISEN_SECONDS, seconds)));
    showButtons(ui, floor + 16);
  }

  private void drawStep(Canvas canvas, int place, double middle, double floor, double wide) {
    int entrant = standings.order().get(place - 1);
    CupMenus.Competitor competitor = competitors.get(entrant);
    Medal metal = requireNonNull(Medal.ofPlace(place));
    double start = STAGGER_SECONDS * (STEP_HEIGHTS.size() - place);
    double risen = smoothstep(start, start + RISE_SECONDS, seconds);
    double high = lerp(24, STEP_HEIGHTS.get(place - 1), risen);
    double deck = floor - high;
    double left = middle - wide / 2;
    double carHigh = 0.42 * wide;
    double trophyHigh =
        (place == 1 ? 200 : 150)
            * smoothstep(start + RISE_SECONDS / 2, start + 1.3 * RISE_SECONDS, seconds);
    double trophyMiddle = deck - carHigh + 2 - trophyHigh / 2 + 4 * Maths.sin(2 * seconds + place);
    if (trophyHigh > 1) {
      double halo =
          trophyHigh * (entrant == Standings.PLAYER ? 2.3 + 0.1 * Maths.sin(3 * seconds) : 1.5);
      canvas.picture(
          entrant == Standings.PLAYER ? CupArt.RAYS : Art.GLOW,
          middle - halo / 2,
          trophyMiddle - halo / 2 - 20,
          halo,
          halo,
          Colours.withAlpha(metal.colour, entrant == Standings.PLAYER ? 0.9 : 0.35));
      canvas.picture(
          menus.art.trophy(cup, metal),
          left,
          trophyMiddle - trophyHigh / 2,
          wide,
          trophyHigh,
          UiColours.WHITE);
    }
    canvas.box(left, deck, wide, high, place == 1 ? 0xff4553c4 : UiColours.RAISED);
    canvas.stretch(Art.FADE, left, deck, wide, high, Colours.withAlpha(UiColours.NAVY, 0.8));
    canvas.stretch(CupArt.STEP, left, deck - 62, wide, 62, UiColours.WHITE);
    canvas.box(left, deck, wide, 6, metal.colour);
    Art.car(
        canvas,
        competitor.car(),
        competitor.livery(),
        left + 18,
        deck - carHigh + 2,
        wide - 36,
        carHigh);
    drawPlaque(canvas, place, entrant, middle, deck, smoothstep(0.8, 1, risen));
  }

  private void drawPlaque(
      Canvas canvas, int place, int entrant, double middle, double deck, double shown) {
    int metal = Colours.withAlpha(requireNonNull(Medal.ofPlace(place)).colour, shown);
    double wreath = STEP_HEIGHTS.get(place - 1) - 58;
    canvas.picture(Art.LAUREL, middle - wreath, deck + 11, 2 * wreath, wreath, metal);
    canvas.headline(
        Integer.toString(place),
        0.62 * wreath,
        middle - 2,
        deck + 9 + 0.46 * wreath,
        Canvas.CENTRE,
        metal);
    canvas.headline(
        competitors.get(entrant).name(),
        23,
        middle,
        deck + wreath + 24,
        Canvas.CENTRE,
        Colours.withAlpha(entrant == Standings.PLAYER ? UiColours.GOLD : UiColours.WHITE, shown));
    canvas.text(
        canvas.body,
        standings.points(entrant) + " points",
        15,
        middle,
        deck + wreath + 46,
        Canvas.CENTRE,
        Colours.withAlpha(UiColours.MUTED, shown));
  }

  private void showButtons(Widgets ui, double y) {
    String prize = ownPlace == 1 ? cup.prizeName().orElse(null) : null;
    double wide = 300;
    double x = ui.canvas.width / 2 - (prize == null ? wide / 2 : 0);
    if (prize != null && ui.button("Take the " + prize, x - wide, y, wide)) {
      takePrize();
      menus.navigator.showTitle();
      menus.showGarage(menus.cups());
    }
    if (ui.back("Cups", x, y, wide)) {
      menus.navigator.showTitle();
      menus.showCups();
    }
    Screen.hint(
        ui.canvas,
        prize == null
            ? "You scored " + standings.points(Standings.PLAYER) + " points"
            : cup.prize() != null
                ? "You have won a car, and can drive it in every mode"
                : "You have won a paint for all your cars");
  }

  private void takePrize() {
    CarType car = cup.prize();
    Paint paint = cup.paint();
    if (car != null) {
      menus.garage().choose(0, car);
    } else if (paint != null) {
      menus.garage().repaint(menus.garage().car(0), paint);
    }
  }
}
