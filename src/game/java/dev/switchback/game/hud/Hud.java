package dev.switchback.game.hud;

import static dev.switchback.support.Maths.clamp;

import dev.switchback.game.input.Bindings;
import dev.switchback.game.play.Drive;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.TrackMap;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import java.util.function.IntFunction;

/** What one player sees over the road and hears of their drive. Their mode adds its own part. */
public final class Hud {
  /** Closing speeds in metres a second: the least that is heard, and what adds full loudness. */
  private static final double LEAST_IMPACT = 1, FULL_IMPACT = 20;

  /** Shares of full loudness. */
  private static final double SOFTEST_IMPACT = 0.2, WIDE_PASS = 0.5;

  /** A passed car is heard wholly to one side at this many metres, but is held to the second. */
  private static final double PAN_METRES = 4, WIDEST_PAN = 0.8;

  public final Announcer announcer;
  public final Readouts readouts;

  private final Drive drive;
  private final Car car;
  private final Canvas canvas;
  private final Mixer mixer;
  private final Dials dials;
  private final KeyHelp help;

  public Hud(
      Drive drive,
      int player,
      Canvas canvas,
      Mixer mixer,
      Bindings keys,
      IntFunction<String> keyNames) {
    this.drive = drive;
    this.canvas = canvas;
    this.mixer = mixer;
    car = drive.car(player);
    announcer = new Announcer(drive.session, mixer);
    readouts = new Readouts(canvas);
    dials = new Dials(canvas);
    help = new KeyHelp(keys, keyNames, player, drive.players());
  }

  /** Follows what a step brings in any mode: hits, passes and the countdown. */
  public void follow() {
    if (car.impact() > LEAST_IMPACT) {
      mixer.play(Cue.IMPACT, Math.min(1, SOFTEST_IMPACT + car.impact() / FULL_IMPACT), 0);
    }
    Car passed = drive.session.world().ahead(car, car, Double.POSITIVE_INFINITY);
    if (car.did(Event.PASS) && passed != null) {
      mixer.play(
          Cue.PASS,
          car.did(Event.CLOSE_PASS) ? 1 : WIDE_PASS,
          clamp((passed.offset() - car.offset()) / PAN_METRES, -WIDEST_PAN, WIDEST_PAN));
    }
    announcer.followCountdown(car);
  }

  /** Starts a frame. The mode's readouts and map come next, and then {@link #finish}. */
  public void begin() {
    readouts.clear();
  }

  public void drawMap(TrackMap map) {
    MiniMap.draw(canvas, map, drive, car);
  }

  /** Draws what every mode shows. */
  public void finish(boolean miles) {
    dials.draw(car, miles);
    announcer.draw(canvas);
    help.draw(canvas, car, drive.conditions.seconds());
  }
}
