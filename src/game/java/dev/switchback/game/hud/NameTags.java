package dev.switchback.game.hud;

import static dev.switchback.support.Maths.approach;

import dev.switchback.game.play.Drive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Ink;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.Team;
import dev.switchback.game.view.ViewSpot;
import dev.switchback.game.view.Viewer;
import dev.switchback.sim.Car;
import dev.switchback.sim.session.Race;
import dev.switchback.support.Colours;
import java.util.List;

/** The team names that ride over the rivals whom a player is catching. */
public final class NameTags {
  /** A tag shows from the second of these metres ahead to the first. */
  private static final double NEAREST = 1, FURTHEST = 48;

  private static final int MOST = 3;
  private static final double FADE_SECONDS = 0.2, HIGH = 24, SIZE = 16, SWATCH = 22, PADDING = 9;

  private final Drive drive;
  private final Viewer viewer;
  private final ViewSpot spot = new ViewSpot();

  /** By the car's place in the world's list. */
  private final double[] opacity = new double[Race.MOST_CARS];

  /** The tags that are wanted in this frame: each one's middle, top and width. */
  private final double[] xs = new double[MOST], ys = new double[MOST], widths = new double[MOST];

  private int wanted;
  private double lastSeconds;

  public NameTags(Drive drive, int player) {
    this.drive = drive;
    viewer = drive.viewers.get(player);
  }

  /** Nearer rivals come first, and a tag that would cover one of theirs fades away. */
  void draw(Canvas canvas) {
    double fade = Math.abs(drive.conditions.seconds() - lastSeconds) / FADE_SECONDS;
    lastSeconds = drive.conditions.seconds();
    wanted = 0;
    int drawn = 0;
    for (int next = nearest(drawn); next >= 0; next = nearest(drawn)) {
      drawn |= 1 << next;
      follow(canvas, next, fade);
    }
  }

  /** The nearest car that is not in a set of bits, or -1. */
  private int nearest(int except) {
    List<Car> cars = drive.session.world().cars();
    int best = -1;
    for (int i = 0; i < Math.min(cars.size(), opacity.length); i++) {
      if ((except >> i & 1) == 0 && (best < 0 || ahead(cars.get(i)) < ahead(cars.get(best)))) {
        best = i;
      }
    }
    return best;
  }

  private double ahead(Car car) {
    return drive.session.world().gap(viewer.car.distance(), car.distance());
  }

  private void follow(Canvas canvas, int index, double fade) {
    Car car = drive.session.world().cars().get(index);
    boolean near = ahead(car) > NEAREST && ahead(car) < FURTHEST;
    if (!Liveries.isRival(car) || (!near && opacity[index] == 0) || !viewer.findRoof(car, spot)) {
      opacity[index] = 0;
      return;
    }
    Team team = Team.of(car);
    double wide = canvas.measure(canvas.display, team.name(), SIZE) + SWATCH + 2 * PADDING;
    double x = spot.across * canvas.width;
    double y = spot.down * canvas.height - HIGH - 8;
    opacity[index] = approach(opacity[index], near && claim(x, y, wide) ? 1 : 0, fade);
    if (opacity[index] > 0) {
      tag(canvas, team, x - wide / 2, y, wide, opacity[index]);
    }
  }

  private boolean claim(double x, double y, double wide) {
    if (wanted == MOST) {
      return false;
    }
    for (int i = 0; i < wanted; i++) {
      if (Math.abs(x - xs[i]) < (wide + widths[i]) / 2 && Math.abs(y - ys[i]) < HIGH) {
        return false;
      }
    }
    xs[wanted] = x;
    ys[wanted] = y;
    widths[wanted++] = wide;
    return true;
  }

  private static void tag(Canvas canvas, Team team, double x, double y, double wide, double shown) {
    int panel = Colours.withAlpha(Ink.NAVY, 0.8 * shown);
    canvas.slab(x, y, wide, HIGH, panel);
    canvas.box(x + wide / 2 - 1, y + HIGH, 2, 7, panel);
    canvas.slab(x, y, SWATCH, HIGH, Colours.withAlpha(team.livery().accent(), shown));
    canvas.slab(x, y, SWATCH * 0.7, HIGH, Colours.withAlpha(team.livery().body(), shown));
    canvas.text(
        canvas.display,
        team.name(),
        SIZE,
        x + SWATCH + PADDING / 2,
        y + HIGH / 2,
        Canvas.LEFT,
        Colours.withAlpha(Ink.WHITE, shown));
  }
}
