package dev.switchback.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each machine here is a formula from the scale to the seconds that a frame takes. */
class DynamicResolutionTest {
  private final DynamicResolution rule = new DynamicResolution();
  private final SplittableRandom noise = new SplittableRandom(1);

  /** The screen's period, in seconds. */
  private double refresh = 1 / 60.0;

  /** Drawing costs so many milliseconds at full scale, give or take 5%, and waits for a screen. */
  private IntToDoubleFunction machine(double millis, double hertz) {
    refresh = 1 / hertz;
    return percent -> {
      double work = (1 + millis * percent * percent / 1e4 * noise.nextDouble(0.95, 1.05)) / 1000;
      return Math.ceil(work * hertz) / hertz;
    };
  }

  /** Returns the scale of each frame that changed it. */
  private List<Integer> play(double seconds, IntToDoubleFunction machine) {
    List<Integer> changes = new ArrayList<>();
    for (double clock = 0; clock < seconds; ) {
      int before = rule.percent();
      double frame = machine.applyAsDouble(before);
      clock += frame;
      rule.follow(frame, refresh);
      if (rule.percent() != before) {
        changes.add(rule.percent());
      }
    }
    return changes;
  }

  @ParameterizedTest
  @CsvSource({"14, 60", "14, 144", "14, 50", "14, 30", "17, 10000"})
  void aMachineThatKeepsUpIsLeftAlone(double millis, double hertz) {
    assertThat(play(600, machine(millis, hertz))).isEmpty();
  }

  @Test
  void unevenFramesThatKeepUpOnAverageAreLeftAlone() {
    assertThat(play(60, percent -> noise.nextInt(4) == 0 ? 0.022 : 0.0135)).isEmpty();
  }

  @Test
  void aPauseNowAndThenChangesNothing() {
    for (int pause = 0; pause < 50; pause++) {
      rule.follow(3, refresh);
      assertThat(play(0.4, machine(5, 60))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"20, 80", "30, 65", "50, 50", "200, 50"})
  void theScaleSoonFallsToTheFirstStepThatIsOnTime(double millis, int percent) {
    play(5, machine(millis, 60));
    assertThat(rule.percent()).isEqualTo(percent);
  }

  @Test
  void itComesBackOnceThereIsRoom() {
    play(5, machine(50, 60));
    assertThat(play(20, machine(10, 60))).containsExactly(65, 80, 100);
  }

  @Test
  void aMachineBetweenTwoStepsTriesTheHigherLessAndLessOften() {
    assertThat(play(120, machine(20, 60))).containsExactly(80, 100, 80, 100, 80, 100, 80);
    assertThat(play(300, machine(20, 60))).isEmpty();
    assertThat(play(3600, machine(20, 60))).hasSizeBetween(2, 2 * 12);
  }

  @Test
  void withNoVsyncAMachineThatBarelyKeepsUpIsNotTried() {
    assertThat(play(600, machine(28, 10_000))).containsExactly(80);
  }

  @Test
  void aRaiseThatLastsMakesItQuickAgain() {
    play(120, machine(20, 60));
    assertThat(play(400, machine(10, 60))).containsExactly(100);
    play(2, machine(20, 60));
    assertThat(play(7, machine(10, 60))).containsExactly(100);
  }

  @Test
  void aLoadThatSwellsAndPassesTakesItDownAndUpOnce() {
    assertThat(play(1.5, machine(20, 60))).containsExactly(80);
    assertThat(play(7, machine(300, 60))).containsExactly(65, 50);
    assertThat(play(20, machine(10, 60))).containsExactly(65, 80, 100);
  }

  @Test
  void whereFewerPixelsAreNoFasterThePictureStaysSharp() {
    assertThat(play(600, percent -> 1 / 30.0)).containsExactly(80, 65, 50, 100);
    assertThat(play(12, machine(5, 60))).isEmpty();
    assertThat(play(3, machine(20, 60))).containsExactly(80);
  }

  /** The rate wanders, whatever the scale. With vsync each frame takes one refresh or two. */
  @ParameterizedTest
  @CsvSource({"true, 3", "true, 11", "true, 40", "false, 3", "false, 11", "false, 40"})
  void aProcessorThatGives40To48FramesASecondIsTriedOnce(boolean vsync, double secondsASwing) {
    double[] clock = {0};
    List<Integer> changes =
        play(
            600,
            percent -> {
              double mean = 1 / (44 + 4 * Math.sin(2 * Math.PI * clock[0] / secondsASwing));
              clock[0] += mean;
              return vsync ? (noise.nextDouble() < 60 * mean - 1 ? 2 : 1) / 60.0 : mean;
            });
    assertThat(changes).containsExactly(80, 65, 50, 100);
  }

  @ParameterizedTest
  @CsvSource({"50", "30"})
  void aSlowScreenGetsItsFullScaleBackAfterALoad(double hertz) {
    IntToDoubleFunction usual = machine(8, hertz);
    assertThat(play(3, percent -> 0.08)).isNotEmpty();
    assertThat(play(30, usual)).endsWith(100);
    assertThat(play(600, usual)).isEmpty();
  }

  @Test
  void twoEarlyHitchesOnA30HzScreenChangeNothing() {
    IntToDoubleFunction usual = machine(8, 30);
    rule.follow(0.2, refresh);
    rule.follow(0.2, refresh);
    assertThat(play(600, usual)).isEmpty();
  }

  @Test
  void aSlowProcessorThatWasFirstTimedUnderALoadGetsItsFullScaleBack() {
    play(3, percent -> 0.08);
    assertThat(play(600, percent -> 1 / 45.0)).hasSizeLessThan(3).endsWith(100);
  }

  @Test
  void aMachineThatIsLateAtEveryScaleKeepsTheLowestButForAFewTries() {
    assertThat(play(600, machine(200, 60))).hasSizeLessThan(12).endsWith(50);
  }
}
