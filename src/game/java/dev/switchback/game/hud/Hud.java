package dev.switchback.game.hud;

import dev.switchback.game.input.Bindings;
import dev.switchback.game.play.Drive;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.kit.TrackMap;
import dev.switchback.sim.Car;
import java.util.function.IntFunction;

/** What one player sees over the road. Their mode adds its own part. */
public final class Hud {
  public final Announcer announcer;
  public final Readouts readouts;

  private final Drive drive;
  private final int player;
  private final Car car;
  private final Canvas canvas;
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
    this.player = player;
    this.canvas = canvas;
    car = drive.car(player);
    announcer = new Announcer(drive.session, mixer);
    readouts = new Readouts(canvas);
    dials = new Dials(canvas);
    help = new KeyHelp(keys, keyNames, player, drive.players());
  }

  /** Follows what a step brings in any mode: the countdown. */
  public void follow() {
    announcer.followCountdown(car);
  }

  /** Starts a frame. The mode's readouts and map come next, and then {@link #finish}. */
  public void begin(boolean mirror) {
    readouts.clear(mirror);
    if (mirror) {
      MirrorPanel.draw(canvas, drive, player);
    }
  }

  public void drawMap(TrackMap map) {
    MiniMap.draw(canvas, map, drive, car);
  }

  /** Draws what every mode shows. */
  public void finish(boolean miles) {
    dials.draw(car, miles);
    announcer.draw(canvas);
  }

  /** Names the keys, to a player who has just set off. */
  public void drawHelp(boolean autopilot) {
    help.draw(canvas, car, drive.conditions.seconds(), autopilot);
  }
}
