package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Compiles some of the project's sources with a change, as a later release might make it. */
public final class EditedSource {
  private final Path folder;
  private final List<String> files = new ArrayList<>();

  /** The classes will be written to a folder. */
  public EditedSource(Path folder) {
    this.folder = folder;
  }

  /** Takes a source file, with the first match of a pattern replaced. */
  public EditedSource with(String file, String pattern, String replacement) throws IOException {
    String text = Files.readString(Path.of(file));
    assertThat(text).containsPattern(pattern);
    Path copy = folder.resolve(Path.of(file).getFileName());
    files.add(Files.writeString(copy, text.replaceFirst(pattern, replacement)).toString());
    return this;
  }

  /** The compiler's errors; empty if there are none. */
  public String compile() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString()));
    arguments.addAll(files);
    StringWriter errors = new StringWriter();
    PrintWriter out = new PrintWriter(errors, true);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    return status == 0 ? "" : errors.toString();
  }
}
