package dev.switchback.game.platform;

import java.io.File;
import java.util.stream.Stream;

/**
 * The library that draws title bars on Wayland. With no plugin it draws none, yet GLFW still leaves
 * the job to it; told not to, GLFW asks the compositor or draws a plain frame itself.
 */
final class Libdecor {
  private Libdecor() {}

  static boolean hasPlugin() {
    String chosen = System.getenv("LIBDECOR_PLUGIN_DIR");
    Stream<String> folders =
        chosen != null
            ? Stream.of(chosen.split(":", -1))
            : Stream.of(
                    "lib", "lib64", "lib/x86_64-linux-gnu", "lib/aarch64-linux-gnu", "local/lib")
                .map(lib -> "/usr/" + lib + "/libdecor/plugins-1");
    return folders
        .map(folder -> new File(folder).list((parent, name) -> name.endsWith(".so")))
        .anyMatch(plugins -> plugins != null && plugins.length > 0);
  }
}
