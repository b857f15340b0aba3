package dev.switchback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import examples.Tutorial;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jars, the manual's program and the examples, as someone outside would meet them. */
class PackagingIT {
  private static final Path APP = Path.of("target/switchback-app.jar").toAbsolutePath();
  private static final Path LIBRARY = Path.of("target/switchback-1.2.0.jar").toAbsolutePath();

  @TempDir Path folder;

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theAppJarRunsFromAnyFolderWithNoDisplayNoDriverAndNoWarningsAndAgreesAcrossJdks()
      throws Exception {
    Path jar =
        Files.copy(APP, Files.createDirectory(folder.resolve("a folder")).resolve("game.jar"));
    Set<String> simulations = new HashSet<>();
    Set<Integer> pictures = new HashSet<>();
    for (String java : Processes.javas()) {
      ProcessBuilder render =
          new ProcessBuilder(
                  java,
                  "-jar",
                  jar.toString(),
                  "render",
                  "hull",
                  "--seed",
                  "1",
                  "--size",
                  "640x360",
                  "--out",
                  "shot.png")
              .directory(folder.toFile());
      // No EGL or GLX driver can be found.
      render.environment().put("__EGL_VENDOR_LIBRARY_FILENAMES", "/nowhere");
      render.environment().put("LIBGL_DRIVERS_PATH", "/nowhere");
      render.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
      assertThat(Processes.run(render)).isEqualTo(new Processes.Outcome(0, "shot.png\n", ""));
      pictures.add(
          Arrays.hashCode(
              Pictures.assertScene(folder.resolve("shot.png"))
                  .getRGB(0, 0, 640, 360, null, 0, 640)));
      simulations.add(
          Processes.run(
                  Map.of(),
                  List.of(
                      java,
                      "-jar",
                      jar.toString(),
                      "simulate",
                      "hull",
                      "--seed",
                      "1",
                      "--cars",
                      "8",
                      "--json"))
              .out());
    }
    assertThat(pictures).hasSize(1);
    assertThat(simulations).singleElement().asString().contains("state_hash");
  }

