package dev.switchback.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import dev.switchback.support.Assets;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypefaceTest {
  private static final byte[] ROBOTO = Assets.bytes("fonts/Roboto-Medium.ttf");

  private final Frame frame = new Frame();

  static Stream<Typeface> faces() {
    return Stream.of(Typeface.upright(), Typeface.italic(), Typeface.pixel());
  }

  private Quads draw(Typeface face, String text, int size) {
    frame.clear(320, 224);
    double end = face.draw(frame, text, size, 10.3, 99.6, 0xff00ff00);
    assertThat(end).isCloseTo(10 + face.width(text, size), within(1e-9));
    return frame.quads();
  }

  private static int[] pixels(Sprite sprite) {
    return sprite.pixels(sprite.width(), sprite.height());
  }

  @ParameterizedTest
  @MethodSource("faces")
  void capitalsStandOnTheBaselineAndAreShownPixelForPixel(Typeface face) {
    Quads quads = draw(face, "HE LT", 24);
    assertThat(quads.size()).isEqualTo(4);
    for (int i = 0; i < 4; i++) {
      assertThat(quads.y(i, 2)).isEqualTo(100);
      assertThat(quads.x(i, 0) % 1).isZero();
      assertThat(quads.x(i, 2) - quads.x(i, 0)).isEqualTo(quads.sprite(i).width());
      assertThat(quads.tint(i)).isEqualTo(0xff00ff00);
      assertThat(pixels(quads.sprite(i))).contains(0, 0xffffffff);
    }
  }

  @ParameterizedTest
  @MethodSource("faces")
  void digitsAreAllAsWideAndAnUnknownLetterIsOneBox(Typeface face) {
    for (int digit = 1; digit <= 9; digit++) {
      assertThat(face.width(digit + "" + digit, 30)).isEqualTo(face.width("00", 30));
    }
    assertThat(draw(face, Character.toString(0x1f697), 30).size()).isOne();
  }

  @Test
  void thePixelFaceHasAllOfAsciiInHardPixelsAndGrowsByWholeNumbers() {
    Typeface face = Typeface.pixel();
    Set<String> shapes = new HashSet<>();
    for (char letter = '!'; letter <= 127; letter++) {
      Sprite small = draw(face, String.valueOf(letter), 8).sprite(0);
      Sprite large = draw(face, String.valueOf(letter), 31).sprite(0);
      int[] own = pixels(small);
      int[] enlarged = pixels(large);
      assertThat(Arrays.stream(own)).isSubsetOf(0, 0xffffffff);
      assertThat(enlarged).hasSize(9 * own.length);
      int[] expected = new int[enlarged.length];
      Arrays.setAll(
          expected, i -> own[i / large.width() / 3 * small.width() + i % large.width() / 3]);
      assertThat(enlarged).isEqualTo(expected);
      // 127 is missing, so a letter that was missing too would repeat its box.
      assertThat(shapes.add(small.width() + Arrays.toString(own))).as("%s", letter).isTrue();
    }
  }

  private List<Sprite> letters(Typeface face, String text) {
    Quads quads = draw(face, text, 30);
    return IntStream.range(0, quads.size()).mapToObj(quads::sprite).toList();
  }

  @Test
  void accentsAreComposedAndAnEmojiSequenceIsOneLetter() {
    Typeface face = Typeface.upright();
    assertThat(letters(face, "Nu\u0308rburgring")).isEqualTo(letters(face, "N\u00fcrburgring"));
    assertThat(letters(face, "\u1112\u1161\u11ab")).as("Hangul from macOS").hasSize(1);
    assertThat(letters(face, "\ud83d\udeb4\ud83c\udffd\u200d\u2640\ufe0f")).hasSize(1);
    assertThat(letters(face, "\ud83c\uddef\ud83c\uddf5")).isEqualTo(letters(face, "JP"));
    assertThat(letters(face, "A \u05d0\u05d1 B"))
        .as("Hebrew runs from the right")
        .isEqualTo(
            Stream.of("A", "\u05d1", "\u05d0", "B").map(one -> letters(face, one).get(0)).toList());
  }

  private static int[] letter(Typeface face, String letter) {
    Frame page = new Frame();
    page.clear(99, 99);
    face.draw(page, letter, 24, 10, 50, -1);
    return pixels(page.quads().sprite(0));
  }

  /** The pixel face has only ASCII, so to it Roboto is an installed font with more. */
  @Test
  void aMissingLetterComesFromAnInstalledFontAndTheOthersAreUnchanged(@TempDir Path folder)
      throws IOException {
    Typeface face = Typeface.pixel().withFontsIn(List.of(folder.resolve("absent"), folder));
    assertThat(letter(face, "R")).isEqualTo(letter(Typeface.pixel(), "R"));
    // The folder has not been looked at yet.
    Files.write(Files.createDirectory(folder.resolve("deep")).resolve("z.ttf"), ROBOTO);
    Files.write(folder.resolve("empty.ttf"), new byte[0]);
    Files.createDirectory(folder.resolve("folder.ttf"));
    try (RandomAccessFile huge = new RandomAccessFile(folder.resolve("big.ttc").toFile(), "rw")) {
      huge.setLength(3L << 30);
    }
    assertThat(letter(face, "\u0416")).isEqualTo(letter(Typeface.upright(), "\u0416"));
    assertThat(letter(face, "\u9234")).isEqualTo(letter(Typeface.pixel(), "\u9234"));
  }

  @Test
  void aDamagedFontGivesTheRightLetterOrABox(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    int[] right = letter(Typeface.upright(), "\u0416");
    int[] box = letter(Typeface.pixel(), "\u0416");
    Typeface pixel = Typeface.pixel();
    for (int trial = 0; trial < 60; trial++) {
      byte[] bytes =
          Arrays.copyOf(ROBOTO, trial % 4 == 0 ? random.nextInt(ROBOTO.length) : ROBOTO.length);
      // Half are damaged in the directory of tables, which comes first.
      for (int hit = 0; hit < 3 && trial % 4 != 0; hit++) {
        bytes[random.nextInt(trial % 2 == 0 ? bytes.length : 280)] ^=
            (byte) (1 + random.nextInt(255));
      }
      Path own = Files.createDirectory(folder.resolve("" + trial));
      Files.write(own.resolve("font.ttf"), bytes);
      assertThat(letter(pixel.withFontsIn(List.of(own)), "\u0416")).isIn(right, box);
    }
  }

  @Test
  void aFontFileGivesItsLettersAndAnythingElseIsRefusedByName(@TempDir Path folder)
      throws IOException {
    Path file = Files.write(folder.resolve("own.ttf"), ROBOTO);
    assertThat(letter(Typeface.load(file), "g")).isEqualTo(letter(Typeface.upright(), "g"));
    byte[] changed = ROBOTO.clone();
    changed[changed.length / 2]++;
    for (byte[] bad : List.of(new byte[0], new byte[500], Arrays.copyOf(ROBOTO, 9000), changed)) {
      Path broken = Files.write(folder.resolve("bad.ttf"), bad);
      assertThatThrownBy(() -> Typeface.load(broken)).hasMessageContaining("bad.ttf is damaged");
    }
    assertThatThrownBy(() -> Typeface.load(folder.resolve("absent.ttf")))
        .hasMessageContaining("no such file");
  }

  @ParameterizedTest
  @MethodSource("faces")
  void aLineBreakStartsALineUnderTheFirst(Typeface face) {
    frame.clear(320, 224);
    double end = face.draw(frame, "HHH\r\nH", 16, 10, 50, 0xffffff);
    Quads quads = frame.quads();
    assertThat(quads.size()).isEqualTo(4);
    assertThat(quads.x(3, 0)).isEqualTo(quads.x(0, 0));
    assertThat(quads.y(3, 2)).isEqualTo(70);
    assertThat(quads.tint(3)).as("a colour with no alpha").isEqualTo(0xffffffff);
    assertThat(end).isCloseTo(10 + face.width("H", 16), within(1e-9));
    assertThat(face.width("HHH\r\nH", 16)).isEqualTo(face.width("HHH", 16));
  }

  @ParameterizedTest
  @MethodSource("faces")
  void aTabIsASpace(Typeface face) {
    assertThat(draw(face, "H\tH", 16).size()).isEqualTo(2);
    assertThat(face.width("H\tH", 16)).isEqualTo(face.width("H H", 16));
  }

  @Test
  void textIsWidenedForNarrowPixelsAndVanishesAtSizeZero() {
    Typeface face = Typeface.pixel();
    frame.clear(2560, 240, 0.125);
    assertThat(face.draw(frame, "HH", 8, 0, 50, -1)).isEqualTo(8 * face.width("HH", 8));
    assertThat(frame.quads().x(0, 2) - frame.quads().x(0, 0)).isEqualTo(40);
    assertThat(draw(face, "HH", 0).size()).isZero();
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> Typeface.pixel().draw(new Frame(), "a", 8, 0, 0, -1))
        .hasMessageContaining("call clear(width, height)");
    assertThatThrownBy(() -> draw(Typeface.pixel(), "a", 601))
        .hasMessage("the text's size is 601; it must be from 0 to 600");
    assertThatThrownBy(() -> Typeface.pixel().draw(frame, "a", 8, Double.NaN, 0, 0))
        .hasMessageContaining("the text's x is NaN");
  }
}
