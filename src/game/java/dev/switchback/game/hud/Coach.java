package dev.switchback.game.hud;

import dev.switchback.game.input.Action;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.Ink;
import dev.switchback.sim.Car;
import dev.switchback.sim.Event;
import dev.switchback.sim.World;
import dev.switchback.sim.session.Run;
import dev.switchback.sim.session.Session;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Teaches a new player to drift and to boost, each with a prompt at a moment when it would pay. A
 * prompt comes no more once it has been obeyed, or has been shown a few times.
 */
public final class Coach {
  /** A prompt stays for so many seconds, and the next waits for the second figure. */
  private static final double SECONDS_SHOWN = 3.2, SECONDS_BETWEEN = 5;

  /** Below this many metres a second, neither is worth doing. */
  private static final double LEAST_SPEED = 22;

  /** A drift pays in a bend that needs this share of the grip, and is so many seconds away. */
  private static final double HARD_BEND = 0.9, BEND_FROM = 1, BEND_UNTIL = 2.2;

  /** A boost pays with this much in the tank, and no bend harder than so for so many seconds. */
  private static final double LEAST_TANK = 0.15, EASY_BEND = 0.6, CLEAR_SECONDS = 3.5;

  private static final double METRES_A_SAMPLE = 4;

  /** The lessons, with the words that go after the key. */
  public enum Lesson {
    DRIFT(Action.DRIFT, Setting.DRIFT_PROMPTS, "and steer, to drift round this bend"),
    BOOST(Action.BOOST, Setting.BOOST_PROMPTS, "to boost: the road is straight");

    private final Action action;
    private final Setting promptsLeft;
    private final String advice;

    Lesson(Action action, Setting promptsLeft, String advice) {
      this.action = action;
      this.promptsLeft = promptsLeft;
      this.advice = advice;
    }
  }

  private final Session session;
  private final Car car;
  private final Store<Settings> settings;
  private final Function<Action, String> names;

  private @Nullable Lesson lesson;
  private String instruction = "";
  private List<String> advice = List.of();
  private double since = Double.NEGATIVE_INFINITY;

  /** Coaches a car's player. {@code names} says what they press for an action. */
  public Coach(Session session, Car car, Store<Settings> settings, Function<Action, String> names) {
    this.session = session;
    this.car = car;
    this.settings = settings;
    this.names = names;
  }

  /** The lesson on show, if any. */
  public @Nullable Lesson lesson() {
    return lesson;
  }

  /** Follows a step. */
  public void follow() {
    double age = session.clock() - since;
    if (car.hasDriver() || session.isOver()) {
      lesson = null;
      return;
    }
    lesson = age > SECONDS_SHOWN ? null : lesson;
    if (car.did(Event.DRIFT_END) && Run.isScoringDrift(car)) {
      pass(Lesson.DRIFT);
    }
    if (car.isBoosting()) {
      pass(Lesson.BOOST);
    }
    if (age > SECONDS_SHOWN + SECONDS_BETWEEN && car.speed() > LEAST_SPEED && !car.isOffRoad()) {
      if (isDue(Lesson.DRIFT) && hardestBend(BEND_FROM, BEND_UNTIL) > HARD_BEND) {
        begin(Lesson.DRIFT);
      } else if (isDue(Lesson.BOOST)
          && car.boost() >= LEAST_TANK
          && hardestBend(0, CLEAR_SECONDS) < EASY_BEND) {
        begin(Lesson.BOOST);
      }
    }
  }

  private boolean isDue(Lesson which) {
    return settings.get().get(which.promptsLeft) > 0;
  }

  private void pass(Lesson which) {
    lesson = lesson == which ? null : lesson;
    if (isDue(which)) {
      settings.update(old -> old.with(which.promptsLeft, 0));
    }
  }

  private void begin(Lesson which) {
    lesson = which;
    instruction = "Hold " + names.apply(which.action);
    advice = List.of(which.advice);
    since = session.clock();
    int left = settings.get().get(which.promptsLeft) - 1;
    settings.update(old -> old.with(which.promptsLeft, left));
  }

  /**
   * The largest share of its grip that the car would need at this speed, over some seconds ahead.
   */
  private double hardestBend(double from, double until) {
    World world = session.world();
    double speed = car.speed();
    double sharpest = 0;
    for (double ahead = from * speed; ahead < until * speed; ahead += METRES_A_SAMPLE) {
      sharpest = Math.max(sharpest, Math.abs(world.road.curvature(car.distance() + ahead)));
    }
    return speed * speed * sharpest / (car.type.grip * world.grip);
  }

  /** Puts the lesson that is on show, or none, among a player's messages. */
  public void prompt(Announcer announcer) {
    Message message = announcer.of(Message.Rank.LESSON);
    if (lesson == null) {
      message.secondsLeft = 0;
    } else {
      message.show("", instruction, Ink.GOLD, advice, since + SECONDS_SHOWN - session.clock());
    }
  }
}
