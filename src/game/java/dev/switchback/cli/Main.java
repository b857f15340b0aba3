package dev.switchback.cli;

import dev.switchback.game.Launch;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The entry point of the app jar. */
public final class Main {
  private static final String RELAUNCHED = "switchback.relaunched";

  private Main() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    boolean onFirstThread =
        "1".equals(System.getenv("JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid()));
    if (System.getProperty("os.name", "").startsWith("Mac")
        && !onFirstThread
        && !Boolean.getBoolean(RELAUNCHED)) {
      System.exit(relaunch(args));
    }
    Natives.configure();
    Console console = Console.ofProcess();
    // With no arguments there is nothing to parse, and the title screen comes sooner without the
    // parser.
    System.exit(args.length == 0 ? play(console) : Switchback.execute(console, args));
  }

  /** This is what a double click runs, so there may be nobody to read standard error. */
  private static int play(Console console) {
    try {
      Switchback.title(console);
      return 0;
    } catch (RuntimeException | Error e) {
      int status = console.fail(e);
      if (!Launch.IS_REHEARSAL) {
        FailureReport.make(console, e);
      }
      return status;
    }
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
    Process game = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(game::destroy));
    return game.waitFor();
  }
}
