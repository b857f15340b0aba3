package packaging;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.spi.ToolProvider;

/** Runs the JDK's own tools, such as jlink, in this process. */
final class Tools {
  private Tools() {}

  static void run(String tool, List<String> options) {
    StringWriter output = new StringWriter();
    PrintWriter out = new PrintWriter(output, true);
    int status =
        ToolProvider.findFirst(tool)
            .orElseThrow(() -> new IllegalStateException("this JDK has no " + tool))
            .run(out, out, options.toArray(String[]::new));
    if (status != 0) {
      throw new IllegalStateException(tool + " failed: " + output.toString().strip());
    }
  }
}
