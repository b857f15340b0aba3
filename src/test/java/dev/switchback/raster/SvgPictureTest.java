package dev.switchback.raster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import dev.switchback.scene.Sprite;
import dev.switchback.scene.Theme;
import dev.switchback.support.Colours;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Pictures against those that librsvg and Inkscape make of the same files. */
class SvgPictureTest {
  private static final Path SAMPLES = Path.of("src/test/resources/svg");
  private static final int SIDE = 240;

  @TempDir Path folder;

  private static String document(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink'"
        + (" viewBox='0 0 60 60'>" + body + "</svg>");
  }

  private static int[] paint(String body) {
    return new SvgPicture("test.svg", document(body)).paint(SIDE, SIDE, false);
  }

  private static int[] read(Path png) throws IOException {
    return Arrays.stream(ImageIO.read(png.toFile()).getRGB(0, 0, SIDE, SIDE, null, 0, SIDE))
        .map(Colours::premultiply)
        .toArray();
  }

  /** Rasterisers differ a little along edges, but no block of 4 by 4 pixels may differ much. */
  private static void assertAlike(int[] painted, int[] expected) {
    int[] ours = Pixels.resized(painted, SIDE, SIDE, SIDE / 4, SIDE / 4);
    int[] theirs = Pixels.resized(expected, SIDE, SIDE, SIDE / 4, SIDE / 4);
    var errors =
        IntStream.range(0, 4 * ours.length)
            .map(i -> Math.abs((ours[i / 4] >> (8 * i) & 255) - (theirs[i / 4] >> (8 * i) & 255)))
            .summaryStatistics();
    assertThat(Arrays.stream(theirs).filter(pixel -> pixel != 0).count()).isGreaterThan(100);
    assertThat(errors.getMax()).as("the worst error of 255").isLessThan(24);
    assertThat(errors.getAverage()).as("the mean error of 255").isLessThan(1.5);
  }

  static Stream<String> features() throws IOException {
    return Files.readAllLines(SAMPLES.resolve("features.txt")).stream();
  }

  @ParameterizedTest
  @MethodSource("features")
  @EnabledOnOs(OS.LINUX)
  void aFeatureLooksAsLibrsvgDrawsIt(String body) throws Exception {
    Path svg = Files.writeString(folder.resolve("in.svg"), document(body));
    Path png = folder.resolve("out.png");
    List<String> command = List.of("rsvg-convert", "-w", "" + SIDE, "-o", "" + png, "" + svg);
    assertThat(Processes.run(Map.of(), command).err()).isEmpty();
    assertAlike(paint(body), read(png));
    assertThat(new SvgPicture("test.svg", document(body)).notes()).isEmpty();
  }

  /** Here librsvg 2.54 departs from the standard, so each is held to a plainer form of itself. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <clipPath id='a'><rect width='60' height='30'/></clipPath><clipPath id='b' clip-path='url(#a)'><rect width='20' height='60'/></clipPath><rect width='60' height='60' clip-path='url(#b)'/> | <rect width='20' height='30'/>
          <symbol id='s'><rect width='60' height='60'/></symbol><use href='#s' x='5' width='20' height='30'/> | <rect x='5' width='20' height='30'/>
          <clipPath id='c' clipPathUnits='objectBoundingBox'><circle cx='.5' cy='.5' r='.5'/></clipPath><g clip-path='url(#c)' transform='skewX(10)'><rect width='40' height='30'/></g> | <ellipse cx='20' cy='15' rx='20' ry='15' transform='skewX(10)'/>
          <filter id='f'><feGaussianBlur stdDeviation='3'/></filter><rect x='-20' y='-20' width='100' height='100' filter='url(#f)'/> | <rect width='60' height='60'/>
          """)
  void anEffectLooksAsTheStandardDefinesIt(String body, String plain) {
    assertAlike(paint(body), paint(plain));
  }

  /** Inkscape 1.2 saved the one file and exported the other. */
  @Test
  void aFileFromInkscapeLooksAsItDoesThereAndItsLayerOfLightsComesApart() throws IOException {
    Sprite hut = Sprite.load(SAMPLES.resolve("hut.svg"), note -> assertThat(note).isNull());
    int[] day = hut.pixels(SIDE, SIDE), lights = hut.lights().pixels(SIDE, SIDE);
    int window = 188 * SIDE + 120;
    assertThat(lights[window]).isEqualTo(0xffffee88).isNotEqualTo(day[window]);
    assertThat(Arrays.stream(lights).filter(pixel -> pixel >>> 24 > 128)).hasSize(48 * 32);
    assertAlike(
        IntStream.range(0, day.length)
            .map(i -> lights[i] >>> 24 > 128 ? lights[i] : day[i])
            .toArray(),
        read(SAMPLES.resolve("hut.png")));
  }

