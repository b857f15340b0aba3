package dev.switchback.game.hud;

import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.session.Session;

/** Counts a player down to the start, in the place where the mirror will hang. */
final class Countdown {
  private static final double GO_SECONDS = 0.7;
  private static final double TOP = 8;
  private static final double WIDTH = 176;
  private static final double HEIGHT = 82;
  private static final double TEXT_SIZE = 80;

  private final Session session;
  private final Mixer mixer;
  private final NumberText numbers = new NumberText();
  private boolean begun;

  Countdown(Session session, Mixer mixer) {
    this.session = session;
    this.mixer = mixer;
  }

  /** Sounds the count, if a car's last step was part of it. */
  void follow(SimCar car) {
    if (car.did(SimEvent.GO) || car.did(SimEvent.COUNT)) {
      begun = true;
      mixer.play(car.did(SimEvent.GO) ? Cue.GO : Cue.COUNT);
    }
  }

  boolean isShowing() {
    return session.clock() < 0 || (begun && session.clock() < GO_SECONDS);
  }

  void draw(Canvas canvas, HudLayout layout) {
    double left = (canvas.width - WIDTH) / 2;
    if (isShowing() && layout.claim(left, TOP, WIDTH, HEIGHT)) {
      boolean go = session.clock() >= 0;
      canvas.slab(left, TOP, WIDTH, HEIGHT, UiColours.HUD_PANEL);
      canvas.text(
          canvas.display,
          go ? "GO!" : numbers.start().append((int) Math.ceil(-session.clock())),
          TEXT_SIZE,
          canvas.width / 2,
          TOP + HEIGHT / 2,
          Canvas.CENTRE,
          go ? UiColours.GREEN : UiColours.GOLD);
    }
  }
}
