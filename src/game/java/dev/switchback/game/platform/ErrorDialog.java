package dev.switchback.game.platform;

import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_messageBox;

import org.lwjgl.system.Platform;

/** The system's own message box, for a player who has no console to read. */
public final class ErrorDialog {
  private ErrorDialog() {}

  /** Shows a message and waits until it is dismissed. Where that cannot be done, does nothing. */
  public static void show(String message) {
    try {
      // With this title tinyfd only says whether it has a way to draw. Without one it would wait
      // for a key on a console that nobody sees.
      if (Glfw.hasDisplay() && tinyfd_messageBox("tinyfd_query", "", "ok", "error", 1) != 0) {
        tinyfd_messageBox("Switchback", harmless(message), "ok", "error", 1);
      }
    } catch (LinkageError | RuntimeException noNatives) {
      // The failure being reported may be just that, and the log has it.
    }
  }

  /**
   * Except on Windows tinyfd passes text through a shell, and zenity then reads it as markup. What
   * means something to either is swapped for a character that looks like it.
   */
  static String harmless(String text) {
    String plain =
        text.replace('"', '\u201d')
            .replace('\'', '\u2019')
            .replace('`', '\u2019')
            .replace('$', '\uff04')
            .replace('<', '\u2039')
            .replace('>', '\u203a')
            .replace('&', '\uff06');
    return Platform.get() == Platform.WINDOWS ? plain : plain.replace('\\', '\u2216');
  }
}
