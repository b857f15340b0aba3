package dev.switchback.game.sound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.switchback.sim.Car;
import dev.switchback.sim.CarType;
import dev.switchback.sim.Stunts;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SoundTest {
  @TempDir Path folder;

  /** Renders to a WAV file, and reads its left channel back. */
  private double[] throughAFile(Mixer mixer, int frames) throws Exception {
    short[] samples = new short[2 * frames];
    mixer.mix(samples);
    ByteBuffer bytes = ByteBuffer.allocate(2 * samples.length);
    bytes.asShortBuffer().put(samples);
    File file = folder.resolve("sound.wav").toFile();
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(bytes.array()),
            new AudioFormat(Mixer.RATE, 16, 2, true, true),
            frames),
        AudioFileFormat.Type.WAVE,
        file);
    try (InputStream in = AudioSystem.getAudioInputStream(file)) {
      ShortBuffer read =
          ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
      return IntStream.range(0, frames).mapToDouble(i -> read.get(2 * i) / 32768.0).toArray();
    }
  }

  /**
   * The strongest frequency from 30 to 1,500 Hz in the last quarter of a second, by a plain Fourier
   * sum.
   */
  private static int pitch(double[] samples) {
    double[] power =
        IntStream.range(0, 750)
            .mapToDouble(
                bin -> {
                  double real = 0;
                  double imaginary = 0;
                  for (int i = samples.length - Mixer.RATE / 4; i < samples.length; i += 4) {
                    real += samples[i] * Math.cos(4 * Math.PI * bin * i / Mixer.RATE);
                    imaginary += samples[i] * Math.sin(4 * Math.PI * bin * i / Mixer.RATE);
                  }
                  return Math.hypot(real, imaginary);
                })
            .toArray();
    return 2
        * IntStream.range(15, 750)
            .boxed()
            .max(Comparator.comparingDouble(bin -> power[bin]))
            .orElseThrow();
  }

  private static double peak(double[] samples) {
    return Arrays.stream(samples).map(Math::abs).max().orElseThrow();
  }

  private static Mixer mixer(double music, double effects) {
    Mixer mixer = new Mixer();
    mixer.volumes(music, effects);
    return mixer;
  }

  private int enginePitch(double speed) throws Exception {
    Car car = Car.at(CarType.COMET, 0, 0, 0, speed);
    car.controls.set(0, 1);
    Mixer mixer = mixer(0, 1);
    mixer.cars.get(0).follow(car);
    int pitch = pitch(throughAFile(mixer, Mixer.RATE));
    assertThat((double) pitch).isCloseTo(Gearbox.revs(car) / 60 * CarVoice.FIRINGS, within(3.0));
    return pitch;
  }

  @Test
  void theEngineRisesWithTheRevsAndDropsAtAChangeOfGear() throws Exception {
    assertThat(enginePitch(29))
        .isGreaterThan(enginePitch(20) + 50)
        .isGreaterThan(enginePitch(31) + 40);
  }

  @Test
  void theCountdownEndsAnOctaveUp() throws Exception {
    Mixer mixer = mixer(0, 1);
    mixer.play(Cue.COUNT);
    assertThat(pitch(throughAFile(mixer, Mixer.RATE / 4))).isEqualTo(440);
    mixer.play(Cue.GO);
    assertThat(pitch(throughAFile(mixer, Mixer.RATE / 4))).isEqualTo(880);
  }

  @ParameterizedTest
  @EnumSource(Cue.class)
  void eachCueIsHeardAndEndsInSilence(Cue cue) throws Exception {
    Mixer mixer = mixer(0, 1);
    mixer.play(cue);
    double[] samples = throughAFile(mixer, (int) (cue.seconds * Mixer.RATE));
    assertThat(peak(samples)).isBetween(0.05, 0.8);
    assertThat(samples[samples.length - 1]).isCloseTo(0, within(0.002));
  }

  @Test
  void everythingAtOnceDoesNotClipAndNoVolumeIsSilence() throws Exception {
    Mixer mixer = mixer(1, 1);
    Car car = Stunts.skidOnBoost(Car.at(CarType.BRUTE, 0, 0, 0, 90));
    mixer.cars.forEach(voice -> voice.follow(car));
    Stream.of(Cue.values()).forEach(mixer::play);
    assertThat(peak(throughAFile(mixer, Mixer.RATE))).isBetween(0.5, 0.95);
    mixer.volumes(0, 0);
    assertThat(peak(throughAFile(mixer, Mixer.RATE))).isZero();
  }

  @Test
  void theMusicLoopsWithoutAClick() throws Exception {
    double[] samples = throughAFile(mixer(1, 0), Music.LOOP_SAMPLES + 10);
    assertThat(peak(samples)).isBetween(0.3, 0.85);
    assertThat(Math.abs(samples[Music.LOOP_SAMPLES] - samples[Music.LOOP_SAMPLES - 1]))
        .isLessThan(0.05);
  }
}
