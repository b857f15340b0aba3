package dev.switchback.game.hud;

import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Figures;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import dev.switchback.sim.session.Session;
import dev.switchback.support.Colours;

/** One player's announcements: words that flash up over the road, each with a sound. */
public final class Announcer {
  private static final double SECONDS_SHOWN = 1.9, COUNT_SECONDS_SHOWN = 0.9, FADE_SECONDS = 0.25;

  /** The headline's place, as a share of the view's height. */
  static final double HEIGHT = 0.25;

  private static final double HEADLINE_SIZE = 60,
      COUNT_SIZE = 150,
      DETAIL_SIZE = 36,
      DETAIL_BELOW = 56;

  private final Session session;
  private final Mixer mixer;
  private final StringBuilder headline = new StringBuilder(32);
  private final StringBuilder detail = new StringBuilder(32);
  private final Figures figures = new Figures();
  private int detailColour;
  private boolean counting;
  private double shownUntil = Double.NEGATIVE_INFINITY;

  Announcer(Session session, Mixer mixer) {
    this.session = session;
    this.mixer = mixer;
  }

  /** Shows a headline over a coloured detail, in place of the last. Either may be empty. */
  public void say(CharSequence large, CharSequence small, int colour, Cue cue) {
    headline.setLength(0);
    headline.append(large);
    detail.setLength(0);
    detail.append(small);
    detailColour = colour;
    counting = false;
    shownUntil = session.clock() + SECONDS_SHOWN;
    mixer.play(cue);
  }

  /** Calls the countdown, if a car's last step was part of it. */
  void followCountdown(Car car) {
    boolean go = car.did(Event.GO);
    if (go || car.did(Event.COUNT)) {
      say(
          go ? "GO!" : figures.start().append(Math.round(-session.clock())),
          "",
          Ink.WHITE,
          go ? Cue.GO : Cue.COUNT);
      counting = true;
      shownUntil = session.clock() + COUNT_SECONDS_SHOWN;
    }
  }

  boolean hasHeadline() {
    return !headline.isEmpty() && session.clock() < shownUntil;
  }

  void draw(Canvas canvas) {
    double opacity = Math.min(1, (shownUntil - session.clock()) / FADE_SECONDS);
    if (opacity > 0) {
      double x = canvas.width / 2;
      double y = canvas.height * HEIGHT;
      canvas.headline(
          headline,
          counting ? COUNT_SIZE : HEADLINE_SIZE,
          x,
          y,
          Canvas.CENTRE,
          Colours.withAlpha(counting ? Ink.GOLD : Ink.WHITE, opacity));
      canvas.headline(
          detail,
          DETAIL_SIZE,
          x,
          y + DETAIL_BELOW,
          Canvas.CENTRE,
          Colours.withAlpha(detailColour, opacity));
    }
  }
}
