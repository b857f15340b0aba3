package dev.switchback.game.driving;

import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.game.mode.Mode;
import dev.switchback.game.mode.Report;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.play.Medal;
import dev.switchback.game.screen.Art;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.session.Race;
import dev.switchback.sim.session.Timing;
import dev.switchback.support.Colours;
import java.util.Locale;

/**
 * What a player sees in place of the HUD once they have crossed the line: the place or the time in
 * a wreath, between chequered bands, with confetti for a good result.
 */
final class Celebration {
  /** How long it lasts before the results. */
  static final double SECONDS = 5;

  /** How long the bands and the wreath take to appear. */
  private static final double ENTRANCE_SECONDS = 0.45;

  /** A band is two rows of these squares. */
  private static final double SQUARE_SIDE = 22;

  static final double BAND_HIGH = 2 * SQUARE_SIDE;

  /** From the top of the view to the middle of the wreath, as a share of the view's height. */
  private static final double WREATH_DOWN = 0.235;

  private static final double WREATH_HIGH = 196;

  private final GameDrive drive;
  private final double startedAt;
  private final String figure;
  private final String caption;
  private final String detail;
  private final int colour;
  private final boolean hasConfetti;

  /** Starts it for a player who has just finished a race, and sets their camera moving. */
  Celebration(Mode mode, Race race, int player) {
    drive = mode.drive();
    startedAt = drive.conditions.seconds();
    drive.viewers.get(player).finishedAt = startedAt;
    Timing timing =
        race.entrants().stream()
            .filter(entrant -> entrant.car.equals(drive.car(player)))
            .findFirst()
            .orElseThrow();
    NumberText figures = new NumberText();
    int entrants = race.entrants().size();
    if (entrants == 1) {
      Report.Figure bestLap = mode.report().summary().get(0);
      figure = bestLap.value();
      caption = bestLap.label().toUpperCase(Locale.ROOT);
      colour = bestLap.colour();
      hasConfetti = true;
    } else {
      int place = race.position(timing);
      Medal metal = place < entrants ? Medal.ofPlace(place) : null;
      figure = figures.place(place).toString();
      caption = place == 1 ? "WINNER" : metal != null ? "ON THE PODIUM" : "OF " + entrants;
      colour = metal == null ? UiColours.CYAN : metal.colour;
      hasConfetti = metal != null;
    }
    detail = (entrants == 1 ? "Total " : "") + figures.time(timing.finishTime());
  }

  /** Draws it. With reduced motion, nothing slides or falls. */
  void draw(Canvas canvas, boolean reducedMotion) {
    double seconds = drive.conditions.seconds() - startedAt;
    double shown = smoothstep(0, ENTRANCE_SECONDS, seconds);
    double slid = reducedMotion ? 1 : shown;
    if (hasConfetti && !reducedMotion) {
      Confetti.draw(canvas, seconds);
    }
    drawBand(canvas, 0, BAND_HIGH * slid, 1);
    drawBand(canvas, canvas.height, BAND_HIGH * slid, -1);
    drawWreath(canvas, WREATH_DOWN * canvas.height + 40 * (1 - slid), shown);
  }

  /** Draws a chequered band from the y of an edge: downwards for direction 1, upwards for -1. */
  private static void drawBand(Canvas canvas, double edge, double high, int direction) {
    double top = direction > 0 ? edge : edge - high;
    canvas.box(0, top, canvas.width, high, UiColours.NAVY);
    for (int square = 0; square * SQUARE_SIDE < canvas.width; square++) {
      double x = square * SQUARE_SIDE;
      double y = top + (square % 2) * high / 2;
      canvas.box(x, y, Math.min(SQUARE_SIDE, canvas.width - x), high / 2, UiColours.WHITE);
    }
  }

  private void drawWreath(Canvas canvas, double middle, double shown) {
    double x = canvas.width / 2;
    int ink = Colours.withAlpha(colour, shown);
    boolean isLong = figure.length() > 4;
    double wide = (isLong ? 2.2 : 1.5) * WREATH_HIGH;
    double top = middle - 0.53 * WREATH_HIGH;
    int shade = Colours.withAlpha(UiColours.NAVY, shown);
    canvas.stretch(
        Art.GLOW,
        x - 0.7 * wide,
        top - 10,
        1.4 * wide,
        WREATH_HIGH + 40,
        Colours.scale(shade, 0.9));
    canvas.stretch(Art.LAUREL, x - wide / 2 + 3, top + 3, wide, WREATH_HIGH, shade);
    canvas.stretch(Art.LAUREL, x - wide / 2, top, wide, WREATH_HIGH, ink);
    canvas.headline(
        figure,
        isLong ? 50 : 76,
        x - 4,
        middle,
        Canvas.CENTRE,
        Colours.withAlpha(UiColours.WHITE, shown));
    drawPlaque(canvas, top + WREATH_HIGH + 4, shown);
  }

  private void drawPlaque(Canvas canvas, double top, double shown) {
    double captionWide = canvas.measure(canvas.display, caption, 28) + 48;
    double detailWide = canvas.measure(canvas.display, detail, 24) + 48;
    double left = (canvas.width - captionWide - detailWide + 10) / 2;
    double second = left + captionWide - 10;
    int dark = Colours.withAlpha(UiColours.NAVY, shown);
    canvas.slab(second, top, detailWide, 44, dark);
    canvas.slab(left, top, captionWide, 44, Colours.withAlpha(colour, shown));
    canvas.text(canvas.display, caption, 28, left + 22, top + 22, Canvas.LEFT, dark);
    int light = Colours.withAlpha(UiColours.WHITE, shown);
    canvas.text(canvas.display, detail, 24, second + 24, top + 22, Canvas.LEFT, light);
  }

  /** Names the control that skips it, on the lower band. */
  static void offerSkip(Canvas canvas, String control) {
    double wide = canvas.measure(canvas.display, control, 18) + 44;
    double left = (canvas.width - wide) / 2;
    canvas.box(left, canvas.height - BAND_HIGH, wide, BAND_HIGH, UiColours.NAVY);
    canvas.text(
        canvas.display,
        control,
        18,
        left + 22,
        canvas.height - SQUARE_SIDE,
        Canvas.LEFT,
        UiColours.WHITE);
  }
}
