package dev.switchback.game.hud;

import dev.switchback.game.input.Action;
import dev.switchback.game.save.Setting;
import dev.switchback.game.save.Settings;
import dev.switchback.game.save.Store;
import dev.switchback.game.ui.UiColours;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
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
  private static final double SECONDS_SHOWN = 3.2;
  private static final double SECONDS_BETWEEN = 5;

  /** Metres a second below which neither drifting nor boosting is worth doing. */
  private static final double MIN_SPEED = 22;

  /** A drift is prompted before a bend that needs more than this share of the grip. */
  private static final double HARD_BEND_GRIP = 0.9;

  private static final double BEND_FROM_SECONDS = 1;
  private static final double BEND_UNTIL_SECONDS = 2.2;

  /** A boost is prompted only with this share of a full tank. */
  private static final double MIN_TANK = 0.15;

  /** It also needs {@link #CLEAR_SECONDS} of road that takes less than this share of the grip. */
  private static final double EASY_BEND_GRIP = 0.6;

  private static final double CLEAR_SECONDS = 3.5;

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
  private final SimCar car;
  private final Store<Settings> settings;
  private final Function<Action, String> names;

  private @Nullable Lesson lesson;
  private String instruction = "";
  private List<String> advice = List.of();
  private double shownAt = Double.NEGATIVE_INFINITY;

  /** Coaches a car's player. {@code names} says what they press for an action. */
  public Coach(
      Session session, SimCar car, Store<Settings> settings, Function<Action, String> names) {
    this.session = session;
    this.car = car;
    this.settings = settings;
    this.names = names;
  }

  /** The lesson on show, if any. */
  @Nullable Lesson lesson() {
    return lesson;
  }

  /** Follows a step. */
  public void follow() {
    double age = session.clock() - shownAt;
    if (car.hasDriver() || session.isOver()) {
      lesson = null;
      return;
    }
    lesson = age > SECONDS_SHOWN ? null : lesson;
    if (car.did(SimEvent.DRIFT_END) && Run.isScoringDrift(car)) {
      markLearnt(Lesson.DRIFT);
    }
    if (car.isBoosting()) {
      markLearnt(Lesson.BOOST);
    }
    if (age > SECONDS_SHOWN + SECONDS_BETWEEN && car.speed() > MIN_SPEED && !car.isOffRoad()) {
      if (isDue(Lesson.DRIFT)
          && hardestBend(BEND_FROM_SECONDS, BEND_UNTIL_SECONDS) > HARD_BEND_GRIP) {
        begin(Lesson.DRIFT);
      } else if (isDue(Lesson.BOOST)
          && car.boost() >= MIN_TANK
          && hardestBend(0, CLEAR_SECONDS) < EASY_BEND_GRIP) {
        begin(Lesson.BOOST);
      }
    }
  }

  private boolean isDue(Lesson which) {
    return settings.get().get(which.promptsLeft) > 0;
  }

  private void markLearnt(Lesson which) {
    lesson = lesson == which ? null : lesson;
    if (isDue(which)) {
      settings.update(old -> old.with(which.promptsLeft, 0));
    }
  }

  private void begin(Lesson which) {
    lesson = which;
    instruction = "Hold " + names.apply(which.action);
    advice = List.of(which.advice);
    shownAt = session.clock();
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
    Message message = announcer.message(Message.Rank.LESSON);
    if (lesson == null) {
      message.secondsLeft = 0;
    } else {
      message.show(
          "", instruction, UiColours.GOLD, advice, shownAt + SECONDS_SHOWN - session.clock());
    }
  }
}
