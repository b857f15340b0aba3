package dev.switchback.game.replays;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.game.ui.Canvas;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTextTest {
  @ParameterizedTest
  @ValueSource(ints = {10, 60, 700, Symbols.MAX_LENGTH})
  void aCodeOfAnyLengthFitsItsBoxWhole(int symbols) {
    Canvas canvas = new Canvas();
    canvas.begin(1280, 720);
    String code = Symbols.grouped("W".repeat(symbols));
    CodeText text = CodeText.fitted(canvas, code, 24, 696, 580);
    assertThat(String.join("", text.lines())).isEqualTo(code);
    assertThat(text.high()).isLessThanOrEqualTo(580);
    assertThat(text.lines())
        .allMatch(line -> canvas.measure(canvas.body, line, text.size()) <= 696);
  }
}
