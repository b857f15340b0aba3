package dev.switchback.game.play;

import dev.switchback.course.layout.CourseLayout;
import dev.switchback.road.Road;
import dev.switchback.road.fork.Forking;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import dev.switchback.sim.rules.Rules;
import java.util.List;

/** A course as it is seen: its scene, and the hours and weather that pass over it. */
public record Surroundings(Scene scene, Climate climate) {
  /** Dresses a course. Unless the hour is fixed, the day runs on from {@code firstHour}. */
  public static Surroundings of(Course course, Look asked, Themes themes, double firstHour) {
    return of(course, asked, themes, firstHour, Rules.CURRENT);
  }

  /** The same, with the landscapes of any rules. */
  public static Surroundings of(
      Course course, Look asked, Themes themes, double firstHour, Rules rules) {
    Look look = course.complete(asked, themes);
    long seed = course.recipe().seed();
    Theme theme = look.theme();
    // Each drive chooses its own way at the forks.
    Road road = course.road() instanceof Forking forking ? forking.steerable() : course.road();
    List<Theme> dress =
        theme != null
            ? List.of(theme)
            : course instanceof Circuit circuit
                ? circuit.landscapes(themes)
                : themes.along(road, seed, rules);
    Scene scene = Scene.of(road, dress, seed).withLand();
    return new Surroundings(scene, new Climate(layoutOf(scene), look, seed, firstHour));
  }

  /** What a car can hit in a scene. */
  public static CourseLayout layoutOf(Scene scene) {
    return ((CourseLayout.Dressed) scene).course();
  }

  /** The same as a public road. */
  public Surroundings withoutRacing() {
    return new Surroundings(scene.withoutRacing(), climate);
  }
}
