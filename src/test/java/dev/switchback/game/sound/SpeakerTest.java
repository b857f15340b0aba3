package dev.switchback.game.sound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchback.Processes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** OpenAL Soft's file writer stands in for a headset, and a pipe that is cut for its cable. */
@EnabledOnOs(OS.LINUX)
class SpeakerTest {
  private static final int BYTES = 60_000;

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void soundComesBackAfterItsDeviceIsLostAndHeadphonesKeepItsSidesApart(@TempDir Path folder)
      throws Exception {
    Path output = folder.resolve("output.wav");
    assertThat(Processes.run(Map.of(), List.of("mkfifo", output.toString())).status()).isZero();
    Path settings =
        Files.writeString(
            folder.resolve("alsoft.conf"),
            "stereo-mode = headphones\nsample-type = int16\n[wave]\nfile = " + output);
    ProcessBuilder builder = new ProcessBuilder(Processes.main(Processes.java(), Player.class));
    builder
        .environment()
        .putAll(Map.of("ALSOFT_DRIVERS", "wave", "ALSOFT_CONF", settings.toString()));
    Process player = builder.start();
    try {
      try (InputStream cable = Files.newInputStream(output)) {
        assertOnlyOnTheLeft(cable.readNBytes(BYTES));
        Files.delete(output);
      }
      while (output.toFile().length() < BYTES || peak(Files.readAllBytes(output), 0) <= 1000) {
        Thread.sleep(50);
      }
      assertOnlyOnTheLeft(Files.readAllBytes(output));
      player.getOutputStream().close();
      assertThat(player.waitFor()).isZero();
    } finally {
      player.destroyForcibly();
    }
  }

  /** With HRTF, the right would be within about 14 dB of the left. */
  private static void assertOnlyOnTheLeft(byte[] wave) {
    assertThat(peak(wave, 0)).isGreaterThan(1000);
    assertThat(peak(wave, 1)).isLessThan(10);
  }

  /** Of the left channel, 0, or the right. The header is a whole number of frames. */
  private static int peak(byte[] wave, int channel) {
    ShortBuffer samples = ByteBuffer.wrap(wave).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    return IntStream.range(50, samples.limit() / 2)
        .map(i -> Math.abs(samples.get(2 * i + channel)))
        .max()
        .orElse(0);
  }

  /** Plays a tone on the left until its input ends. */
  static final class Player {
    public static void main(String[] args) throws IOException {
      Mixer mixer = new Mixer();
      mixer.volumes(1, 1);
      mixer.musicPlayer.play(
          bus -> {
            for (int i = 0; i < bus.left.length; i++) {
              bus.left[i] += (float) (0.3 * Math.sin(8 * Math.PI * i / bus.left.length));
            }
            return true;
          });
      // The first buffer is slow to make, and the writer would fill the wait with silence.
      mixer.mix(new short[2]);
      Speaker speaker = new Speaker(mixer);
      try (speaker) {
        System.in.readAllBytes();
      }
    }
  }
}