  @Test
  void builtInArtIsAllSupportedAndWherePlainHasExactlyThePixelsOfNanoSvgAlone() throws IOException {
    Pattern beyondNanoSvg =
        Pattern.compile(
            "<g [^>]*opacity|<use|clip-path|mask|filter|fill-opacity|transform=|lights");
    int compared = 0;
    try (Stream<Path> files = Files.walk(Path.of("assets"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".svg")).toList()) {
        String text = Files.readString(file).replace("id=\"lights\"", "");
        SvgPicture picture = new SvgPicture(file.toString(), text);
        assertThat(picture.notes()).isEmpty();
        if (!beyondNanoSvg.matcher(text).find()) {
          String sized = "<svg width='96' height='64' preserveAspectRatio='none'";
          try (NanoSvgImage alone = new NanoSvgImage(text.replace("<svg", sized))) {
            int[] expected = alone.paint(new Bitmap.Area(0, 0, 96, 64)).pixels;
            assertThat(Arrays.mismatch(picture.paint(96, 64, false), expected))
                .as("%s", file)
                .isEqualTo(-1);
          }
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <text>Hi</text> | text (use Object to Path)
          <image href='a.png'/> | bitmap images
          <pattern id='p'/><rect fill='url(#p)'/> | patterns
          <meshgradient id='p'/><rect fill='url(#p)'/> | mesh gradients and hatches
          <path d='M0 0h9' marker-end='url(#m)'/> | markers (use Stroke to Path)
          <filter id='f'><feOffset/></filter><rect filter='url(#f)'/> | filters other than a plain blur
          <rect clip-path='circle(50%)'/> | a clip-path that is not a clipPath element in the file
          <rect style='mix-blend-mode:hue'/> | blend modes other than multiply and screen
          <rect fill='bleu'/> | the colour "bleu"
          <use href='other.svg#a'/> | clones of something that is not in the file
          <style>g > rect {fill:red}</style> | CSS rules for more than one tag, class or id
          <rect stroke='red' transform='scale(1 3)'/> | strokes that are stretched one way (use Stroke to Path)
          <rect stroke='red' vector-effect='non-scaling-stroke'/> | hairlines and other strokes that do not scale
          <radialGradient id='r' fx='0'><stop/><stop/></radialGradient><rect fill='url(#r)'/> | a radial gradient's focus away from its centre
          <linearGradient id='r' spreadMethod='repeat'><stop/><stop/></linearGradient><rect fill='url(#r)'/> | gradients that repeat or reflect
          """)
  void whatIsNotSupportedIsNamedUnlessItIsHiddenAndTheRestIsDrawn(String body, String name) {
    assertThat(new SvgPicture("a.svg", document(body + body)).notes())
        .containsExactly("a.svg uses what is not supported: " + name);
    assertThat(paint(body + "<rect width='9' height='9' fill='lime'/>")[0]).isEqualTo(0xff00ff00);
    if (!body.startsWith("<style>")) {
      assertThat(new SvgPicture("a.svg", document("<g display='none'>" + body + "</g>")).notes())
          .isEmpty();
    }
  }

  @Test
  void aThemePassesOnItsPicturesNotes() throws IOException {
    Files.copy(Path.of("src/test/resources/v1/theme/theme.toml"), folder.resolve("theme.toml"));
    Files.writeString(folder.resolve("tree.svg"), document("<text>Oak</text><image/>"));
    List<String> notes = new ArrayList<>();
    Theme.load(folder, notes::add);
    assertThat(notes)
        .containsExactly(
            "tree.svg uses what is not supported: text (use Object to Path); bitmap images");
  }

  @Test
  void smallFaultsOfXmlChangeNothing() {
    String faulty =
        "\n<?xml version='1.0'?><!-- <svg viewBox='0 0 1 9'> -- --><!DOCTYPE svg [<!ENTITY a 'b'>]>"
            + "<svg width='60' height='60px'><title>Fish & chips</title></p><g fill = 'red'>"
            + "<rect x=5 width='20'height='20'><circle cx='40' cy='40' r='9' xlink:role='a>b'/>";
    assertThat(new SvgPicture("a.svg", faulty).paint(SIDE, SIDE, false))
        .isEqualTo(
            paint(
                "<g fill='red'><rect x='5' width='20' height='20'/><circle cx='40' cy='40' r='9'/></g>"));
  }

  static Stream<String> endless() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(
                i -> "<g id='c%d'><use href='#c%d'/><use href='#c%2$d'/></g>".formatted(i, i + 1))
            .collect(Collectors.joining("", "", "<g id='c60'/>"));
    return Stream.of(
        doubling,
        "<g>".repeat(100_000),
        "<g opacity='.5'><rect width='1' height='1'/></g>".repeat(2_100),
        "<clipPath id='c' clip-path='url(#c)'><rect width='5' height='5'/></clipPath><rect width='9' height='9' clip-path='url(#c)'/>",
        "<mask id='m'><rect width='5' height='5' mask='url(#m)'/></mask><rect width='9' height='9' mask='url(#m)'/>");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("endless")
  @Timeout(60)
  void aFileBeyondTheLimitsIsCutShortWithANote(String body) {
    SvgPicture picture =
        new SvgPicture(
            "a.svg", document("<rect x='30' width='30' height='60' fill='red'/>" + body));
    assertThat(picture.notes()).singleElement().asString().contains("more than");
    assertThat(picture.paint(16, 16, false)[15]).isEqualTo(0xffff0000);
  }

  @Test
  @Timeout(60)
  void dashesTooFineToSeeMakeASolidLine() {
    String line = "<path d='M0 30H60' stroke='red' stroke-width='9' ";
    assertThat(paint(line + "stroke-dasharray='.000001'/>")).isEqualTo(paint(line + "/>"));
  }
}
