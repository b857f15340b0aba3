package dev.switchback.course.biome;

import static dev.switchback.support.Maths.lerp;

import dev.switchback.support.TomlSection;
import java.util.List;

/** A range from which values are drawn. */
public record Range(double low, double high) {
  /** Reads one number or {@code [low, high]}, within limits. */
  public static Range read(TomlSection section, String key, double least, double most) {
    List<?> ends = section.nonEmptyList(key);
    Range range =
        new Range(
            section.bounded(key, ends.get(0), least, most),
            section.bounded(key, ends.get(ends.size() - 1), least, most));
    if (ends.size() > 2 || range.low() > range.high()) {
      throw section.error(key, "must be one number, or [low, high]");
    }
    return range;
  }

  public double at(double share) {
    return lerp(low, high, share);
  }
}
