package packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Checks the third-party notices against what the app jar really contains. */
final class Notices {
  static final String FOLDER = "META-INF/notices/";

  /**
   * What stands before a library's own path: a Java version, a platform, or a checksum's folder.
   */
  private static final Pattern PREFIX =
      Pattern.compile("^META-INF/versions/\\d+/|^(META-INF/)?(linux|windows|macos|freebsd)/\\w+/");

  private static final Pattern NEEDS_NO_NOTICE =
      Pattern.compile(
          "dev/switchback/(?!fonts/).*|META-INF/(notices/.*|maven/.*|MANIFEST.MF|LICENSE)|.*/");

  private Notices() {}

  /** What is bundled without a notice, and what has a notice but is not bundled. */
  static List<String> faults(ZipFile jar) throws IOException {
    try (InputStream in = jar.getInputStream(jar.getEntry(FOLDER + "NOTICES.txt"))) {
      return faults(
          new String(in.readAllBytes(), UTF_8), jar.stream().map(ZipEntry::getName).toList());
    }
  }

  static List<String> faults(String notices, List<String> entries) {
    List<String> faults = new ArrayList<>();
    values(notices, "Licence:")
        .filter(licence -> !entries.contains(FOLDER + licence))
        .forEach(licence -> faults.add("there is no text of " + licence));
    List<String> files =
        entries.stream()
            .filter(NEEDS_NO_NOTICE.asMatchPredicate().negate())
            .map(entry -> PREFIX.matcher(entry).replaceFirst(""))
            .toList();
    List<String> uncovered = new ArrayList<>(files);
    for (String glob : values(notices, "Files:").toList()) {
      var covers =
          Pattern.compile(glob.replace(".", "\\.").replace("**", ".+").replace("*", "[^/]*"))
              .asMatchPredicate();
      if (files.stream().noneMatch(covers)) {
        faults.add(glob + " has a notice but is not bundled");
      }
      uncovered.removeIf(covers);
    }
    uncovered.stream()
        .map(file -> file.replaceFirst("/[^/]*$", "/"))
        .distinct()
        .forEach(folder -> faults.add(folder + " is bundled without a notice"));
    return faults;
  }

  private static Stream<String> values(String notices, String label) {
    return notices
        .lines()
        .filter(line -> line.startsWith(label))
        .flatMap(line -> Stream.of(line.substring(label.length()).strip().split(" +")))
        .distinct();
  }
}
