package dev.switchback.game.platform;

import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.ntinyfd_openFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_openFileDialog;

import dev.switchback.BadInputException;
import java.util.Optional;
import org.lwjgl.system.MemoryStack;

/** The system's own dialog for opening a file. */
public final class FileDialog {
  private static final String INSTEAD = " Drop the file on this window instead.";

  private FileDialog() {}

  /**
   * Waits for the player to choose a file; empty if they cancel. Any thread may call it. No endings
   * are filtered: content tells a road's format, and macOS would grey out those it does not know.
   */
  public static Optional<String> open() {
    try {
      if (!isAvailable()) {
        throw new BadInputException(
            "There is no file dialog here; it needs zenity or kdialog." + INSTEAD);
      }
      return Optional.ofNullable(tinyfd_openFileDialog("Open a road", "", null, null, false));
    } catch (LinkageError e) {
      throw new BadInputException("The file dialog cannot be loaded." + INSTEAD, e);
    }
  }

  /**
   * With this title tinyfd only says whether it has a way to draw; without one it would ask on a
   * console that nobody sees. It says yes with the address 1, which must not be read as text.
   */
  private static boolean isAvailable() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      long title = memAddress(stack.UTF8("tinyfd_query"));
      return ntinyfd_openFileDialog(title, NULL, 0, NULL, NULL, 0) != NULL;
    }
  }
}
