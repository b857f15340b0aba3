package dev.switchback.scene;

import static java.util.Objects.requireNonNull;

import dev.switchback.BadInputException;
import dev.switchback.course.biome.Biome;
import dev.switchback.scene.theme.ThemeData;
import dev.switchback.scene.theme.ThemeReader;
import dev.switchback.support.LandscapeKind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The look of a landscape: its colours, backdrop and roadside. Immutable. The format is in
 * docs/themes.md.
 *
 * @since 1.0.0
 */
public sealed interface Theme permits ThemeData {
  /**
   * The names of the themes that {@code Recipe.tour} is shaped for: coast, desert, forest, alpine,
   * farmland and city. This list never grows.
   */
  List<String> BUILT_IN = LandscapeKind.themes().subList(0, LandscapeKind.TOUR.size());

  /**
   * The names of all the built-in themes: those six, then highland, limestone, tropics and fjord.
   * Later releases may add more at the end.
   *
   * @since 1.2.0
   */
  List<String> ALL = LandscapeKind.themes();

  /**
   * Reads a built-in theme, by one of the names in {@link #ALL}. Each call makes new sprites, so
   * keep the result.
   *
   * @throws BadInputException if there is none of that name
   */
  static Theme builtIn(String name) {
    return ThemeReader.builtIn(name);
  }

  /**
   * Reads a folder that holds a {@code theme.toml}.
   *
   * @throws BadInputException naming the file, line and key of any mistake
   */
  static Theme load(Path folder) {
    return load(folder, note -> {});
  }

  /**
   * As {@link #load(Path)}, with a note for each SVG that uses something unsupported.
   *
   * @throws BadInputException if a file cannot be read, or has a mistake
   * @since 1.1.0
   */
  static Theme load(Path folder, Consumer<String> notes) {
    return ThemeReader.fromFolder(folder, notes);
  }

  /**
   * Makes a theme with no file, from the text of a {@code theme.toml} of up to 1 MB. Wherever that
   * names a picture's file, it means the sprite of that name.
   *
   * @throws BadInputException naming the line and key of any mistake
   * @since 1.1.0
   */
  static Theme parse(String toml, Map<String, Sprite> pictures) {
    return ThemeReader.fromText(
        requireNonNull(toml, "toml"),
        requireNonNull(pictures, "pictures; with none, pass Map.of()"));
  }

  /**
   * The same theme in other colours. It shares this one's sprites, so a renderer paints none of
   * them again, and it sets them out in the same places.
   *
   * @param toml up to 1 MB of the keys of a {@code theme.toml} that hold colours, with no {@code
   *     version} or {@code base}, such as {@code road.line = "#00ffee"}; docs/themes.md lists them
   * @throws BadInputException naming the line and key of any mistake, or of any other key
   * @since 1.2.0
   */
  default Theme recoloured(String toml) {
    return ThemeReader.recoloured((ThemeData) this, requireNonNull(toml, "toml"));
  }

  /** The name that its file gives. */
  String name();

  /**
   * The share of the time, from 0 to 1, that this landscape has a kind of weather.
   *
   * @since 1.1.0
   */
  default double chanceOf(Weather weather) {
    Biome.Climate climate = ((ThemeData) this).biome().climate();
    return switch (weather) {
      case CLEAR -> climate.clear();
      case RAIN -> climate.rain();
      case SNOW -> climate.snow();
      case FOG -> climate.fog();
    };
  }
}
