package dev.switchback.game.mode;

import dev.switchback.game.play.Circuit;
import dev.switchback.game.play.Course;
import dev.switchback.game.save.RunRoad;
import dev.switchback.road.io.Recipe;

/** A contest for one car among traffic. By default it is against the clock, on an endless road. */
public interface RunContest extends Contest {
  /** The mode's name in menus and titles. */
  String name();

  /** The endless road that it drives for a choice of road and seed. */
  Recipe recipe(RunRoad road, long seed);

  /** The code for it on an endless road. */
  Code code(Recipe recipe);

  @Override
  default Code code(Course course) {
    return code(course.recipe());
  }

  default Departure departure() {
    return Departure.USUAL;
  }

  /** Whether it ends when its time runs out. */
  default boolean isTimed() {
    return true;
  }

  @Override
  default boolean suits(Course course) {
    return !(course instanceof Circuit);
  }

  @Override
  default String title(Replay replay) {
    return name() + ", " + replay.course().caption();
  }
}
