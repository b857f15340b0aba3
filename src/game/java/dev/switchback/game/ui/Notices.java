package dev.switchback.game.ui;

import dev.switchback.support.Words;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Consumer;

/**
 * Messages for the player, shown one at a time: at the foot of a menu, or among the HUD's messages.
 * Any thread may add one.
 */
public final class Notices {
  private static final int MAX_WAITING = 8;
  private static final double TEXT_SIZE = 19;
  private static final double LINE_HEIGHT = 26;
  private static final double MIN_SECONDS = 2.5;
  private static final double SECONDS_A_LETTER = 0.035;

  /** A message runs out this much faster while another waits. */
  private static final double QUEUED_SPEED_UP = 3;

  private static final int MAX_LETTERS = 400;
  private static final double SIDE_MARGIN = 40;
  private static final double TOP_PADDING = 10;
  private static final double BOTTOM_PADDING = 8;
  private static final double RULE_HEIGHT = 3;

  private final Queue<String> waiting = new ArrayBlockingQueue<>(MAX_WAITING);
  private final Consumer<String> log;
  private String showing = "";
  private double secondsLeft;
  private String text = "";

  /** Each message also goes to {@code log}, so that none is lost. */
  public Notices(Consumer<String> log) {
    this.log = log;
  }

  public void add(String message) {
    log.accept(message);
    waiting.offer(shortened(message));
  }

  /** Takes back a message that is no longer true, whether it is showing or waiting. */
  public void withdraw(String message) {
    String shown = shortened(message);
    waiting.removeIf(shown::equals);
    secondsLeft = showing.equals(shown) ? 0 : secondsLeft;
  }

  /** As much of a message as is shown. */
  public static String shortened(String message) {
    return Words.oneLine(message.substring(0, Math.min(message.length(), MAX_LETTERS)));
  }

  /** Lets time pass. While no message is due, a {@code status} shows, which may be empty. */
  public void follow(double seconds, String status) {
    secondsLeft -= waiting.isEmpty() ? seconds : QUEUED_SPEED_UP * seconds;
    if (secondsLeft <= 0) {
      showing = Objects.requireNonNullElse(waiting.poll(), "");
      secondsLeft = showing.isEmpty() ? 0 : MIN_SECONDS + SECONDS_A_LETTER * showing.length();
    }
    text = showing.isEmpty() ? status : showing;
  }

  /** What is on show; empty if nothing is. */
  public String text() {
    return text;
  }

  /** Draws what is on show at the foot of the window. */
  public void draw(Canvas canvas) {
    if (!text.isEmpty()) {
      List<String> lines = canvas.lines(text, TEXT_SIZE, canvas.width - 2 * SIDE_MARGIN);
      double top = canvas.height - (TOP_PADDING + BOTTOM_PADDING) - LINE_HEIGHT * lines.size();
      canvas.box(0, top, canvas.width, canvas.height - top, UiColours.NAVY);
      canvas.box(0, top, canvas.width, RULE_HEIGHT, UiColours.GOLD);
      for (int i = 0; i < lines.size(); i++) {
        canvas.text(
            canvas.body,
            lines.get(i),
            TEXT_SIZE,
            canvas.width / 2,
            top + TOP_PADDING + LINE_HEIGHT * (i + 0.5),
            Canvas.CENTRE,
            UiColours.WHITE);
      }
    }
  }
}
