package dev.switchback.raster;

import dev.switchback.support.InputFile;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fonts in some folders, for letters that a typeface lacks. No folder is listed and no file is
 * opened until a letter is asked for, and then only as many as it takes to find that letter.
 */
public final class InstalledFonts {
  private static final int MAX_FILES = 20_000;
  private static final int MAX_FOLDER_DEPTH = 6;
  private static final Set<String> EXTENSIONS = Set.of("ttf", "ttc", "otf", "otc");

  /** The names of the usual interface fonts of Linux, Windows and macOS, which are tried first. */
  private static final Pattern USUAL =
      Pattern.compile(
          "(?i)sanscjk|sansfallback|dejavusans|^seg(oe)?ui|yugoth|msyh|malgun|hiragino|arial unicode");

  /** These styles match Roboto least, so they are tried last. */
  private static final Pattern STYLED =
      Pattern.compile("(?i)serif|mono|italic|oblique|condensed|light|thin|black|bold");

  private final List<Path> folders;
  private final List<FontFile> opened = new ArrayList<>();
  private @Nullable Iterator<Path> unopened;

  public InstalledFonts(List<Path> folders) {
    this.folders = List.copyOf(folders);
  }

  /** The fonts of this system and its user. Folders of other systems are simply absent. */
  public static List<Path> systemFolders() {
    String home = System.getProperty("user.home");
    Map<String, String> variables = System.getenv();
    List<Path> folders = new ArrayList<>();
    for (String folder :
        List.of(
            "/usr/share/fonts",
            "/usr/local/share/fonts",
            variables.getOrDefault("XDG_DATA_HOME", home + "/.local/share") + "/fonts",
            home + "/.fonts",
            "/System/Library/Fonts",
            "/Library/Fonts",
            home + "/Library/Fonts",
            Objects.requireNonNullElse(System.getenv("WINDIR"), "/Windows") + "/Fonts",
            home + "/AppData/Local/Microsoft/Windows/Fonts")) {
      try {
        folders.add(Path.of(folder));
      } catch (InvalidPathException unspellable) {
        // This locale cannot spell the user's folder, so its fonts are left out.
      }
    }
    return folders;
  }

  /** The first font that has a letter; null if none does. */
  public @Nullable Font having(int letter) {
    if (unopened == null) {
      unopened = list();
    }
    for (int i = 0; i < opened.size() || openAnother(unopened); i++) {
      Font font = opened.get(i).having(letter);
      if (font != null) {
        return font;
      }
    }
    return null;
  }

  private boolean openAnother(Iterator<Path> files) {
    while (files.hasNext()) {
      Optional<FontFile> file = FontFile.open(files.next());
      if (file.isPresent()) {
        return opened.add(file.get());
      }
    }
    return false;
  }

  private Iterator<Path> list() {
    List<Path> files = new ArrayList<>();
    folders.forEach(folder -> list(folder, MAX_FOLDER_DEPTH, files));
    return files.stream()
        .collect(Collectors.groupingBy(InstalledFonts::rank, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(ranked -> ranked.stream().sorted())
        .iterator();
  }

  private static void list(Path folder, int depth, List<Path> into) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (EXTENSIONS.contains(InputFile.extension(entry))) {
          if (into.size() < MAX_FILES && Files.isRegularFile(entry)) {
            into.add(entry);
          }
        } else if (depth > 0 && Files.isDirectory(entry)) {
          list(entry, depth - 1, into);
        }
      }
    } catch (IOException | DirectoryIteratorException unreadable) {
      // The other folders may do.
    }
  }

  private static int rank(Path file) {
    String name = String.valueOf(file.getFileName());
    return (STYLED.matcher(name).find() ? 2 : 0) + (USUAL.matcher(name).find() ? 0 : 1);
  }
}
