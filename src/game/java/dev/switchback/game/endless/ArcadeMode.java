package dev.switchback.game.endless;

import dev.switchback.game.hud.Announcer;
import dev.switchback.game.hud.Hud;
import dev.switchback.game.hud.Readouts;
import dev.switchback.game.mode.Code;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.Records;
import dev.switchback.game.save.RunRoad;
import dev.switchback.game.sound.Cue;
import dev.switchback.game.ui.NumberText;
import dev.switchback.game.ui.UiColours;
import dev.switchback.road.io.Recipe;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.SimEvent;
import dev.switchback.sim.session.Run;

/** A race against the clock from checkpoint to checkpoint, for a place among the best scores. */
public final class ArcadeMode extends EndlessMode {
  public static final RunContest CONTEST = new Arcade();

  /** The road's difficulty at the start, from 0 to 1. */
  private static final double FIRST_DIFFICULTY = 0.2;

  /** The distance over which the road reaches its full difficulty. */
  private static final double RAMP_METRES = 18_000;

  /** A run against the clock. */
  public record Arcade() implements RunContest {
    @Override
    public String name() {
      return "Arcade";
    }

    @Override
    public Recipe recipe(RunRoad road, long seed) {
      return ArcadeMode.recipe(road, seed);
    }

    @Override
    public Code code(Recipe recipe) {
      return new Code.Run(true, recipe);
    }

    @Override
    public Setup on(Course course, Look look, int players) {
      return ArcadeMode.on(course, look);
    }
  }

  private ArcadeMode(Resources resources, Course course, Look look) {
    super(
        DailyRoad.today().recipe().equals(course.recipe()) ? DailyRoad.NAME : CONTEST.name(),
        resources,
        course,
        look,
        CONTEST);
  }

  /** A road's recipe with Arcade's rising difficulty. */
  public static Recipe recipe(RunRoad road, long seed) {
    return road.recipe(seed).with("difficulty", FIRST_DIFFICULTY).with("ramp", RAMP_METRES);
  }

  public static Setup on(Course course, Look look) {
    return resources -> new ArcadeMode(resources, course, look);
  }

  @Override
  protected Setup on(Course other) {
    return on(other, look);
  }

  @Override
  public void follow(int player, Announcer announcer) {
    super.follow(player, announcer);
    SimCar car = drive().car(player);
    if (car.did(SimEvent.FINISH)) {
      keepScore();
    }
    announce(run, car, numbers, announcer);
  }

  /** Announces the checkpoint, points or time-up of the last step, in any run against the clock. */
  public static void announce(Run run, SimCar car, NumberText numbers, Announcer announcer) {
    boolean passed = car.did(SimEvent.CLOSE_PASS);
    boolean drifted = car.did(SimEvent.DRIFT_END) && Run.isScoringDrift(car);
    if (car.did(SimEvent.FINISH)) {
      announcer.say("TIME UP", "", UiColours.WHITE, Cue.FANFARE);
    } else if (car.did(SimEvent.CHECKPOINT)) {
      announcer.say(
          "CHECKPOINT",
          numbers.start().append('+').append(run.lastAward()).append(" seconds"),
          UiColours.GREEN,
          Cue.CHIME);
    } else if (!run.isOver() && (passed || drifted)) {
      StringBuilder award =
          numbers.start().append(passed ? "Close pass +" : "Drift +").append(run.lastAward());
      announcer.say(
          "",
          run.chain() > 1 ? award.append("  x").append(run.chain()) : award,
          UiColours.GOLD,
          Cue.SCORE);
    }
  }

  @Override
  public void draw(int player, Hud hud) {
    super.draw(player, hud);
    hud.readouts.left("SCORE", numbers.points(run.score()), Readouts.WIDE, UiColours.GOLD);
    hud.readouts.timeLeft(run.timeLeft(), run.stageShare());
    drawOncoming(run, numbers, hud);
  }

  public static void drawOncoming(Run run, NumberText numbers, Hud hud) {
    if (run.oncomingPoints() > 0) {
      hud.readouts.right(
          "ONCOMING", numbers.start().append('+').append(run.oncomingPoints()), UiColours.GOLD);
    }
  }

  @Override
  public void end() {
    super.end();
    keepScore();
  }

  private void keepScore() {
    Records.Score score = score();
    if (score.points() > 0) {
      resources.saves().records.update(records -> records.withScore(score));
      DailyRoad.of(course().recipe())
          .filter(day -> !score.rewound())
          .ifPresent(
              day -> resources.saves().days.update(days -> days.with(day.date(), score.points())));
    }
  }
}
