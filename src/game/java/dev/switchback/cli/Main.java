package dev.switchback.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The entry point of the app jar. */
public final class Main {
  private static final String RELAUNCHED = "switchback.relaunched";

  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (Runtime.version().feature() >= 25
        && System.getProperty("org.lwjgl.system.memoryBackend") == null) {
      // LWJGL's default goes through sun.misc.Unsafe, which these JDKs warn about.
      System.setProperty("org.lwjgl.system.memoryBackend", "ffm");
    }
    boolean onFirstThread =
        "1".equals(System.getenv("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid()));
    if (System.getProperty("os.name", "").startsWith("Mac")
        && !onFirstThread
        && !Boolean.getBoolean(RELAUNCHED)) {
      System.exit(relaunch(args));
    }
    Console console =
        new Console(
            new PrintWriter(System.out, true, Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()));
    // With no arguments there is nothing to parse, and the title screen comes sooner without the
    // parser.
    System.exit(
        args.length == 0
            ? console.run(() -> Switchback.title(console))
            : Switchback.execute(console, args));
  }

  /** macOS allows windows only on the process's first thread, which takes a JVM flag. */
  private static int relaunch(String[] args) throws IOException, InterruptedException {
    String classPath = System.getProperty("java.class.path", "");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home", ""), "bin", "java").toString(),
                "-XstartOnFirstThread",
                "-D" + RELAUNCHED + "=true"));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        classPath.contains(File.pathSeparator)
            ? List.of("-cp", classPath, Main.class.getName())
            : List.of("-jar", classPath));
    command.addAll(List.of(args));
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }
}
