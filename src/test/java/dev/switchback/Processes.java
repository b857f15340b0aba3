package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs for tests, each with a time limit. */
public final class Processes {
  /** How a program ended. */
  public record Outcome(int status, String out, String err) {}

  private static final int SECONDS = 90;

  private Processes() {}

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /**
   * This JVM's launcher, and that of a JDK 25 if one is installed in the usual place or named by
   * {@code JAVA25_HOME}.
   */
  public static List<String> javas() throws IOException {
    List<Path> homes =
        new ArrayList<>(Stream.ofNullable(System.getenv("JAVA25_HOME")).map(Path::of).toList());
    if (Files.isDirectory(Path.of("/usr/lib/jvm"))) {
      try (Stream<Path> installed = Files.list(Path.of("/usr/lib/jvm"))) {
        installed.filter(home -> home.getFileName().toString().contains("-25")).forEach(homes::add);
      }
    }
    return Stream.concat(
            Stream.of(java()),
            homes.stream()
                .map(home -> home.resolve("bin/java"))
                .filter(Files::exists)
                .map(Path::toString)
                .limit(1))
        .toList();
  }

  /** The command that runs a class of the tests' own class path. */
  public static List<String> main(String java, Class<?> type, String... args) {
    return Stream.concat(
            Stream.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                type.getName()),
            Stream.of(args))
        .toList();
  }

  public static Outcome run(Map<String, String> environment, List<String> command)
      throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().putAll(environment);
    return run(builder);
  }

  public static Outcome run(ProcessBuilder builder) throws Exception {
    Path out = Files.createTempFile("out", ".txt");
    Path err = Files.createTempFile("err", ".txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(SECONDS, TimeUnit.SECONDS))
          .as("%s ends", builder.command().get(0))
          .isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
