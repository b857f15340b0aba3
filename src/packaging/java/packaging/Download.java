package packaging;

import dev.switchback.cli.Natives;
import dev.switchback.scene.Sprite;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.lwjgl.system.Platform;

/**
 * Makes {@code target/download}: the game for this system, as a folder that needs no Java. Run it
 * from the project's root, with the app jar on the class path.
 */
public final class Download {
  private static final Path APP = Path.of("target/switchback-app.jar");
  private static final Path OUT = Path.of("target/download");
  private static final Path WORK = Path.of("target/download-parts");
  private static final Path INPUT = WORK.resolve("input");
  private static final Path NATIVES = INPUT.resolve("natives");
  private static final Path SCRIPT = Path.of("src/packaging/Switchback.sh");
  private static final String NAME = "Switchback";
  private static final int LINUX_ICON_PIXELS = 256;

  private final GameRuntime runtime = new GameRuntime(WORK);
  private final Platform system = Platform.get();

  private Download() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    System.setProperty("java.awt.headless", "true");
    Natives.configure();
    try (JarFile jar = new JarFile(APP.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
      System.out.println(new Download().make(jar));
    } catch (IllegalStateException e) {
      System.err.println("cannot make the download: " + e.getMessage());
      System.exit(1);
    }
  }

  /** Returns the launcher. */
  private Path make(JarFile jar) throws IOException, InterruptedException {
    List<String> faults = Notices.faults(jar);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("mend src/packaging/notices: " + String.join("; ", faults));
    }
    delete(OUT);
    delete(WORK);
    extractNatives(jar);
    String version = jar.getManifest().getMainAttributes().getValue("Implementation-Version");
    runtime.link(jar, version);
    runtime.rehearse(javaOptions(), NATIVES);
    if (system == Platform.WINDOWS || system == Platform.MACOSX) {
      addLauncher(version);
    } else {
      addScript();
    }
    // A macOS app is signed as it is made and must not change afterwards, so the notices go beside
    // it.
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
   * Extracts only this system's native libraries, as plain files. Nothing then has to be unpacked
   * at run time, and a player can replace OpenAL Soft, as its licence requires.
   */
  private void extractNatives(JarFile jar) throws IOException {
    String platform =
        (system == Platform.MACOSX ? "macos" : system.name())
            + "/"
            + Platform.getArchitecture()
            + "/";
    extract(jar, platform.toLowerCase(Locale.ROOT), NATIVES);
  }

  private List<String> javaOptions() {
    List<String> options = new ArrayList<>(GameRuntime.OPTIONS);
    if (system == Platform.LINUX) {
      options.add("-XX:+UseTransparentHugePages");
    }
    if (Runtime.version().feature() >= 22) {
      options.add("--enable-native-access=" + GameRuntime.MODULE);
    }
    if (system == Platform.MACOSX) {
      options.addAll(List.of("-XstartOnFirstThread", "-Dswitchback.relaunched=true"));
    }
    return options;
  }

  /**
   * Linux gets a shell script, because jpackage's launcher there first asks the package managers
   * whether it was installed, which takes a third of a second.
   */
  private void addScript() throws IOException {
    Path lib = Files.createDirectories(OUT.resolve(NAME).resolve("lib"));
    Files.move(runtime.folder, lib.resolve("runtime"));
    Files.move(NATIVES, lib.resolve("natives"));
    Files.move(icon(), lib.resolve(NAME + ".png"));
    Path script = Files.createDirectories(lib.resolveSibling("bin")).resolve(NAME);
    String options = String.join(" \\\n  ", javaOptions()) + " \\\n  -m " + GameRuntime.MAIN;
    Files.writeString(script, Files.readString(SCRIPT).replace("@OPTIONS@", options));
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  private void addLauncher(String version) throws IOException {
    List<String> options = new ArrayList<>(List.of("--type", "app-image", "--name", NAME));
    options.addAll(List.of("--app-version", version, "--icon", icon().toString()));
    options.addAll(List.of("--input", INPUT.toString(), "--module", GameRuntime.MAIN));
    options.addAll(List.of("--runtime-image", runtime.folder.toString(), "--dest", OUT.toString()));
    options.addAll(List.of("--java-options", GameRuntime.NATIVES_IN + "$APPDIR/natives"));
    javaOptions().forEach(option -> options.addAll(List.of("--java-options", option)));
    if (system == Platform.MACOSX) {
      options.addAll(List.of("--mac-package-identifier", "dev.switchback"));
    }
    Tools.run("jpackage", options);
  }

  private Path icon() throws IOException {
    Icons icons = new Icons(Sprite.load(Path.of("assets/ui/icon.svg")));
    return switch (system) {
      case MACOSX -> Files.write(WORK.resolve("icon.icns"), icons.icns());
      case WINDOWS -> Files.write(WORK.resolve("icon.ico"), icons.ico());
      default -> Files.write(WORK.resolve("icon.png"), icons.png(LINUX_ICON_PIXELS));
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
