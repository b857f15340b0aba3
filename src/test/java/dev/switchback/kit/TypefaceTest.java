package dev.switchback.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.projection.Frame;
import dev.switchback.projection.Quads;
import dev.switchback.scene.Sprite;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TypefaceTest {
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

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> draw(Typeface.pixel(), "a", 601))
        .hasMessage("the text's size is 601; it must be from 4 to 600");
    assertThatThrownBy(() -> Typeface.pixel().draw(frame, "a", 8, Double.NaN, 0, 0))
        .hasMessageContaining("the text's x is NaN");
  }
}
