package packaging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** The JDK's own tools. */
final class Tools {
  private Tools() {}

  static void run(String tool, List<String> options) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow(() -> new IllegalStateException("this JDK has no " + tool))
            .run(out, out, options.toArray(String[]::new));
    if (status != 0) {
      throw new IllegalStateException(tool + " failed: " + said.toString().strip());
    }
  }
}