  @Test
  void aFiveHundredKilometreTraceLoadsInASmallHeap() throws Exception {
    Random random = new Random(1);
    Path file =
        Files.writeString(
            folder.resolve("long.gpx"),
            IntStream.range(0, 100_000)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            "<trkpt lat=\"%.7f\" lon=\"%.7f\"><ele>%.1f</ele></trkpt>%n",
                            45 + (5.0 * i + random.nextGaussian()) / 111_200,
                            7 + (40 * Math.sin(i / 60.0) + random.nextGaussian()) / 78_000,
                            200 + random.nextGaussian()))
                .collect(Collectors.joining("", "<gpx><trk><trkseg>", "</trkseg></trk></gpx>")));
    Path csv = folder.resolve("long.csv");
    assertThat(
            Processes.run(
                    Map.of(),
                    List.of(
                        Processes.java(),
                        "-Xmx256m",
                        "-jar",
                        APP.toString(),
                        "export",
                        file.toString(),
                        "--out",
                        csv.toString()))
                .err())
        .isEmpty();
    assertThat(2.0 * Files.readAllLines(csv).size()).isCloseTo(502_000, withinPercentage(1));
  }

  @Test
  void nativesAreInTheAppJarForSixPlatformsAndNotInTheLibrary() throws IOException {
    assertThat(
            entries(APP).stream()
                .filter(
                    name ->
                        name.matches(
                            "(linux|windows|macos)/(x64|arm64)/org/lwjgl/(lib)?lwjgl\\.(so|dll|dylib)")))
        .hasSize(6);
    assertThat(entries(LIBRARY))
        .contains("module-info.class")
        .noneMatch(name -> name.matches(".*\\.(so|dll|dylib)") || name.startsWith("org/"));
  }

  @Test
  void theGameAndItsAssetsAreInTheAppJarAndNotInTheLibrary() throws IOException {
    for (String part : List.of("game/", "cli/", "assets/ui/", "assets/recipes/", "shaders/fill.")) {
      assertThat(entries(APP)).anyMatch(name -> name.startsWith("dev/switchback/" + part));
      assertThat(entries(LIBRARY)).noneMatch(name -> name.startsWith("dev/switchback/" + part));
    }
    assertThat(
            ModuleFinder.of(LIBRARY).find("dev.switchback").orElseThrow().descriptor().requires())
        .extracting(ModuleDescriptor.Requires::name)
        .doesNotContain("org.joml", "info.picocli", "org.lwjgl.glfw", "org.lwjgl.openal");
  }

  /** What is exported can never be taken back, so adding to it must be deliberate. */
  @Test
  void theModuleExportsTheseTypesAndNoOthers() throws Exception {
    Set<String> exported =
        ModuleFinder.of(LIBRARY)
            .find("dev.switchback")
            .orElseThrow()
            .descriptor()
            .exports()
            .stream()
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    List<String> types = new ArrayList<>();
    for (String entry :
        entries(LIBRARY).stream().filter(name -> name.matches("dev/[\\w/]+\\.class")).toList()) {
      String name = entry.replace(".class", "").replace('/', '.');
      if (exported.contains(name.substring(0, name.lastIndexOf('.')))
          && Modifier.isPublic(
              Class.forName(name, false, getClass().getClassLoader()).getModifiers())) {
        types.add(name.substring(name.lastIndexOf('.') + 1));
      }
    }
    assertThat(types)
        .containsExactlyInAnyOrder(
            "BadInputException",
            "Road",
            "Track",
            "RoadBuilder",
            "Side",
            "Structure",
            "Paving",
            "Ground",
            "Recipe",
            "TrackFormat",
            "Scene",
            "Theme",
            "Sprite",
            "Placement",
            "Placements",
            "Camera",
            "Conditions",
            "Weather",
            "Projector",
            "Frame",
            "Sky",
            "Rows",
            "Band",
            "Quads",
            "Location",
            "VehicleModel",
            "Vehicle",
            "ChaseCamera",
            "Typeface",
            "TrackMap",
            "Label",
            "Drive",
            "Car",
            "CarSpec",
            "Skill",
            "Event",
            "GlRenderer",
            "CpuRenderer");
  }

  /** The library with only what an embedder's build would give it. */
  private static String embeddersPath() {
    return Stream.concat(
            Stream.of(LIBRARY.toString()),
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(
                    entry ->
                        Path.of(entry)
                                .getFileName()
                                .toString()
                                .matches(
                                    "(lwjgl|joml|jts|tomlj|gson|fastcsv|jspecify|error_prone).*")
                            && !entry.contains("openal")
                            && !entry.matches(".*natives-(windows|macos|linux-arm).*")))
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** The blocks of Java in the section of docs/embedding.md whose heading starts with a text. */
  private static List<String> javaUnder(String heading) throws IOException {
    String section =
        Pattern.compile("\n## ")
            .splitAsStream(Files.readString(Path.of("docs/embedding.md")))
            .filter(text -> text.startsWith(heading))
            .findFirst()
            .orElseThrow();
    return Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
        .matcher(section)
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theTutorialsStepsAddUpToItsExample() throws IOException {
    List<String> steps = javaUnder("Tutorial");
    // The first step is a whole class, and each later one goes at the end of its main method.
    String ending = "  }\n}\n";
    String program = String.join("", steps).replace(ending, "") + ending;
    String example =
        Files.readString(Path.of("src/examples/java/examples/Tutorial.java"))
            .replaceAll("package examples;|(?s:/\\*\\*.*?\\*/)|//.*", "");
    assertThat(program).isEqualToIgnoringWhitespace(example);
  }

  @Test
  void theTutorialSavesAPictureAtEachStepAndOpensItsWindow() throws Exception {
    try (Xvfb screen = new Xvfb()) {
      ProcessBuilder builder =
          new ProcessBuilder(Processes.main(Processes.java(), Tutorial.class))
              .directory(folder.toFile())
              .inheritIO();
      builder.environment().putAll(screen.environment());
      Process program = builder.start();
      try {
        screen.await("Race");
      } finally {
        program.destroyForcibly();
      }
    }
    for (String step : List.of("road", "land", "grid", "race")) {
      Pictures.assertScene(folder.resolve(step + ".png"));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theManualsOpenGlProgramCompilesAndRunsOnTheClassPathAndTheModulePath(boolean modules)
      throws Exception {
    String hello = javaUnder("With OpenGL").get(0);
    assertThat(hello.lines().filter(line -> !line.isBlank() && !line.startsWith("import")))
        .hasSizeLessThanOrEqualTo(35);
    Path source = Files.writeString(folder.resolve("Hello.java"), hello);
    List<String> paths =
        modules
            ? List.of(
                "-p", embeddersPath(), "--add-modules", "ALL-MODULE-PATH", "-cp", folder.toString())
            : List.of("-cp", folder + File.pathSeparator + embeddersPath());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    Stream.concat(paths.stream(), Stream.of("-proc:none", source.toString()))
                        .toArray(String[]::new)))
        .isZero();
    try (Xvfb screen = new Xvfb()) {
      ProcessBuilder builder =
          new ProcessBuilder(
                  Stream.of(List.of(Processes.java()), paths, List.of("Hello"))
                      .flatMap(List::stream)
                      .toList())
              .inheritIO();
      builder.environment().putAll(screen.environment());
      Process program = builder.start();
      try {
        screen.await("Hello");
        screen.xdotool("keydown", "Escape");
        assertThat(program.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(program.exitValue()).isZero();
      } finally {
        program.destroyForcibly();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Minimal",
        "OnATexture",
        "HandBuilt",
        "SwingPanel",
        "Headless",
        "GdxHost",
        "GpxRide",
        "BikeRace",
        "TrainingLoop",
        "PixelRacer"
      })
  void eachExampleDrawsItsPicture(String name) throws Exception {
    Path picture = folder.resolve(name + ".png");
    try (Xvfb screen = new Xvfb()) {
      Processes.Outcome outcome =
          Processes.run(
              screen.environment(),
              Processes.main(
                  Processes.java(),
                  Class.forName("examples." + name, false, getClass().getClassLoader()),
                  name.equals("GpxRide")
                      ? new String[] {"src/examples/climb.gpx", picture.toString()}
                      : new String[] {picture.toString()}));
      assertThat(outcome.status()).as(outcome.err()).isZero();
    }
    if (name.equals("PixelRacer")) {
      assertThat(Pictures.colours(ImageIO.read(picture.toFile()))).isEqualTo(8);
    } else {
      Pictures.assertScene(picture);
    }
  }
}
