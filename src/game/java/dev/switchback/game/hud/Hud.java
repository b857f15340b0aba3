package dev.switchback.game.hud;

import dev.switchback.game.input.Bindings;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.kit.TrackMap;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.session.Race;
import java.util.function.IntFunction;

/**
 * What one player sees over the road. Their mode adds its own part. Each piece claims its box in
 * one {@link HudLayout}, in this order: countdown or mirror, readouts, map and dials, messages, and
 * name tags.
 */
public final class Hud {
  /** The longest that the mirror and the timers wait for the start's banner to pass. */
  private static final double LONGEST_START_SECONDS = 7;

  public final Announcer announcer;
  public final Readouts readouts;
  private final GameDrive drive;
  private final int player;
  private final SimCar car;
  private final Canvas canvas;
  private final HudLayout layout;
  private final Countdown countdown;
  private final Dials dials;
  private final KeyHelp help;
  private final NameTags tags;
  private double lastSeconds;

  public Hud(
      GameDrive drive,
      int player,
      Canvas canvas,
      Mixer mixer,
      Bindings keys,
      IntFunction<String> keyNames) {
    this.drive = drive;
    this.player = player;
    this.canvas = canvas;
    car = drive.car(player);
    layout = new HudLayout(canvas);
    announcer = new Announcer(canvas, layout, mixer);
    countdown = new Countdown(drive.session, mixer);
    readouts = new Readouts(canvas, layout);
    dials = new Dials(canvas);
    help = new KeyHelp(keys, keyNames, player, drive.players());
    tags = new NameTags(drive, player, canvas, layout);
    lastSeconds = drive.conditions.seconds();
  }

  /** Follows what a step brings in any mode: the countdown. */
  public void follow() {
    countdown.follow(car);
  }

  /**
   * Starts a frame. Then come {@link #drawTop}, the mode's readouts and map, and {@link #finish}.
   */
  public void begin() {
    layout.clear();
  }

  /** Keeps this frame out of a box, which is given in pixels of the whole window. */
  public void keepClear(double left, double top, double wide, double high) {
    layout.take(canvas.xOf(left), canvas.yOf(top), canvas.units(wide), canvas.units(high));
  }

  /** Draws the countdown or, if it is wanted and due, the mirror. */
  public void drawTop(boolean mirror) {
    readouts.clear(mirror, !isBeforeBanner());
    countdown.draw(canvas, layout);
    if (mirror && !countdown.isShowing() && !isBeforeBanner()) {
      MirrorPanel.draw(canvas, layout, drive, player);
    }
  }

  private boolean isBeforeBanner() {
    return drive.session instanceof Race
        && drive.session.clock() < LONGEST_START_SECONDS
        && drive.viewers.get(player).chase.camera().distance() < 0;
  }

  public void drawMap(TrackMap map) {
    MiniMap.draw(canvas, layout, map, drive, car);
  }

  /** Names the keys in this frame, to a player who has just set off. */
  public void offerHelp(boolean autopilot) {
    help.offer(announcer.message(Message.Rank.KEYS), car, drive.conditions.seconds(), autopilot);
  }

  /** Draws what every mode shows. */
  public void finish(boolean miles) {
    double seconds = sinceLastFrame();
    dials.draw(car, miles, layout);
    tags.keepOwnCarClear();
    announcer.draw(drive.lastView(player), seconds, isBeforeBanner(), false);
    tags.draw(seconds);
  }

  /**
   * Draws the HUD of a player who is only watching: just the messages that are not about driving.
   */
  public void drawForPassenger() {
    announcer.draw(drive.lastView(player), sinceLastFrame(), false, true);
  }

  private double sinceLastFrame() {
    double before = lastSeconds;
    lastSeconds = drive.conditions.seconds();
    return Math.abs(lastSeconds - before);
  }
}
