package packaging;

import dev.switchback.cli.Natives;
import dev.switchback.scene.Sprite;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lwjgl.system.Platform;

/**
 * Makes {@code target/download}: the game for this system, as a folder that needs no Java. Run it
 * from the project's root, with the app jar on the class path.
 */
public final class Download {
  private static final Path APP = Path.of("target/switchback-app.jar");
  private static final Path OUT = Path.of("target/download");
  private static final Path WORK = Path.of("target/download-parts");
  private static final Path INPUT = WORK.resolve("input"), RUNTIME = WORK.resolve("runtime");
  private static final String NAME = "Switchback", JAR = "switchback.jar";

  /**
   * What the game uses. jdeps would add the desktop and SQL for corners of JTS, JOML and Gson that
   * never run, and would miss the character sets, which Asian consoles need.
   */
  private static final String MODULES =
      "java.base,java.logging,java.xml,jdk.charsets,jdk.management,jdk.unsupported";

  private final Platform system = Platform.get();

  private Download() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Natives.configure();
    try (JarFile jar = new JarFile(APP.toFile())) {
      System.out.println(new Download().make(jar));
    } catch (IllegalStateException e) {
      System.err.println("cannot make the download: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the launcher. */
  private Path make(JarFile jar) throws IOException {
    List<String> faults = Notices.faults(jar);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("mend src/packaging/notices: " + String.join("; ", faults));
    }
    delete(OUT);
    delete(WORK);
    splitOffNatives(jar);
    linkRuntime();
    addLauncher(jar.getManifest().getMainAttributes().getValue("Implementation-Version"));
    // A Mac's app is signed as it is made, so there the notices stand beside it.
    Path folder = system == Platform.MACOSX ? OUT : OUT.resolve(NAME);
    extract(jar, Notices.FOLDER, folder.resolve("notices"));
    delete(WORK);
    return folder.resolve(
        switch (system) {
          case MACOSX -> NAME + ".app";
          case WINDOWS -> NAME + ".exe";
          default -> "bin/" + NAME;
        });
  }

  /**
   * Keeps this system's natives alone, as plain files. Nothing then has to be unpacked at run time,
   * and a player can replace OpenAL Soft, as its licence requires.
   */
  private void splitOffNatives(JarFile jar) throws IOException {
    String platform =
        (system == Platform.MACOSX ? "macos" : system.name())
            + "/"
            + Platform.getArchitecture()
            + "/";
    extract(jar, platform.toLowerCase(Locale.ROOT), INPUT.resolve("natives"));
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(INPUT.resolve(JAR)))) {
      for (ZipEntry entry : jar.stream().toList()) {
        // LWJGL would warn if a native did not match its checksum, as signing or replacing makes
        // it.
        if (!entry.getName().matches("(META-INF/)?(linux|windows|macos|freebsd)/.*")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream in = jar.getInputStream(entry)) {
            in.transferTo(out);
          }
        }
      }
    }
  }

  private static void linkRuntime() {
    run(
        "jlink",
        List.of(
            "--add-modules=" + MODULES,
            "--output=" + RUNTIME,
            "--strip-java-debug-attributes",
            "--strip-native-commands",
            "--no-header-files",
            "--no-man-pages"));
  }

  private void addLauncher(String version) throws IOException {
    List<String> options = new ArrayList<>(List.of("--type", "app-image", "--name", NAME));
    options.addAll(List.of("--app-version", version, "--icon", icon().toString()));
    options.addAll(List.of("--input", INPUT.toString(), "--main-jar", JAR));
    options.addAll(List.of("--runtime-image", RUNTIME.toString(), "--dest", OUT.toString()));
    options.addAll(List.of("--java-options", "-Dorg.lwjgl.librarypath=$APPDIR/natives"));
    options.addAll(List.of("--java-options", "--enable-native-access=ALL-UNNAMED"));
    if (system == Platform.MACOSX) {
      // The runtime has no `java` for the game to relaunch itself with.
      options.addAll(
          List.of("--java-options", "-XstartOnFirstThread -Dswitchback.relaunched=true"));
      options.addAll(List.of("--mac-package-identifier", "dev.switchback"));
    }
    run("jpackage", options);
  }

  private Path icon() throws IOException {
    Icons icons = new Icons(Sprite.load(Path.of("assets/ui/icon.svg")));
    return switch (system) {
      case MACOSX -> Files.write(WORK.resolve("icon.icns"), icons.icns());
      case WINDOWS -> Files.write(WORK.resolve("icon.ico"), icons.ico());
      default -> Files.write(WORK.resolve("icon.png"), icons.png(256));
    };
  }

  /** Copies the files under a path of the jar into one folder. */
  private static void extract(JarFile jar, String under, Path folder) throws IOException {
    List<? extends ZipEntry> files =
        jar.stream()
            .filter(entry -> entry.getName().startsWith(under) && !entry.isDirectory())
            .toList();
    if (files.isEmpty()) {
      throw new IllegalStateException("the app jar has nothing under " + under);
    }
    Files.createDirectories(folder);
    for (ZipEntry file : files) {
      try (InputStream in = jar.getInputStream(file)) {
        Files.copy(in, folder.resolve(Path.of(file.getName()).getFileName()));
      }
    }
  }

  private static void run(String tool, List<String> options) {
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

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          // Windows will not delete the launcher, which jpackage makes read-only.
          if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            file.toFile().setWritable(true);
          }
          Files.delete(file);
        }
      }
    }
  }
}
