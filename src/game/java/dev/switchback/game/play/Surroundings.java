package dev.switchback.game.play;

import dev.switchback.road.Road;
import dev.switchback.road.shape.Forking;
import dev.switchback.scene.Scene;
import dev.switchback.scene.Theme;
import java.util.List;

/** A course as it is seen: its scene, and the hours and weather that pass over it. */
public record Surroundings(Scene scene, Climate climate) {
  /** Dresses a course. Unless the hour is fixed, the day runs on from {@code firstHour}. */
  public static Surroundings of(Course course, Look asked, Themes themes, double firstHour) {
    Look look = course.complete(asked, themes);
    long seed = course.recipe().seed();
    Theme theme = look.theme();
    // Each drive chooses its own way at the forks.
    Road road = course.road() instanceof Forking forking ? forking.steerable() : course.road();
    Scene scene =
        Scene.of(road, theme != null ? List.of(theme) : themes.tour(seed), seed).withLand();
    return new Surroundings(scene, new Climate(scene, look, seed, firstHour));
  }

  /** The same as a public road. */
  public Surroundings withoutRacing() {
    return new Surroundings(scene.withoutRacing(), climate);
  }
}
