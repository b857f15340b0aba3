package dev.switchback.game.hud;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.UiColours;
import dev.switchback.game.view.Liveries;
import dev.switchback.game.view.PlayerView;
import dev.switchback.game.view.ScreenPoint;
import dev.switchback.game.view.Team;
import dev.switchback.sim.SimCar;
import dev.switchback.support.Colours;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names that float over other cars: the other player's, the ghost's, and that of the one rival
 * whom the player is catching.
 */
final class NameTags {
  /** The metres ahead from which a rival's tag shows. */
  private static final double RIVAL_REACH = 48;

  /** The metres ahead from which the other player's or the ghost's shows. */
  private static final double OPPONENT_REACH = 400;

  /** A rival keeps the tag until another is nearer by this much. */
  private static final double HYSTERESIS_METRES = 5;

  /** Metres on each side of the player's own car that stay clear. */
  private static final double CAR_CLEARANCE = 1.5;

  private static final List<String> PLAYERS = List.of("Player 1", "Player 2");
  private static final double FADE_SECONDS = 0.2;
  private static final double HEIGHT = 24;
  private static final double TEXT_SIZE = 16;
  private static final double SWATCH_WIDTH = 22;
  private static final double PADDING = 9;
  private static final double STALK_HEIGHT = 7;

  /** The share of the swatch that has the body's colour; the rest has the accent. */
  private static final double SWATCH_BODY_SHARE = 0.7;

  private final GameDrive drive;
  private final int player;
  private final PlayerView viewer;
  private final Canvas canvas;
  private final HudLayout layout;
  private final ScreenPoint spot = new ScreenPoint();
  private @Nullable SimCar rival;
  private double rivalOpacity;
  private double opponentOpacity;

  NameTags(GameDrive drive, int player, Canvas canvas, HudLayout layout) {
    this.drive = drive;
    this.player = player;
    this.canvas = canvas;
    this.layout = layout;
    viewer = drive.viewers.get(player);
  }

  /** Takes the part of the view that the player's own car is in, if it is in sight. */
  void keepOwnCarClear() {
    if (viewer.findRoof(viewer.car, spot)) {
      double half = CAR_CLEARANCE * spot.widthOfAMetre * canvas.width;
      layout.take(
          spot.across * canvas.width - half, spot.down * canvas.height, 2 * half, canvas.height);
    }
  }

  void draw(double seconds) {
    double fade = seconds / FADE_SECONDS;
    opponentOpacity = tagOpponent(Math.min(1, opponentOpacity + fade));
    SimCar next = nextRival();
    double opacity = Objects.equals(next, rival) ? Math.min(1, rivalOpacity + fade) : 0;
    rival = next;
    if (next != null) {
      Team team = Team.of(next);
      rivalOpacity = tag(next, team.name(), team.livery().body(), team.livery().accent(), opacity);
    }
  }

  private double tagOpponent(double opacity) {
    SimCar ghost = drive.ghost();
    if (ghost != null) {
      return tag(ghost, drive.ghostName(), Liveries.GHOST, UiColours.WHITE, opacity);
    }
    if (drive.players() == 1) {
      return 0;
    }
    SimCar other = drive.car(1 - player);
    return tag(other, PLAYERS.get(1 - player), Liveries.of(other), UiColours.GOLD, opacity);
  }

  private @Nullable SimCar nextRival() {
    List<SimCar> cars = drive.session.world().cars();
    SimCar best = null;
    double least = RIVAL_REACH;
    for (int i = 0; i < cars.size(); i++) {
      SimCar car = cars.get(i);
      double metres = ahead(car) - (car.equals(rival) ? HYSTERESIS_METRES : 0);
      if (Liveries.isRival(car) && ahead(car) > SimCar.LENGTH / 2 && metres < least) {
        best = car;
        least = metres;
      }
    }
    return best;
  }

  private double ahead(SimCar car) {
    return drive.session.world().gap(viewer.car.distance(), car.distance());
  }

  /** Draws a car's tag, and returns its opacity: 0 if it is out of sight, or its place is taken. */
  private double tag(SimCar car, String name, int body, int accent, double opacity) {
    if (ahead(car) > OPPONENT_REACH || !viewer.findRoof(car, spot)) {
      return 0;
    }
    double wide = canvas.measure(canvas.display, name, TEXT_SIZE) + SWATCH_WIDTH + 2 * PADDING;
    double x = spot.across * canvas.width - wide / 2;
    double y = spot.down * canvas.height - HEIGHT - STALK_HEIGHT - 1;
    if (!layout.claim(x, y, wide, HEIGHT + STALK_HEIGHT)) {
      return 0;
    }
    int panel =
        Colours.withAlpha(UiColours.HUD_PANEL, opacity * Colours.alpha(UiColours.HUD_PANEL));
    canvas.slab(x, y, wide, HEIGHT, panel);
    canvas.box(x + wide / 2 - 1, y + HEIGHT, 2, STALK_HEIGHT, panel);
    canvas.slab(x, y, SWATCH_WIDTH, HEIGHT, Colours.withAlpha(accent, opacity));
    canvas.slab(x, y, SWATCH_WIDTH * SWATCH_BODY_SHARE, HEIGHT, Colours.withAlpha(body, opacity));
    canvas.text(
        canvas.display,
        name,
        TEXT_SIZE,
        x + SWATCH_WIDTH + PADDING / 2,
        y + HEIGHT / 2,
        Canvas.LEFT,
        Colours.withAlpha(UiColours.WHITE, opacity));
    return opacity;
  }
}
