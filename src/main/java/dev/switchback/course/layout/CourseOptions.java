package dev.switchback.course.layout;

import dev.switchback.support.Check;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a host has asked of a course.
 *
 * @param bare whether nothing at all stands by the road
 * @param raced whether it has gantries, grandstands and a track's walls
 * @param shaped whether it has land, and not flat ground
 * @param cleared the stretches that are bare
 */
public record CourseOptions(boolean bare, boolean raced, boolean shaped, List<Stretch> cleared) {
  public static final CourseOptions USUAL = new CourseOptions(false, true, false, List.of());

  private static final int MAX_STRETCHES = 1000;

  public record Stretch(double from, double length) {}

  public CourseOptions allBare() {
    return new CourseOptions(true, raced, shaped, cleared);
  }

  public CourseOptions bareAlong(double from, double to) {
    Check.finite("the start of the bare stretch", from);
    Check.range("the end of the bare stretch", to, from, Double.POSITIVE_INFINITY);
    Check.range("the number of bare stretches", cleared.size() + 1, 1, MAX_STRETCHES);
    List<Stretch> more =
        Stream.concat(cleared.stream(), Stream.of(new Stretch(from, to - from))).toList();
    return new CourseOptions(bare, raced, shaped, more);
  }

  public CourseOptions withoutRacing() {
    return new CourseOptions(bare, false, shaped, cleared);
  }

  public CourseOptions withLand() {
    return new CourseOptions(bare, raced, true, cleared);
  }
}
