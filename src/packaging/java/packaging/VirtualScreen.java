package packaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A private Xvfb server. Its pixels are read from the XWD file that it keeps up to date. */
public final class VirtualScreen implements AutoCloseable {
  // Byte offsets of fields in an XWD file's header.
  private static final int HEADER_SIZE_AT = 0;
  private static final int BYTES_PER_LINE_AT = 48;
  private static final int PALETTE_SIZE_AT = 76;

  private static final int BYTES_PER_PALETTE_ENTRY = 12;

  /** The value of {@code DISPLAY} that leads a program here. */
  public final String display;

  private final Process server;
  private final ByteBuffer xwd;

  /** Starts a server, which keeps its file in a folder. */
  public VirtualScreen(int width, int height, Path folder) throws IOException {
    String size = width + "x" + height + "x24";
    server =
        new ProcessBuilder(
                "Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", size, "-fbdir", "" + folder)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    display = ":" + server.inputReader().readLine();
    try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
      xwd = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
    }
  }

  /** The colour on the screen now, with red, green and blue in its low 24 bits. */
  public int pixel(int x, int y) {
    int start = xwd.getInt(HEADER_SIZE_AT) + BYTES_PER_PALETTE_ENTRY * xwd.getInt(PALETTE_SIZE_AT);
    return Integer.reverseBytes(
        xwd.getInt(start + y * xwd.getInt(BYTES_PER_LINE_AT) + Integer.BYTES * x));
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }
}
