package dev.switchback.cli;

import dev.switchback.game.save.Saves;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Settings that LWJGL reads as it loads, and so must be made before it is first used. */
public final class Natives {
  private static final String BACKEND = "org.lwjgl.system.memoryBackend";
  private static final String UNPACK_TO = "org.lwjgl.system.SharedLibraryExtractPath";

  private Natives() {}

  public static void configure() {
    if (Runtime.version().feature() >= 25 && System.getProperty(BACKEND) == null) {
      // LWJGL's default goes through sun.misc.Unsafe, which these JDKs warn about.
      System.setProperty(BACKEND, "ffm");
    }
    if (System.getProperty(UNPACK_TO) == null && !isValidPath(Natives::usualFolder)) {
      // LWJGL tries other folders when it cannot write to one, but not when it cannot name it.
      List<Supplier<Path>> others =
          List.of(
              () -> Saves.usualHome().resolve("natives"),
              () ->
                  Path.of(
                      "/tmp/switchback-natives-" + System.getProperty("user.name", "").hashCode()));
      others.stream()
          .filter(Natives::isValidPath)
          .findFirst()
          .ifPresent(folder -> System.setProperty(UNPACK_TO, folder.get().toString()));
    }
  }

  private static Path usualFolder() {
    return Path.of(System.getProperty("java.io.tmpdir", ""), System.getProperty("user.name", ""));
  }

  /** Under {@code LC_ALL=C}, Java has no way to write a file name that is not ASCII. */
  private static boolean isValidPath(Supplier<Path> folder) {
    try {
      return folder.get() != null;
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
