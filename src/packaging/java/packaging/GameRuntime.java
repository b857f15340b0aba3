package packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A Java runtime with the game linked into it as one module, and with the classes that the game
 * starts with already parsed, in a class data sharing (CDS) archive. The game is linked in because,
 * on Java 17, an archive of a jar's classes is tied to that jar's path and date, while an archive
 * of the runtime's own classes can move with the runtime.
 */
final class GameRuntime {
  static final String MODULE = "switchback";
  static final String MAIN = MODULE + "/dev.switchback.cli.Main";

  /**
   * The modules that the game uses. jdeps would add java.desktop and java.sql for parts of JTS,
   * JOML and Gson that never run, and would miss the character sets, which Asian consoles need.
   */
  private static final String DESCRIPTOR =
      """
      module switchback {
        requires java.logging;
        requires java.xml;
        requires jdk.charsets;
        requires jdk.management;
        requires jdk.unsupported;

        uses dev.switchback.support.PaintCache;
        provides dev.switchback.support.PaintCache with dev.switchback.game.PaintFolder;
      }
      """;

  /**
   * With its usual thresholds, Java spends more time compiling the code that runs once before the
   * first frame than running it. With these, long loops are compiled sooner and all else later.
   * Code that stays hot ends up as fast as ever.
   */
  static final List<String> OPTIONS =
      List.of(
          "-XX:Tier3BackEdgeThreshold=10000",
          "-XX:Tier3InvocationThreshold=1000",
          "-XX:Tier3MinInvocationThreshold=500",
          "-XX:Tier3CompileThreshold=8000",
          "-XX:Tier4BackEdgeThreshold=4000000",
          "-XX:Tier4InvocationThreshold=100000",
          "-XX:Tier4MinInvocationThreshold=2000",
          "-XX:Tier4CompileThreshold=600000",
          "-XX:C1MaxInlineSize=12",
          "-XX:-UsePerfData",
          // Painting makes garbage in bursts, for which the heap would grow by hundreds of
          // megabytes.
          "-Xms96m",
          "-Xmn24m",
          "-XX:GCTimeRatio=1",
          // The archive is mapped where it was made for, so that its pointers need no patching.
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0",
          // Java's own warnings would go to standard output, which may be carrying video.
          "-Xlog:disable",
          "-Xlog:all=error:stderr");

  /** The option that names the folder of native libraries. */
  static final String NATIVES_IN = "-Dorg.lwjgl.librarypath=";

  private static final long TIMEOUT_MINUTES = 5;

  private final Path work;
  final Path folder;

  GameRuntime(Path work) {
    this.work = work;
    folder = work.resolve("runtime");
  }

  void link(JarFile app, String version) throws IOException {
    Path jar = work.resolve(MODULE + ".jar");
    copyWithoutNatives(app, jar);
    Path source = Files.writeString(work.resolve("module-info.java"), DESCRIPTOR);
    Tools.run(
        "javac",
        List.of(
            "-proc:none",
            "--patch-module=" + MODULE + "=" + jar,
            "-d",
            work.toString(),
            source.toString()));
    Tools.run(
        "jar",
        List.of(
            "--update",
            "--file=" + jar,
            "--module-version=" + version,
            "-C",
            work.toString(),
            "module-info.class"));
    Tools.run(
        "jlink",
        List.of(
            "--module-path=" + jar,
            "--add-modules=" + MODULE,
            "--output=" + folder,
            "--strip-java-debug-attributes",
            "--no-header-files",
            "--no-man-pages"));
  }

  /**
   * The natives' checksums are left out too, since LWJGL would warn that a signed or replaced
   * library does not match.
   */
  private static void copyWithoutNatives(JarFile app, Path jar) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (ZipEntry entry : app.versionedStream().toList()) {
        if (!entry.getName().matches("(META-INF/)?(linux|windows|macos|freebsd)/.*|.*/")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream in = app.getInputStream(entry)) {
            in.transferTo(out);
          }
        }
      }
    }
  }

  /**
   * A training run: starts the game for a moment, so that it stores the sprites that it paints, and
   * then archives the classes that it loaded.
   */
  void rehearse(List<String> options, Path natives) throws IOException, InterruptedException {
    Path list = work.resolve("classes.txt");
    List<String> rehearsal = new ArrayList<>(options);
    rehearsal.add(NATIVES_IN + natives.toAbsolutePath());
    rehearsal.addAll(List.of("-XX:DumpLoadedClassList=" + list, "-Dswitchback.rehearsal=true"));
    if (!java(rehearsal)) {
      System.err.println(
          "the game could not open a window here, so its download will be slower to start: "
              + output());
    }
    // Given the natives, JDK 25 would load them here, and then refuse to write the archive.
    List<String> dump = new ArrayList<>(options);
    dump.addAll(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list));
    if (!java(dump)) {
      throw new IllegalStateException("its classes cannot be archived: " + output());
    }
  }

  /** Runs the game's module, and says whether that went well. */
  private boolean java(List<String> options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("bin/java").toString()));
    command.addAll(options);
    command.addAll(List.of("-m", MAIN));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(work.resolve("output.txt").toFile());
    builder
        .environment()
        .putAll(
            Map.of("SWITCHBACK_HOME", work.resolve("home").toString(), "ALSOFT_DRIVERS", "null"));
    Process process = builder.start();
    try {
      return process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }

  private String output() throws IOException {
    return Files.readString(work.resolve("output.txt")).strip();
  }
}
