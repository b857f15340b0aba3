package dev.switchback.game.replays;

import dev.switchback.game.mode.Replay;
import dev.switchback.game.play.Course;
import dev.switchback.game.play.Look;
import dev.switchback.game.play.Recording;
import dev.switchback.game.play.Themes;
import dev.switchback.game.save.PackedControls;
import dev.switchback.road.built.Fingerprint;
import dev.switchback.scene.Theme;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the text that {@link ReplayFile} reads. */
public final class ReplayWriter {
  private ReplayWriter() {}

  public static String write(Replay replay, Themes themes) {
    Course course = replay.course();
    Recording recording = replay.recording();
    StringBuilder toml = new StringBuilder();
    toml.append(line("version", ReplayFile.VERSION))
        .append(line("rules", replay.lineup().rules().number));
    toml.append(ContestFormat.write(replay.contest(), replay.lineup()));
    toml.append(line("road", Fingerprint.of(course.road())));
    if (course.recipe().method().equals("file")) {
      // The seed does not change such a road, but it does change the scenery and the traffic.
      toml.append(line("seed", course.recipe().seed()));
    } else {
      toml.append(line("recipe", course.recipe().toToml(Path.of(""))));
    }
    toml.append(
        lookLines(course.complete(replay.look(), themes), replay.look().themeFolder() != null));
    toml.append(line("seconds", recording.outcome.seconds()))
        .append(line("score", recording.outcome.score()))
        .append(line("state", recording.outcome.state()));
    for (int player = 0; player < recording.players(); player++) {
      toml.append("\n[[players]]\n")
          .append(line("car", replay.lineup().cars().get(player)))
          .append(line("paint", player == 0 ? replay.lineup().paint() : null))
          .append(PackedControls.write(recording.controls(player)));
    }
    return toml.toString();
  }

  private static String lookLines(Look look, boolean ownTheme) {
    Theme theme = look.theme();
    return line("theme", theme == null ? null : ownTheme ? ReplayFile.OWN_THEME : theme.name())
        + line("hour", look.hour())
        + line("weather", look.weather());
  }

  /** A line of TOML; empty if the value is null. */
  static String line(String key, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text = value instanceof Enum<?> constant ? Words.lower(constant) : value.toString();
    return key + " = " + (value instanceof Number ? text : TomlSection.literal(text)) + "\n";
  }
}
