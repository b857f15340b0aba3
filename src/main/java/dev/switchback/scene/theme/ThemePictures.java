package dev.switchback.scene.theme;

import dev.switchback.BadInputException;
import dev.switchback.raster.SvgPicture;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import dev.switchback.support.InputFile;
import dev.switchback.support.TomlSection;
import dev.switchback.support.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the pictures that a theme names: in the jar, in a folder, or among a host's sprites. */
final class ThemePictures {
  private static final int MAX_FILE_MB = 8;

  /** What one picture may take of the atlas in a 720p view. */
  private static final int MAX_PIXELS = 310_000;

  private interface Source {
    /** The picture of a name; {@code side} is the pixels along its longer side. */
    Sprite get(String name, int side);
  }

  private final Source source;
  private final Predicate<String> present;

  private ThemePictures(Source source, Predicate<String> present) {
    this.source = source;
    this.present = present;
  }

  static String folderOf(String builtIn) {
    return "assets/themes/" + builtIn + "/";
  }

  static ThemePictures builtIn(String theme) {
    return new ThemePictures(
        (name, side) -> decode(name, Assets.bytes(folderOf(theme) + name), side),
        name -> name.matches("[a-z0-9-]+\\.svg") && Assets.has(folderOf(theme) + name));
  }

  static ThemePictures inFolder(Path folder, Consumer<String> notes) {
    Path root = folder.toAbsolutePath().normalize();
    Set<String> reviewed = new HashSet<>();
    return new ThemePictures(
        (name, side) -> {
          byte[] bytes = InputFile.bytes(inside(root, name), MAX_FILE_MB);
          if (reviewed.add(name)) {
            SvgPicture.review(name, bytes, notes);
          }
          return decode(name, bytes, side);
        },
        name -> Files.exists(inside(root, name)));
  }

  static ThemePictures among(Map<String, Sprite> sprites) {
    return new ThemePictures(
        (name, side) -> {
          Sprite sprite = sprites.get(name);
          if (sprite == null) {
            throw new BadInputException(
                "no picture was given the name "
                    + Words.quote(name)
                    + (sprites.isEmpty()
                        ? ""
                        : "; the nearest is "
                            + Words.nearest(name, new TreeSet<>(sprites.keySet()))));
          }
          return sprite;
        },
        sprites::containsKey);
  }

  /** These pictures, falling back on a built-in theme's for any name that they lack. */
  ThemePictures over(String base) {
    ThemePictures under = builtIn(base);
    return new ThemePictures(
        (name, side) ->
            (present.test(name) || !under.present.test(name) ? this : under).source.get(name, side),
        present.or(under.present));
  }

  boolean has(String name) {
    return present.test(name);
  }

  /** Reads the picture that a key names. */
  Sprite read(TomlSection owner, String key, String name, int side) {
    try {
      return source.get(name, side);
    } catch (BadInputException e) {
      throw owner.error(key, "is unusable: " + e.getMessage());
    }
  }

  private static Sprite decode(String name, byte[] bytes, int side) {
    Sprite sprite = Sprite.decode(name, bytes, side);
    double excess = Math.sqrt((double) sprite.width() * sprite.height() / MAX_PIXELS);
    return excess > 1 ? Sprite.decode(name, bytes, (int) (side / excess)) : sprite;
  }

  private static Path inside(Path root, String name) {
    try {
      Path file = root.resolve(name.replace('\\', '/')).normalize();
      if (!file.startsWith(root)
          || (Files.exists(file) && !file.toRealPath().startsWith(root.toRealPath()))) {
        throw new BadInputException(Words.quote(name) + " lies outside the theme's folder");
      }
      return file;
    } catch (InvalidPathException | IOException e) {
      throw new BadInputException(Words.quote(name) + " is not a usable file name", e);
    }
  }
}
