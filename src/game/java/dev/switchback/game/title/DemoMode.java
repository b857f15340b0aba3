package dev.switchback.game.title;

import dev.switchback.game.endless.EndlessMode;
import dev.switchback.game.free.CruiseMode;
import dev.switchback.game.mode.Departure;
import dev.switchback.game.mode.RunContest;
import dev.switchback.game.mode.Setup;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.EndlessCourse;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Resources;
import dev.switchback.game.save.RunRoad;

/** The endless road that drives itself behind the menus. */
public final class DemoMode extends EndlessMode {
  /** In metres a second. */
  private static final double START_SPEED = 50;

  /** In the afternoon, so that sunset comes while the player is choosing. */
  private static final double START_HOUR = 15.5;

  private static final RunContest START =
      new CruiseMode.Cruise(new Departure(Departure.USUAL.distance(), 0, START_SPEED, START_HOUR));

  private DemoMode(Resources resources, Course course) {
    super("Demo", resources, course, Look.USUAL, START);
    autopilot(0);
  }

  public static Setup onSeed(long seed) {
    Course course = EndlessCourse.of(RunRoad.TOUR.recipe(seed));
    return resources -> new DemoMode(resources, course);
  }

  @Override
  protected Setup on(Course other) {
    return given -> new DemoMode(given, other);
  }

  @Override
  public boolean isDemo() {
    return true;
  }
}
