package dev.switchback.cli;

import dev.switchback.BadInputException;
import dev.switchback.game.play.Look;
import dev.switchback.scene.Theme;
import dev.switchback.scene.Weather;
import dev.switchback.support.InputFile;
import dev.switchback.support.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The theme, the time of day and the weather. */
final class LookOptions {
  private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

  @Option(
      names = "--theme",
      paramLabel = "NAME",
      description =
          "coast, desert, forest, alpine, farmland, city, highland, limestone, tropics, fjord,"
              + " or a theme's folder.")
  @Nullable String theme;

  @Option(names = "--time", paramLabel = "HH:MM", description = "The time of day.")
  @Nullable String time;

  @Option(names = "--weather", paramLabel = "KIND", description = "clear, rain, snow or fog.")
  @Nullable Weather weather;

  Look look(Console console) {
    Look bare = new Look(null, time == null ? null : hour(time), weather);
    return theme == null ? bare : withTheme(bare, theme, console);
  }

  static Look withTheme(Look look, String name, Console console) {
    Path path = InputFile.path(name);
    if (Theme.ALL.contains(name) || (!Files.exists(path) && path.getNameCount() == 1)) {
      return new Look(Theme.builtIn(name), look.hour(), look.weather());
    }
    return look.withThemeIn(
        path.endsWith("theme.toml") ? path.resolveSibling("") : path, console::note);
  }

  private static Double hour(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "--time is " + Words.quote(text) + "; it must be HH:MM, from 00:00 to 23:59");
    }
    return Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)) / 60.0;
  }
}
