package dev.switchback.game.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import dev.switchback.game.sound.dsp.Bus;
import dev.switchback.game.sound.dsp.MusicPlayback;
import dev.switchback.game.sound.music.Score;
import dev.switchback.scene.Conditions;
import dev.switchback.scene.Weather;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.Stunts;
import dev.switchback.sim.World;
import dev.switchback.sim.rules.CarType;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MixerTest {
  private static Mixer running(double music, double effects) {
    Mixer mixer = new Mixer();
    mixer.volumes(music, effects);
    Wave.of(mixer, 0.2);
    return mixer;
  }

  /** Two players skidding through the rain in a pack. */
  private static AudioScene pandemonium() {
    World world = new World(distance -> 0);
    for (int i = 0; i < 12; i++) {
      world.add(Stunts.skidOnBoost(SimCar.at(CarType.BRUTE, i, 6 * i, 3 * (i % 2), 80)));
    }
    return new AudioScene(
        world, new Conditions().weather(Weather.RAIN, 1), List.copyOf(world.cars().subList(4, 6)));
  }

  @Test
  void theCountdownEndsAnOctaveUp() {
    Mixer mixer = running(0, 1);
    mixer.play(Cue.COUNT);
    assertThat(Wave.of(mixer, 0.3).pitch(100, 2100)).isEqualTo(440);
    mixer.play(Cue.GO);
    assertThat(Wave.of(mixer, 0.3).pitch(100, 2100)).isEqualTo(880);
  }

  @ParameterizedTest
  @EnumSource(Cue.class)
  void eachCueIsHeardAndRunsFromSilenceToSilence(Cue cue) {
    float[] samples = cue.render();
    double peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Math.abs(sample));
    }
    assertThat(peak).isBetween(0.05, 1.0);
    assertThat(samples[0]).isCloseTo(0, within(0.002f));
    assertThat(samples[samples.length - 1]).isCloseTo(0, within(0.002f));
  }

  @Test
  void everythingAtOnceDoesNotClipOrAllocateAndNoVolumeIsSilence() {
    Mixer mixer = running(1, 1);
    AudioScene sources = pandemonium();
    mixer.musicPlayer.play(Score.named("scree").play());
    mixer.follow(sources);
    Stream.of(Cue.values()).forEach(mixer::play);
    assertThat(Wave.of(mixer, 1).peak()).isBetween(0.5, 0.9);

    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    short[] buffer = new short[2 * 368];
    int steps = 400;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int step = 0; step < steps; step++) {
      mixer.follow(sources);
      mixer.play(Cue.SCORE);
      mixer.mix(buffer);
    }
    // The smallest object takes 16 bytes.
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / steps).isLessThan(16);

    mixer.volumes(0, 0);
    assertThat(Wave.of(mixer, 0.5).between(0.3, 0.5).peak()).isZero();
  }

  @Test
  void oneToneFadesIntoTheNextWithoutAClickAtTheSquareOfItsVolume() {
    Mixer mixer = running(0.5, 0);
    mixer.musicPlayer.play(tone(100));
    assertThat(Wave.of(mixer, 0.2).amplitude(100)).isCloseTo(0.25, withinPercentage(1));
    mixer.musicPlayer.play(tone(150));
    Wave change = Wave.of(mixer, 0.5);
    assertThat(change.sharpestStep()).isLessThan(1.02 * 0.25 * 2 * Math.PI * 150 / Mixer.RATE);
    assertThat(change.between(0.3, 0.5).pitch(50, 250)).isEqualTo(150);
  }

  private static MusicPlayback tone(double hertz) {
    return new MusicPlayback() {
      private int sample;

      @Override
      public boolean addTo(Bus bus) {
        for (int i = 0; i < bus.left.length; i++) {
          bus.left[i] += (float) Math.sin(2 * Math.PI * hertz * sample++ / Mixer.RATE);
        }
        return true;
      }
    };
  }

  /** The standard's own check: a full-scale 997 Hz tone in one channel reads -3.01. */
  @Test
  void theLoudnessMeterIsCalibrated() {
    assertThat(Wave.of(tone(997), 1).loudness()).isCloseTo(-3.01, within(0.05));
  }
}
