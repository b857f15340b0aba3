package dev.switchback.game.sound.dsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.switchback.game.sound.Wave;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DspTest {
  /** Records what fills each block, which is told the number of the block's first sample. */
  private static Wave record(double seconds, ObjIntConsumer<Bus> source) {
    int[] blocks = {0};
    MusicPlayback endless =
        bus -> {
          source.accept(bus, Signal.BLOCK * blocks[0]++);
          return true;
        };
    return Wave.of(endless, seconds);
  }

  private static void fill(float[] block, int first, IntToDoubleFunction signal) {
    for (int i = 0; i < block.length; i++) {
      block[i] = (float) signal.applyAsDouble(first + i);
    }
  }

  private static double tone(double hertz, int sample, int rate) {
    return Math.sin(2 * Math.PI * hertz * sample / rate);
  }

  @ParameterizedTest
  @CsvSource({"200", "1000", "4000"})
  void aFlatFilterFollowsButterworthsCurve(double hertz) {
    Filter filter = new Filter().tune(1000, Filter.FLAT);
    Wave wave =
        record(
            0.2,
            (bus, first) -> fill(bus.left, first, i -> filter.low(tone(hertz, i, Signal.RATE))));
    double ratio = Math.tan(Math.PI * hertz / Signal.RATE) / Math.tan(Math.PI * 1000 / Signal.RATE);
    assertThat(wave.amplitude(hertz))
        .isCloseTo(1 / Math.sqrt(1 + Math.pow(ratio, 4)), withinPercentage(0.5));
  }

  @Test
  void aHighSawtoothHasItsHarmonicsAndNoAliases() {
    double hertz = 1975;
    float[] cycle =
        new Wavetable(IntStream.rangeClosed(1, 128).mapToDouble(k -> 1.0 / k).toArray())
            .cycleFor(hertz);
    Wave wave =
        record(
            0.2,
            (bus, first) ->
                fill(bus.left, first, i -> Wavetable.read(cycle, i * Wavetable.step(hertz))));
    assertThat(wave.amplitude(5 * hertz)).isCloseTo(wave.amplitude(hertz) / 5, withinPercentage(1));
    for (int k = 12; k <= 22; k++) {
      assertThat(wave.amplitude(Signal.RATE - k * hertz)).isLessThan(1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "8000, 3000, 1, 5000",
    "22050, 8000, 1, 14050",
    "48000, 15000, 1, 11100",
    "96000, 30000, 0, 14100",
    "192000, 1000, 1, 14600"
  })
  void resamplingKeepsWhatFitsAndLeavesNoImage(int rate, double hertz, double kept, double image) {
    Resampler resampler = new Resampler(rate);
    int[] fed = {0};
    Wave wave =
        record(
            0.2,
            (bus, first) -> {
              for (int i = 0; i < Signal.BLOCK; i++) {
                while (resampler.needsInput()) {
                  resampler.push((float) tone(hertz, fed[0]++, rate), 0);
                }
                resampler.pull(bus, i);
              }
            });
    assertThat(wave.amplitude(hertz)).isCloseTo(kept, within(0.005));
    assertThat(wave.amplitude(image)).isLessThan(3e-4);
  }

  @Test
  void aRoomDiesAwayAtItsStatedRate() {
    Reverb reverb = new Reverb(1.5);
    float[] block = new float[Signal.BLOCK];
    Wave wave =
        record(
            1.3,
            (bus, first) -> {
              fill(
                  block,
                  first,
                  i -> Signal.pluck(i * Signal.SAMPLE_SECONDS, 0.01) * tone(450, i, Signal.RATE));
              reverb.add(block, bus);
            });
    double decibels =
        20 * Math.log10(wave.between(0.2, 0.7).level() / wave.between(0.7, 1.2).level());
    assertThat(decibels).isCloseTo(60 * 0.5 / 1.5, within(2.0));
  }

  @Test
  void theLimiterLeavesQuietSoundAloneAndTurnsLoudSoundDownUndistorted() {
    Limiter limiter = new Limiter();
    Bus in = new Bus();
    Wave wave =
        record(
            0.5,
            (bus, first) -> {
              fill(in.left, first, i -> (i < 10_000 ? 0.5 : 3) * tone(1000, i, Signal.RATE));
              limiter.process(in, bus);
            });
    assertThat(wave.between(0, 0.2).amplitude(1000)).isCloseTo(0.5, within(1e-3));
    assertThat(wave.peak()).isCloseTo(Limiter.CEILING, within(1e-4));
    assertThat(wave.between(0.3, 0.49).amplitude(3000)).isLessThan(1e-3);
  }
}
