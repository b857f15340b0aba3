package dev.switchback.game.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundsTest {
  /** Work areas of common screens, with their scaling. A title bar is 31 units high. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1920, 1008, 1.5",
    "0, 0, 1920, 1020, 1.25",
    "0, 0, 1366, 728, 1",
    "0, 25, 1440, 805, 1",
    "0, 0, 1280, 800, 1",
    "-1080, 40, 1080, 1880, 1",
    "0, 0, 3840, 2016, 3"
  })
  void aWindowAndItsTitleBarLieInTheMiddleOfTheWorkArea(
      int x, int y, int wide, int high, double scale) {
    Bounds window =
        new Bounds(0, 0, (int) (1280 * scale), (int) (720 * scale))
            .centredIn(new Bounds(x, y, wide, high));
    assertThat(window.x()).isGreaterThan(x);
    assertThat(window.y() - 31 * scale).isGreaterThanOrEqualTo(y);
    assertThat(2 * window.x() + window.width()).isCloseTo(2 * x + wide, within(1));
    assertThat(2 * window.y() + window.height()).isCloseTo(2 * y + high, within(1));
    assertThat((double) window.width() / window.height()).isCloseTo(16 / 9.0, within(0.01));
  }

  @Test
  void aWindowThatFitsKeepsItsSize() {
    assertThat(new Bounds(5, 5, 1280, 720).centredIn(new Bounds(0, 0, 1920, 1040)))
        .isEqualTo(new Bounds(320, 160, 1280, 720));
  }
}
