package dev.switchback.game.hud;

import dev.switchback.game.hud.Message.Rank;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.sound.Mixer;
import dev.switchback.game.sound.radio.Radio;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.ui.Panel;
import dev.switchback.game.ui.UiColours;
import dev.switchback.projection.Frame;
import java.util.List;
import java.util.stream.Stream;

/**
 * One player's messages. There are two places for them, under the readouts on each side, and the
 * higher ranks have those first. A message stays on its side until it would cover the road there.
 */
public final class Announcer {
  private static final double SECONDS_SHOWN = 2.6;
  private static final double STATION_SECONDS = 4;
  private static final double INTRODUCTION_SECONDS = 5;

  /** A map stays this long after it was last asked for, which is longer than any frame. */
  private static final double MAP_SECONDS = 0.15;

  private static final double REWIND_SECONDS = 0.8;

  /** How long a question waits for its answer. */
  private static final double QUESTION_SECONDS = 3;

  /** From a message to whatever is above it. */
  private static final double GAP = 8;

  /** In a very wide view, messages come no further than this from its middle. */
  private static final double FURTHEST_FROM_MIDDLE = 720;

  private final Canvas canvas;
  private final HudLayout layout;
  private final Mixer mixer;

  /** In order of rank. */
  private final List<Message> messages;

  private String notice = "";

  Announcer(Canvas canvas, HudLayout layout, Mixer mixer) {
    this.canvas = canvas;
    this.layout = layout;
    this.mixer = mixer;
    messages = Stream.of(Rank.values()).map(rank -> new Message(rank, canvas)).toList();
  }

  Message message(Rank rank) {
    for (int i = 0; ; i++) {
      if (messages.get(i).rank == rank) {
        return messages.get(i);
      }
    }
  }

  /** Shows a headline over a coloured detail, with a sound. A detail alone ranks lower. */
  public void say(CharSequence large, CharSequence small, int colour, Cue cue) {
    message(large.isEmpty() ? Rank.SCORE : Rank.EVENT)
        .show(large, small, colour, List.of(), SECONDS_SHOWN);
    mixer.play(cue);
  }

  /** Shows a headline, a detail and some plain lines, for long enough to read them. */
  public void introduce(String large, String small, List<String> lines) {
    message(Rank.EVENT).show(large, small, UiColours.GOLD, lines, INTRODUCTION_SECONDS);
  }

  /** Shows a map in this frame, in one of the places for messages. */
  public void showMap(Panel map) {
    message(Rank.MAP).show(map, MAP_SECONDS);
  }

  /** Says in this frame that the drive is being wound back. */
  public void showRewind(CharSequence usesLeft) {
    message(Rank.SCORE).secondsLeft = 0;
    message(Rank.EVENT).show("REWIND", usesLeft, UiColours.CYAN, List.of(), REWIND_SECONDS);
  }

  /** Asks a question for a few seconds, and says how to answer it. */
  public void ask(String question, String how) {
    message(Rank.QUESTION).show("", question, UiColours.GOLD, List.of(how), QUESTION_SECONDS);
    mixer.play(Cue.MOVE);
  }

  public boolean isAsking() {
    return message(Rank.QUESTION).secondsLeft > 0;
  }

  /** Shows one of the game's notices until it is given another, or an empty one. */
  public void notice(String text) {
    if (!text.equals(notice)) {
      notice = text;
      List<String> lines = canvas.lines(text, Message.LINE_SIZE, Message.ROOM);
      message(Rank.NOTICE).show("", "", 0, lines, text.isEmpty() ? 0 : Double.POSITIVE_INFINITY);
    }
  }

  /** Shows the name of the radio's station, as soon as a place is free. */
  public void showStation(Radio.Station station) {
    message(Rank.STATION)
        .show(
            "",
            canvas.fit(canvas.display, station.name(), Message.LINE_SIZE, Message.ROOM),
            UiColours.GOLD,
            station.number() == Radio.OFF
                ? List.of()
                : List.of("Radio " + station.number() + " / " + station.of()),
            STATION_SECONDS);
  }

  /**
   * Lets time pass, and draws those that have a place.
   *
   * @param leftOnly whether the place on the right is closed
   * @param passenger whether to leave out what is about the driving
   */
  void draw(Frame view, double seconds, boolean leftOnly, boolean passenger) {
    boolean leftOpen = true;
    boolean rightOpen = !leftOnly;
    for (int i = 0; i < messages.size(); i++) {
      Message message = messages.get(i);
      // A station's name waits for a free place. Other messages expire unseen.
      boolean waits = message.rank == Rank.STATION && message.side == Message.NOWHERE;
      message.secondsLeft -= waits ? 0 : seconds;
      boolean due = message.secondsLeft > 0 && !(passenger && isAboutDriving(message.rank));
      double left = due && leftOpen ? cost(message, -1, view) : Double.POSITIVE_INFINITY;
      double right = due && rightOpen ? cost(message, 1, view) : Double.POSITIVE_INFINITY;
      message.side = left < right ? -1 : Double.isFinite(right) ? 1 : Message.NOWHERE;
      leftOpen &= message.side != -1;
      rightOpen &= message.side != 1;
      if (message.side != Message.NOWHERE) {
        double x = x(message, message.side);
        double y = y(message, x);
        layout.take(x, y, message.wide(), message.high());
        message.draw(x, y);
      }
    }
  }

  private static boolean isAboutDriving(Rank rank) {
    return rank != Rank.QUESTION && rank != Rank.NOTICE && rank != Rank.STATION;
  }

  /**
   * The cost of putting a message on a side; infinite if it cannot go there. The side that it is on
   * is best, then a side that no other message has, and then the one where it sits higher.
   */
  private double cost(Message message, int side, Frame view) {
    double x = x(message, side);
    double y = y(message, x);
    if (!layout.isFree(x, y, message.wide(), message.high())
        || layout.coversRoad(view, x, y, message.wide(), message.high())) {
      return Double.POSITIVE_INFINITY;
    }
    return message.side == side ? 0 : isOccupied(side) ? canvas.height + y : y;
  }

  private boolean isOccupied(int side) {
    for (int i = 0; i < messages.size(); i++) {
      if (messages.get(i).side == side) {
        return true;
      }
    }
    return false;
  }

  private double x(Message message, int side) {
    double reach = Math.min(canvas.width / 2 - Readouts.MARGIN, FURTHEST_FROM_MIDDLE);
    return canvas.width / 2 + (side < 0 ? -reach : reach - message.wide());
  }

  private double y(Message message, double x) {
    return Math.max(Readouts.MARGIN, layout.lowestEdgeOver(x, message.wide()) + GAP);
  }
}
